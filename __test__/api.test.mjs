import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'

import test from 'ava'

import { GraphiteError, merge, paint } from '../dist/index.js'
import { addon } from '../dist/internals.js'
import { reverseComplement } from '../test_data/de-bruijn.mjs'
import { Random } from '../test_data/random.mjs'
import {
  assertRefused,
  GRAPH,
  GRAPH_FLAGS,
  graphite,
  paintWithWarnings,
  rowsOf,
  scratch,
  table,
} from './helpers.mjs'

test('the package exports paint, merge and its error, and nothing more', (t) => {
  t.deepEqual({ ...createRequire(import.meta.url)('graphite-lmem') }, { GraphiteError, merge, paint })
})

test('positions are 1-based, inclusive, and on the forward strand of the reference', async (t) => {
  const random = new Random(1)
  const [left, right] = [random.bases(50), random.bases(40)]
  const at = scratch(t, {
    'all.fa': `>a\nNN${left}\n>query\n${left}N${right}\n>b\nNNN${reverseComplement(right)}N\n`,
  })
  const painting = await paint({ fasta: [at('all.fa')], queries: ['query'] })
  const row = { query: 'query' }
  t.deepEqual(
    { ...painting },
    {
      k: 31,
      queries: [{ id: 'query', length: 91 }],
      referenceCount: 2,
      rowCount: 2,
      rows: [
        {
          ...row,
          start: 1,
          end: 50,
          memLength: 50,
          reference: 'a',
          referenceIndex: 1,
          strand: '+',
          referenceStart: 3,
          referenceEnd: 52,
        },
        {
          ...row,
          start: 52,
          end: 91,
          memLength: 40,
          reference: 'b',
          referenceIndex: 3,
          strand: '-',
          referenceStart: 4,
          referenceEnd: 43,
        },
      ],
      summary: [
        { ...row, source: 'a', bases: 50, fraction: 50 / 91 },
        { ...row, source: 'b', bases: 40, fraction: 40 / 91 },
        { ...row, source: '*', bases: 1, fraction: 1 / 91 },
      ],
    },
  )
})

test('the rows are those that the command writes', async (t) => {
  const [, ...written] = table(graphite([...GRAPH_FLAGS, '--format', 'tsv']).stdout)
  t.deepEqual(
    (await rowsOf(GRAPH)).map((row) => Object.values(row).map(String)),
    written,
  )
})

test('a blacklisted sequence paints nothing and keeps its index', async (t) => {
  const { rows, warnings } = await paintWithWarnings({ ...GRAPH, blacklist: ['alpha_1', 'nobody'] })
  t.false(rows.some(({ referenceIndex }) => referenceIndex === 1))
  t.is(rows.find(({ reference }) => reference.endsWith('alpha_2')).referenceIndex, 2)
  t.deepEqual(warnings, ['blacklist: blacklisted but not in the collection, so ignored: "nobody"'])
})

test('progress passes through the stages in order', async (t) => {
  const seen = []
  await paint({ ...GRAPH, onProgress: (progress) => seen.push(progress) })
  t.deepEqual([...new Set(seen.map(({ stage }) => stage))], ['reading', 'indexing', 'scanning', 'writing'])
  t.deepEqual(seen.at(-2), { stage: 'scanning', fraction: 1 })
})

for (const stage of ['reading', 'indexing', 'scanning', 'writing']) {
  test(`an abort while ${stage} rejects with its reason and writes nothing`, async (t) => {
    const out = scratch(t)('out.txt')
    const controller = new AbortController()
    const reason = new Error('enough')
    const onProgress = (progress) => progress.stage === stage && controller.abort(reason)
    await t.throwsAsync(paint({ ...GRAPH, out, signal: controller.signal, onProgress }), { is: reason })
    t.false(existsSync(out))
  })
}

test('runs at the same time do not disturb each other', async (t) => {
  const lists = [['recombinant'], ['mosaic'], ['gapped', 'inverted']]
  const together = await Promise.all(lists.map((queries) => rowsOf({ ...GRAPH, queries })))
  for (const [at, queries] of lists.entries()) t.deepEqual(together[at], await rowsOf({ ...GRAPH, queries }))
})

test('a wrong option rejects and is not ignored', async (t) => {
  await assertRefused(t, paint({ ...GRAPH, minlength: 50 }), /unknown option "minlength"/, 'usage')
  await assertRefused(t, paint({ fasta: 'one.fa', leaveOut: 'one' }), /fasta must be a list/, 'usage')
  await assertRefused(t, paint(), /no collection/, 'usage')
})

test('a panic in the engine becomes an error', async (t) => {
  const { Painter, Workers } = addon()
  await t.throwsAsync(Painter.forFasta(new Workers(1), 31).finish(), { message: /not indexed/ })
})
