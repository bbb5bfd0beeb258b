import { join } from 'node:path'

import test from 'ava'

import { merge, paint } from '../dist/index.js'
import { formatFasta } from '../test_data/de-bruijn.mjs'
import {
  assertRefused,
  example,
  GRAPH,
  GRAPH_FLAGS,
  graphite,
  read,
  readFasta,
  ROOT,
  rowsOf,
  scratch,
  withBareIds,
} from './helpers.mjs'

const references = readFasta(example('references.fa'))
const queryFasta = [example('isolates.fa')]
const STORED = [1, 2].map((index) => join(ROOT, `__test__/fixtures/version-1.${index}.partial`))

async function partial(t, options) {
  const out = scratch(t)('part')
  await paint({ ...options, format: 'partial', out })
  return out
}

const shard = (t, index, count, options) => partial(t, { ...GRAPH, shard: { index, count }, ...options })

test('the command merges shards into what one run writes', (t) => {
  const at = scratch(t)
  for (const index of [1, 2])
    graphite([...GRAPH_FLAGS, '--shard', `${index}/2`, '--format', 'partial', '-o', at(`${index}.gz`)])
  const flags = ['--format', 'tsv', '--min-length', '100']
  t.like(graphite(['merge', at('2.gz'), at('1.gz'), ...flags]), {
    status: 0,
    stdout: graphite([...GRAPH_FLAGS, ...flags]).stdout,
  })
})

test('each reference is scanned by one shard', async (t) => {
  const counts = [1, 2, 3].map(
    async (index) => (await paint({ ...GRAPH, shard: { index, count: 3 } })).referenceCount,
  )
  t.deepEqual(await Promise.all(counts), [2, 2, 2])
})

test('collections merge as if they were one, numbered on in argument order', async (t) => {
  const renamed = references.slice(3).map(({ bases }, at) => ({ id: references[at].id, bases }))
  const at = scratch(t, { 'old.fa': formatFasta(references.slice(0, 3)), 'new.fa': formatFasta(renamed) })
  const old = await Promise.all(
    [1, 2].map((index) => partial(t, { fasta: [at('old.fa')], queryFasta, shard: { index, count: 2 } })),
  )
  const added = await partial(t, { fasta: [at('new.fa')], queryFasta })
  t.deepEqual(
    (await merge({ parts: [old[1], added, old[0]] })).rows,
    await rowsOf({ fasta: [at('old.fa'), at('new.fa')], queryFasta }),
  )

  await merge({ parts: old, format: 'partial', out: at('whole') })
  t.deepEqual(
    (await merge({ parts: [added, at('whole')] })).rows,
    await rowsOf({ fasta: [at('new.fa'), at('old.fa')], queryFasta }),
  )
})

test('stored partials of version 1 still open, and still merge with new ones', async (t) => {
  const wanted = await rowsOf(GRAPH)
  t.deepEqual((await merge({ parts: STORED })).rows, wanted)
  t.deepEqual((await merge({ parts: [STORED[0], await shard(t, 2, 2)] })).rows, wanted)
  // The same genomes again lose every tie.
  const again = await partial(t, { fasta: [example('references.fa')], queryFasta })
  t.deepEqual(withBareIds((await merge({ parts: [...STORED, again] })).rows), withBareIds(wanted))
})

const changed = (t, change) => scratch(t, { part: change(read(STORED[1])) })('part')

for (const [fault, second, message] of [
  ['a missing shard', () => [], /missing shard 2\/2/],
  ['a repeated shard', () => STORED, /shard 1\/2 is repeated/],
  ['another number of shards', (t) => shard(t, 2, 3), /one of 3 shards/],
  ['a cut line', (t) => changed(t, (text) => text.slice(0, -200)), /cut/],
  ['a cut between lines', (t) => changed(t, (text) => text.replace(/\["E".*\n/, '')), /cut short/],
  ['a lost line', (t) => changed(t, (text) => text.replace(/\["M".*\n/, '')), /checksum is wrong/],
  ['two partials in one file', (t) => changed(t, (text) => text + text), /its own file/],
  ['a later version', (t) => changed(t, (text) => text.replace(',1]', ',2]')), /version 2.*upgrade/],
  ['rows', (t) => changed(t, () => 'query\t1\t50\t50\n'), /not a partial/],
  ['other queries', (t) => shard(t, 2, 2, { queries: ['mosaic'] }), /queries differ/],
  [
    'other bases',
    (t) =>
      partial(t, {
        fasta: [example('references.fa')],
        queryFasta: [scratch(t, { fa: read(queryFasta[0]).replace('AC', 'CA') })('fa')],
      }),
    /"recombinant" has other bases/,
  ],
  [
    'another k',
    (t) => partial(t, { fasta: [example('references.fa')], queryFasta, k: 21 }),
    /k is 21, but 31/,
  ],
  ['another minimum length', (t) => shard(t, 2, 2, { minLength: 99 }), /--min-length is 99/],
  ['another mode', (t) => shard(t, 2, 2, { leaveOut: 'one' }), /leave-out mode is one/],
  ['another blacklist', (t) => shard(t, 2, 2, { blacklist: ['beta_2'] }), /blacklist or groups differ/],
]) {
  test(`a merge with ${fault} is refused`, async (t) => {
    await assertRefused(t, merge({ parts: [STORED[0], await second(t)].flat() }), message)
  })
}
