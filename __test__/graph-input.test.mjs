import { gzipSync } from 'node:zlib'

import test from 'ava'

import { paint } from '../dist/index.js'
import { LIMITS, paintWithin } from '../dist/internals.js'
import { buildGraph, formatGraph } from '../test_data/de-bruijn.mjs'
import { Random } from '../test_data/random.mjs'
import { formatGfa1, formatGfa2 } from './genomes.mjs'
import {
  assertRefused,
  example,
  GRAPH,
  paintWithWarnings,
  read,
  readFasta,
  rowsOf,
  scratch,
} from './helpers.mjs'

const [PATHS, NODES] = ['cf_seq', 'cf_seg'].map((extension) => read(example(`phage_graph.${extension}`)))
const graph = buildGraph(readFasta(example('phages.fa')), 31)
const GFA1 = formatGfa1(graph, 31)
const GFA2 = formatGfa2(graph)
const wanted = await rowsOf(GRAPH)

function optionsFor(t, { paths = PATHS, nodes = NODES, json, ...options }) {
  const at = scratch(t, { 'x.cf_seq': paths, 'x.cf_seg': nodes, ...(json && { 'x.json': json }) })
  return { ...GRAPH, graph: at('x.cf_seq'), ...options }
}

const both = (change) => ({ paths: change(PATHS), nodes: change(NODES) })
const reversed = (text) =>
  `${text
    .trim()
    .split('\n')
    .filter((line) => /^[PO]/.test(line))
    .join('\n')}\n# nodes\n${text
    .split('\n')
    .filter((line) => !/^[PO]/.test(line))
    .toReversed()
    .join('\n')}`
const BGZIP_END = Buffer.from('1f8b08040000000000ff0600424302001b0003000000000000000000', 'hex')

function bgzipBlock(text) {
  const block = Buffer.concat([BGZIP_END.subarray(0, 18), gzipSync(text).subarray(10)])
  block.writeUInt16LE(block.length - 1, 16)
  return block
}

for (const [form, files] of Object.entries({
  'a BOM and CRLF': both((text) => `\ufeff${text.replaceAll('\n', '\r\n')}`),
  'blank lines': both((text) => `\n${text.replaceAll('\n', '\n \n')}`),
  'spaces for tabs': both((text) => text.replaceAll('\t', '   ').replaceAll('\n', ' \n')),
  'no final newline': both((text) => text.trimEnd()),
  'lower-case bases': { nodes: NODES.toLowerCase() },
  '64-bit ids': {
    paths: PATHS.replace(/\d+[+-]/g, (step) => `18000000000000${step.padStart(7, '0')}`),
    nodes: NODES.replace(/\d+/g, (id) => `18000000000000${id.padStart(6, '0')}`),
  },
  'gzip under a plain name': both((text) => gzipSync(text)),
  bgzip: both((text) =>
    Buffer.concat([bgzipBlock(text.slice(0, 30_000)), bgzipBlock(text.slice(30_000)), BGZIP_END]),
  ),
  'a line of many chunks': { paths: PATHS.replace(' ', ' '.repeat(5e6)) },
  'GFA 2': { paths: GFA2 },
  'GFA 2 with paths first, tags and edges': {
    paths: `${reversed(GFA2.replace(/^O.*/gm, '$&\tXY:i:1'))}\nE\t*\t0+\t37+\t0\t30\t0\t30\t*`,
  },
})) {
  test(`a graph may have ${form}`, async (t) => {
    t.deepEqual(await paintWithWarnings(optionsFor(t, files)), { rows: wanted, warnings: [] })
  })
}

const GAP = { start: 6000, length: 400 }
const isAfterGap = ({ query, start }) => query.endsWith('gapped') && start > GAP.start
const shifted = wanted.map((row) =>
  isAfterGap(row) ? { ...row, start: row.start - GAP.length, end: row.end - GAP.length } : row,
)

for (const [form, paths] of Object.entries({
  '.cf_seq': PATHS.replace(' N400', ''),
  'GFA 1': GFA1,
  'GFA 1 with paths first and * overlaps': reversed(GFA1.replace(/\t30M,.*/g, '\t*\tXY:Z:tag')),
})) {
  test(`an unmarked gap in ${form} counts as 0 bases, with one warning`, async (t) => {
    const { rows, warnings } = await paintWithWarnings(optionsFor(t, { paths }))
    t.deepEqual(rows, shifted)
    t.is(warnings.length, 1)
    t.regex(warnings[0], /in Reference:1_Sequence:gapped; .*--poly-N-stretch.*FASTA/)
  })
}

test('an unmarked gap in a reference is reported only if its positions are', async (t) => {
  const options = optionsFor(t, {
    paths: PATHS.replace(' N400', ''),
    queries: ['beta_1'],
    blacklist: ['beta_2'],
  })
  const warningsFor = async (format) =>
    (await paintWithWarnings({ ...options, format, out: scratch(t)('out') })).warnings
  t.regex((await warningsFor('tsv')).join(), /gapped/)
  t.deepEqual(await warningsFor('lmem'), [])
})

for (const [form, paths] of Object.entries({
  '.cf_seq': `${PATHS}empty\t\n`,
  'GFA 1': `${GFA1}P\tempty\t*\t*\n`,
  'GFA 2': `${GFA2}O\tempty\t\n`,
})) {
  test(`a path with no steps in ${form} is an empty sequence`, async (t) => {
    const { summary } = await paint(optionsFor(t, { paths, queries: ['empty'] }))
    t.deepEqual(summary, [{ query: 'empty', source: '*', bases: 0, fraction: 0 }])
  })
}

test('k comes from the overlaps, else from the .json, else from the user', async (t) => {
  const small = formatGraph(buildGraph(readFasta(example('phages.fa')), 15))
  t.is((await paint(optionsFor(t, { paths: small.tiling, nodes: small.segments }))).k, 15)

  const onePair = { paths: 'a\t1+ 2+\nb\t2-\n', nodes: '1\tAACCGT\n2\tCCGTTTA\n', queries: ['a'] }
  t.is((await paint(optionsFor(t, onePair))).k, 5)

  const oneNode = { paths: 'a\t0+\nb\t0-\n', nodes: `0\t${new Random(1).bases(50)}\n`, queries: ['a'] }
  t.is((await paint(optionsFor(t, { ...oneNode, json: '{"parameters info": {"k": 21}}' }))).k, 21)
  t.is((await paint(optionsFor(t, { ...oneNode, k: 25 }))).k, 25)
  await assertRefused(t, paint(optionsFor(t, oneNode)), /to tell k; .* with -k/, 'usage')
})

test('a .json that is stale or broken is reported and changes nothing', async (t) => {
  for (const json of ['{"parameters info": {"k": 21}}', '{"param']) {
    const { rows, warnings } = await paintWithWarnings(optionsFor(t, { json }))
    t.deepEqual(rows, wanted)
    t.regex(warnings.join(), /x\.json: /)
  }
})

const LAST_NODE_LINE = NODES.split('\n').length - 1
const BLUNT = 'S\t1\tACGTAC\nS\t2\tGGGTTT\nL\t1\t+\t2\t+\t0M\n'

for (const [fault, files, message] of [
  ['another k', { k: 27 }, /built with k = 31, not 27/],
  ['swapped files', { paths: NODES, segments: GRAPH.graph }, /swapped/],
  ['FASTA for paths', { paths: '>a\nACGT\n' }, /this is FASTA; give it with -f/],
  ['paths for nodes', { nodes: PATHS }, /x\.cf_seg: -s takes a .cf_seg, but this holds a graph's paths/],
  ['no bytes', { paths: '' }, /x\.cf_seq: the file is empty/],
  [
    'a query twice',
    { paths: `${PATHS}Reference:2_Sequence:mosaic\t0+\n`, queries: ['mosaic'] },
    /"mosaic" names 2 sequences.*Reference:2_Sequence:mosaic/,
  ],
  ['a missing node', { nodes: NODES.replace(/^37\t.*\n/m, '') }, /x\.cf_seq, line \d+: node 37 is not among/],
  [
    'a node twice',
    { nodes: NODES + NODES.split('\n')[1] },
    new RegExp(`x\\.cf_seg, line ${LAST_NODE_LINE + 1}: node 37 is defined twice`),
  ],
  ['a path cut in a step', { paths: PATHS.slice(0, -2) }, /x\.cf_seq, line 10: the line is cut/],
  ['a path cut in its id', { paths: `${PATHS}Refer` }, /x\.cf_seq, line 11: the line is cut/],
  ['a wrapped path', { paths: PATHS.replace('+ ', '+\n') }, /line 2: the line starts with the step/],
  [
    'a bad step',
    { paths: PATHS.replace('\nReference:1_Sequence:beta_1\t', '$&7? ') },
    /line 3: "7\?" is not a step/,
  ],
  ['a cut node', { nodes: NODES.slice(0, -3) }, /cut|fewer than k/],
  ['a cut link', { paths: `${GFA1}L\t0\t+\t37` }, /line \d+: the line is cut/],
  ['cut gzip', { paths: gzipSync(PATHS).subarray(0, -9) }, /x\.cf_seq: the gzip stream is cut/],
  ['damaged gzip', { nodes: gzipSync(NODES).fill(7, 900, 990) }, /x\.cf_seg: the gzip stream is damaged/],
  [
    'bgzip cut between blocks',
    { nodes: bgzipBlock(NODES.slice(0, 30_000).trimEnd()) },
    /bgzip stream is cut/,
  ],
  ['xz', { paths: Buffer.from('fd377a585a000004', 'hex') }, /<\(xz -dc .*x\.cf_seq\)/],
  ['zstd', { nodes: Buffer.from('28b52ffd0458', 'hex') }, /<\(zstd -dc .*x\.cf_seg\)/],
  ['bzip2', { paths: 'BZh91AY&SY' }, /<\(bzip2 -dc /],
  ['no paths in its GFA', { paths: BLUNT }, /no P or O lines.*not a de Bruijn graph with paths/],
  [
    'blunt nodes',
    { paths: `${BLUNT}P\ta\t1+,2+\t*\n`, queries: ['a'], k: 5 },
    /do not overlap.*not a de Bruijn graph/,
  ],
  ['walks', { paths: `${BLUNT}W\ts\t0\tchr\t0\t12\t>1>2\n` }, /line 4: it has walks.*not a de Bruijn graph/],
  ['named segments', { paths: 'S\tutg1\tACGT\n' }, /line 1: "utg1" is not a node id.*de Bruijn graph/],
]) {
  test(`a graph with ${fault} is refused`, async (t) => {
    await assertRefused(t, paint(optionsFor(t, files)), message)
  })
}

test('without a .cf_seg beside the paths, -s is asked for', async (t) => {
  const at = scratch(t, { 'x.cf_seq': PATHS })
  await assertRefused(t, paint({ ...GRAPH, graph: at('x.cf_seq') }), /with -s/, 'usage')
})

for (const [limits, message] of [
  [{ querySymbols: 1000 }, /line \d+: the queries pass the limit of 1,000 steps/],
  [{ nodes: 100 }, /cf_seg, line 1: the graph passes the limit of 100 nodes/],
  [{ recordBytes: 1000, chunkBytes: 100 }, /cf_seq, line 1: the line passes the limit of 1,000 bytes/],
  [{ memoryBytes: 30_000 }, /memory/],
]) {
  test(`input past the limit on ${Object.keys(limits)[0]} is refused`, async (t) => {
    await assertRefused(t, paintWithin({ ...LIMITS, ...limits }, GRAPH), message)
  })
}
