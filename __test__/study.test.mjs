import test from 'ava'

import { paint } from '../dist/index.js'
import { formatFasta, reverseComplement } from '../test_data/de-bruijn.mjs'
import {
  assertRefused,
  example,
  GRAPH,
  paintWithWarnings,
  read,
  readFasta,
  rowsOf,
  scratch,
  table,
  withBareIds,
} from './helpers.mjs'

const genomes = readFasta(example('phages.fa'))
const basesOf = new Map(genomes.map(({ id, bases }) => [id, bases]))
const ids = [...basesOf.keys()]
const FASTA = { fasta: [example('phages.fa')], queries: example('ids.txt') }
const GROUPS = read(example('groups.tsv'))

/** The rows of one run for each query, with its group blacklisted. */
async function oneByOne(groupOf) {
  const runs = ids.map((id) =>
    rowsOf({ ...FASTA, queries: [id], blacklist: ids.filter((other) => groupOf(other) === groupOf(id)) }),
  )
  return (await Promise.all(runs)).flat()
}

test('leaving one out equals one run for each genome', async (t) => {
  const wanted = await oneByOne((id) => id)
  t.deepEqual(await rowsOf({ fasta: FASTA.fasta, leaveOut: 'one' }), wanted)
  t.deepEqual(withBareIds(await rowsOf({ graph: GRAPH.graph, leaveOut: 'one' })), wanted)
  t.deepEqual(
    await rowsOf({ ...FASTA, queries: ['beta_1', 'gapped'], leaveOut: 'one' }),
    wanted.filter(({ query }) => /beta_1|gapped/.test(query)),
  )
})

test('a group is a label, else an input file', async (t) => {
  const lineage = (id) => id.split('_')[0]
  const wanted = await oneByOne(lineage)
  t.deepEqual(await rowsOf({ fasta: FASTA.fasta, leaveOut: 'group', groups: example('groups.tsv') }), wanted)

  const lineages = [...new Set(ids.map(lineage))]
  const at = scratch(t, {
    ...Object.fromEntries(
      lineages.map((name) => [name, formatFasta(genomes.filter(({ id }) => lineage(id) === name))]),
    ),
    paths: read(GRAPH.graph).replace(
      /1(_Sequence:([a-z]+))/g,
      (_, rest, name) => lineages.indexOf(name) + 1 + rest,
    ),
  })
  t.deepEqual(await rowsOf({ fasta: lineages.map((name) => at(name)), leaveOut: 'group' }), wanted)
  t.deepEqual(
    withBareIds(
      await rowsOf({ graph: at('paths'), segments: example('phage_graph.cf_seg'), leaveOut: 'group' }),
    ),
    wanted,
  )
  t.regex((await paintWithWarnings({ fasta: FASTA.fasta, leaveOut: 'group' })).warnings.join(), /one group/)
})

test('a minimum length paints the bases that so large a k would', async (t) => {
  const [filtered, larger] = await Promise.all([
    paint({ ...FASTA, minLength: 500 }),
    paint({ ...FASTA, k: 500 }),
  ])
  t.deepEqual(filtered.summary, larger.summary)
  t.deepEqual(
    filtered.rows,
    (await rowsOf(FASTA)).filter(({ memLength }) => memLength >= 500),
  )
})

test("each PAF row's two substrings are equal, and BED has the same stretches", async (t) => {
  const at = scratch(t)
  await Promise.all(
    ['x.paf', 'x.bed'].map((name) => paint({ fasta: FASTA.fasta, leaveOut: 'one', out: at(name) })),
  )
  const [paf, bed] = ['x.paf', 'x.bed'].map((name) => table(read(at(name))))
  t.deepEqual(new Set(paf.map((row) => row[4])), new Set(['+', '-']))
  paf.forEach(
    ([query, queryLength, start, end, strand, reference, referenceLength, from, to, ...rest], row) => {
      const cut = basesOf.get(reference).slice(from, to)
      t.is(basesOf.get(query).slice(start, end), strand === '+' ? cut : reverseComplement(cut))
      t.deepEqual(
        [queryLength, referenceLength],
        [query, reference].map((id) => String(basesOf.get(id).length)),
      )
      const memLength = Number(rest[3].replace('ml:i:', ''))
      t.deepEqual(rest, [`${cut.length}`, `${cut.length}`, '255', `ml:i:${memLength}`, `cg:Z:${cut.length}=`])
      t.deepEqual(bed[row], [query, start, end, reference, `${Math.min(memLength, 1000)}`, strand])
    },
  )
})

test('the summary counts each base once, and finds the planted recombinant', async (t) => {
  const summary = scratch(t)('summary')
  await paint({ ...FASTA, groups: example('groups.tsv'), summary })
  const [header, ...rows] = table(read(summary))
  t.deepEqual(header, ['query', 'source', 'bases', 'fraction'])
  for (const id of ids.slice(6)) {
    const own = rows.filter(([query]) => query === id)
    t.is(
      own.reduce((sum, row) => sum + Number(row[2]), 0),
      basesOf.get(id).length,
    )
    t.is(own.at(-1)[1], '*')
  }
  t.deepEqual(
    rows.slice(0, 2).map(([, source, , fraction]) => [source, Number(fraction).toFixed(1)]),
    [
      ['alpha', '0.6'],
      ['beta', '0.4'],
    ],
  )
})

const summaryWith = async (t, groups, options = FASTA) => {
  const warnings = []
  const { summary } = await paint({
    ...options,
    groups: scratch(t, { groups })('groups'),
    onWarning: (message) => warnings.push(message),
  })
  return { summary, warnings }
}

for (const [form, groups] of Object.entries({
  'no header': GROUPS.replace(/.*\n/, ''),
  'commas, quotes, a BOM and CRLF': `\ufeff${GROUPS.replace(/(.*)\t(.*)\n/g, '"$1", "$2"\r\n')}`,
  'semicolons and empty cells': `sep=;\n${GROUPS.replaceAll('\t', ';').replaceAll('\n', ';;\n')};;;\n`,
  'spaces and comments': `# lineages\n${GROUPS.replaceAll('\t', '  ')}`,
  'UTF-16': Buffer.from(`\ufeff${GROUPS}`, 'utf16le'),
})) {
  test(`a table of groups may have ${form}`, async (t) => {
    t.deepEqual(await summaryWith(t, groups), { ...(await summaryWith(t, GROUPS)), warnings: [] })
  })
}

test('a group may name a file, and a row for a sequence comes first', async (t) => {
  for (const [key, options] of [
    ['phages.fa', FASTA],
    ['phages', FASTA],
    [FASTA.fasta[0], FASTA],
    ['Reference:1', GRAPH],
  ]) {
    const { summary, warnings } = await summaryWith(
      t,
      `${key},"rest, all"\ndelta_1,delta\nomega,lost\n`,
      options,
    )
    t.deepEqual([...new Set(summary.map(({ source }) => source))].toSorted(), ['*', 'delta', 'rest, all'])
    t.regex(warnings.join(), /groups, line 3: no sequence or input file matches 1 row \("omega"\)/)
  }
})

test('labels that differ only in case are warned of', async (t) => {
  const { warnings } = await summaryWith(t, 'alpha_1,alpha\nalpha_2,Alpha\n')
  t.regex(warnings.join(), /line 2: "Alpha" and "alpha" count as two groups/)
})

for (const [fault, groups, message] of [
  ['one column', 'alpha_1\ta\nalpha_2\n', /line 2: a column is missing/],
  ['two labels for an id', 'alpha_1,a\n\nalpha_1,b\n', /line 3: "alpha_1" is in both "a" and "b"/],
  ['an open quote', 'alpha_1,"a\n', /quote is not closed/],
  ['the label of unpainted bases', 'alpha_1,*\n', /line 1: the label "\*"/],
  ['no rows', '\n', /lists no groups/],
]) {
  test(`a table of groups with ${fault} is refused`, async (t) => {
    await assertRefused(t, summaryWith(t, groups), message)
  })
}
