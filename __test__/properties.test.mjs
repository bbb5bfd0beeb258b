// Seeded properties of whole runs. The engine's own are in crates/core/src/tests.
import { writeFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'

import test from 'ava'

import { GraphiteError, merge, paint } from '../dist/index.js'
import { LIMITS, paintWithin } from '../dist/internals.js'
import { randomCollection } from './genomes.mjs'
import { read, rowsOf, scratch, withBareIds } from './helpers.mjs'

const seeds = (count) => Array.from({ length: count }, (_, seed) => seed)
const onWarning = () => {}

function randomRun(t, seed) {
  const { random, k, files } = randomCollection(seed)
  const at = scratch(t, files)
  const groups = at('groups.tsv')
  const mode = random.pick([
    { queries: ['g2', 'g4'] },
    { queries: ['g1'], blacklist: ['g3'], minLength: 40 },
    { leaveOut: 'one' },
    { leaveOut: 'group' },
  ])
  const inputs = {
    fasta: { fasta: [at('all.fa')] },
    tiling: { graph: at('all.cf_seq') },
    gfa: { graph: at('all.gfa') },
  }
  return { random, at, files, inputs, options: { ...mode, k, groups, onWarning } }
}

test('FASTA and a graph give the same rows', async (t) => {
  let total = 0
  for (const seed of seeds(60)) {
    const { inputs, options } = randomRun(t, seed)
    const rows = await rowsOf({ ...inputs.fasta, ...options })
    t.deepEqual(withBareIds(await rowsOf({ ...inputs.tiling, ...options })), rows, `seed ${seed}`)
    total += rows.length
  }
  t.true(total > 500)
})

test('any chunk size and thread count give the same rows', async (t) => {
  for (const seed of seeds(40)) {
    const { random, inputs, options } = randomRun(t, seed)
    for (const input of Object.values(inputs)) {
      const limits = { ...LIMITS, chunkBytes: 1 + random.below(random.pick([8, 300, 3000])) }
      const { rows } = await paintWithin(limits, { ...input, ...options, threads: 1 + random.below(5) })
      t.deepEqual(rows, await rowsOf({ ...input, ...options }), `seed ${seed}`)
    }
  }
})

test('merged shards equal one run byte for byte, in any order', async (t) => {
  for (const seed of seeds(40)) {
    const { random, at, inputs, options } = randomRun(t, seed)
    const job = { ...random.pick(Object.values(inputs)), ...options }
    const count = 1 + random.below(7)
    const parts = []
    for (let index = 1; index <= count; index++) {
      await paint({ ...job, shard: { index, count }, format: 'partial', out: at(`${index}`) })
      parts.splice(random.below(index), 0, at(`${index}`))
    }
    const [format, extension] = [
      random.pick(['lmem', 'graphite', 'tsv', 'paf', 'bed', 'partial']),
      random.pick(['svg', 'html']),
    ]
    const outputs = (name) => ({
      out: at(name),
      summary: at(`${name}.tsv`),
      plot: at(`${name}.${extension}`),
    })
    await paint({ ...job, format, ...outputs('one') })
    await merge({ parts, groups: job.groups, onWarning, format, ...outputs('merged') })
    t.deepEqual(
      Object.values(outputs('merged')).map(read),
      Object.values(outputs('one')).map(read),
      `seed ${seed}`,
    )
  }
})

test('mutated input is painted or refused in one line, and never crashes', async (t) => {
  const outcomes = { painted: 0, refused: 0 }
  for (const seed of seeds(30)) {
    const { random, at, files, inputs, options } = randomRun(t, seed)
    const readers = {
      'all.fa': inputs.fasta,
      'all.cf_seq': inputs.tiling,
      'all.cf_seg': inputs.tiling,
      'all.gfa': inputs.gfa,
      'groups.tsv': inputs.fasta,
    }
    for (const [name, input] of [1, 2, 3].flatMap(() => Object.entries(readers))) {
      const bytes = random.below(8) === 0 ? gzipSync(files[name]) : Buffer.from(files[name])
      const start = random.below(bytes.length)
      const inserted = random.pick([
        '',
        '\n',
        '\r',
        '\t',
        '\0',
        '>',
        '-',
        '*',
        '"',
        'N',
        'N4294967295 ',
        '9'.repeat(20),
        '\xff',
      ])
      const end = start + random.pick([0, 1, 30, bytes.length])
      writeFileSync(
        at(name),
        Buffer.concat([bytes.subarray(0, start), Buffer.from(inserted, 'latin1'), bytes.subarray(end)]),
      )
      const error = await paint({ ...input, ...options }).then(
        () => undefined,
        (failure) => failure,
      )
      t.true(
        !error || (error instanceof GraphiteError && !error.message.includes('\n')),
        `seed ${seed}, ${name}: ${error?.stack}`,
      )
      outcomes[error ? 'refused' : 'painted']++
      writeFileSync(at(name), files[name])
    }
  }
  t.true(outcomes.painted > 20 && outcomes.refused > 20)
})
