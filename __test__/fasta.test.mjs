import { gzipSync } from 'node:zlib'

import test from 'ava'

import { paint } from '../dist/index.js'
import { formatFasta } from '../test_data/de-bruijn.mjs'
import { Random } from '../test_data/random.mjs'
import {
  assertRefused,
  example,
  GRAPH,
  paintWithWarnings,
  read,
  readFasta,
  rowsOf,
  scratch,
  withBareIds,
} from './helpers.mjs'

const FASTA = read(example('phages.fa'))
const genomes = readFasta(example('phages.fa'))
const wanted = withBareIds(await rowsOf(GRAPH))
const queries = example('ids.txt')
const queryFasta = [example('isolates.fa')]

for (const [form, fasta] of Object.entries({
  'unwrapped lines': formatFasta(genomes, 1e6),
  'one base a line': formatFasta(genomes, 1),
  'a BOM, CRLF and no final newline': `\ufeff${FASTA.replaceAll('\n', '\r\n').trimEnd()}`,
  'CR alone': FASTA.replaceAll('\n', '\r'),
  'blank lines, tabs and a comment on top': `; mine\n${FASTA.replaceAll('\n', '\t\n\n')}`,
  'soft-masking': FASTA.replace(/[ACGT]{30}/g, (bases) => bases.toLowerCase()),
  'IUPAC codes': FASTA.replaceAll('NNNN', 'RYkw'),
  descriptions: FASTA.replace(/^>.*/gm, '$& a phage > 10 kb'),
  'empty and short records': `${FASTA}>empty\n>short\nACG\n>last`,
  gzip: gzipSync(FASTA),
})) {
  test(`FASTA with ${form} paints as the graph does`, async (t) => {
    t.deepEqual(await rowsOf({ fasta: [scratch(t, { fasta })('fasta')], queries }), wanted)
  })
}

test('queries from their own file paint the same against FASTA and a graph', async (t) => {
  t.deepEqual(await rowsOf({ fasta: [example('references.fa')], queryFasta }), wanted)
  t.deepEqual(withBareIds(await rowsOf({ graph: GRAPH.graph, blacklist: queries, queryFasta })), wanted)
})

test('N matches nothing, not even N', async (t) => {
  const bases = `${'ACGGT'.repeat(2)}NNNN${'TTGCA'}`
  const rows = await rowsOf({
    fasta: [scratch(t, { fa: `>a\n${bases}\n>b\n${bases}\n` })('fa')],
    queries: ['a'],
    k: 4,
  })
  t.deepEqual(
    rows.map(({ start, end }) => [start, end]),
    [
      [1, 10],
      [15, 19],
    ],
  )
})

test('k is the shortest match, from 3 to beyond 63', async (t) => {
  for (const k of [3, 12, 32, 63, 200]) {
    const shared = new Random(k).bases(k)
    const at = scratch(t, { fa: `>a\n${shared}N${shared.slice(1)}\n>b\n${shared}\n` })
    t.deepEqual(
      (await rowsOf({ fasta: [at('fa')], queries: ['a'], k })).map(({ start, end }) => [start, end]),
      [[1, k]],
    )
  }
})

test('an id in several files is shown, and can be listed, with its file', async (t) => {
  const [a, b, c, d] = [1, 2, 3, 4].map((seed) => new Random(seed).bases(40))
  const files = {
    'my GCF_1.2.fna.gz': gzipSync(`>contig_1\n${[a, b, c, d].join('N')}\n`),
    'two.fa': `>contig_1\n${a}\n>unique\n${b}\n`,
    'x/contigs.fa': `>contig_1\n${c}\n`,
    'y/contigs.fa': `>contig_1\n${d}\n`,
  }
  const at = scratch(t, { ...files, ids: 'my GCF_1.2#contig_1\n' })
  const fasta = Object.keys(files).map((name) => at(name))
  const rows = await rowsOf({ fasta, queries: at('ids') })
  t.is(rows[0].query, 'my GCF_1.2#contig_1')
  t.deepEqual(
    rows.map(({ reference }) => reference),
    ['two#contig_1', 'unique', at('x/contigs#contig_1'), at('y/contigs#contig_1')],
  )
  await assertRefused(t, paint({ fasta, queries: ['contig_1'] }), /names 4 sequences.*two#contig_1/)
})

test('a list names files from the working folder or its own', async (t) => {
  const files = Object.fromEntries(
    genomes.slice(1).map((genome) => [`${genome.id} x.fa`, formatFasta([genome])]),
  )
  const at = scratch(t, {
    ...files,
    first: formatFasta(genomes.slice(0, 1)),
    list: `# all\r\n\r\n${Object.keys(files).join('\r\n')}`,
    bad: 'first\nlost.fa\n',
  })
  t.deepEqual(await rowsOf({ fasta: [at('first')], fastaList: at('list'), queries }), wanted)
  await assertRefused(t, paint({ fastaList: at('bad'), queries }), /bad, line 2: there is no file "lost.fa"/)
})

test('what would make a painting misleading is warned of', async (t) => {
  const at = scratch(t, { 'empty.fa': '', 'rna.fa': '>r\nACGUUU\n' })
  const { warnings } = await paintWithWarnings({
    fasta: [at('empty.fa'), at('rna.fa'), ...queryFasta],
    queryFasta,
  })
  t.is(warnings.length, 3)
  for (const cause of [/paints itself/, /empty\.fa: it holds no sequences/, /rna\.fa: it looks like RNA/])
    t.regex(warnings.join(), cause)
})

for (const [what, text, message] of [
  ['protein', '>p\nMKVLAAGIEEF\n', /line 2: this is protein/],
  ['FASTQ', '@read\nACGT\n+\n>III\n', /line 1: this is FASTQ/],
  ['GenBank', 'LOCUS       X 4 bp\nORIGIN\n  1 acgt\n//\n', /line 1: this is a GenBank/],
  ['an alignment', '>a\nACGT\n>b\nAC\nG-\n', /line 5: this is aligned/],
  ['a graph', read(GRAPH.graph), /give it with -g/],
  ['bases without a header', 'ACGT\n>a\nACGT\n', /line 1: this is not FASTA/],
  ['a header without an id', '>a\nACGT\n>\nACGT\n', /line 3: the header has no id/],
  ['files joined without a newline', '>a\nACGT>b\nACGT\n', /line 2: a ">" stands inside a line/],
  ['a line hidden by a lone CR', '>a\nACGT\n>b\rACGT\n', /line 3: line ends are mixed/],
  ['one id for two queries', '>a\nACGT\n>a\nACGT\n', /line 3: the query "a" names two sequences/],
  ['nothing', '\n', /there are no sequences/],
]) {
  test(`${what} in place of FASTA is refused by name`, async (t) => {
    await assertRefused(t, rowsOf({ fasta: [scratch(t, { text })('text')], leaveOut: 'one' }), message)
  })
}
