// Writes the example data: node test_data/generate.mjs [FOLDER]
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

import { buildGraph, formatFasta, formatGraph, reverseComplement } from './de-bruijn.mjs'
import { Random } from './random.mjs'

const K = 31
const random = new Random(2024)

const ancestor = random.bases(12_000)
const [alpha, beta, gamma] = [0, 1, 2].map(() => random.mutate(ancestor, 0.012))
const delta = random.bases(9000)
/** @type {(bases: string) => string} */
const drift = (bases) => random.mutate(bases, 0.001)

const references = {
  alpha_1: drift(alpha),
  alpha_2: drift(alpha),
  beta_1: drift(beta),
  beta_2: drift(beta),
  gamma_1: drift(gamma),
  delta_1: drift(delta),
}
const queries = {
  recombinant: drift(alpha.slice(0, 4000) + beta.slice(4000, 8500) + alpha.slice(8500)),
  inverted: drift(gamma.slice(0, 5000) + reverseComplement(gamma.slice(5000, 8000)) + gamma.slice(8000)),
  gapped: drift(beta.slice(0, 6000) + 'N'.repeat(400) + beta.slice(6400, 11_000)),
  mosaic: drift(gamma.slice(0, 3000) + delta.slice(2000, 5500) + random.bases(1200) + alpha.slice(7000)),
}

/** @type {(named: Record<string, string>) => import('./de-bruijn.mjs').Genome[]} */
const genomesOf = (named) => Object.entries(named).map(([id, bases]) => ({ id, bases }))
const all = genomesOf({ ...references, ...queries })
const { segments, tiling } = formatGraph(buildGraph(all, K))
const files = {
  'phages.fa': formatFasta(all),
  'references.fa': formatFasta(genomesOf(references)),
  'isolates.fa': formatFasta(genomesOf(queries)),
  'phage_graph.cf_seg': segments,
  'phage_graph.cf_seq': tiling,
  'query.txt': Object.keys(queries)
    .map((id) => `Reference:1_Sequence:${id}\n`)
    .join(''),
  'ids.txt': Object.keys(queries)
    .map((id) => `${id}\n`)
    .join(''),
  'groups.tsv': `sequence\tlineage\n${Object.keys(references)
    .map((id) => `${id}\t${id.split('_')[0]}\n`)
    .join('')}`,
}
const folder = process.argv[2] ?? fileURLToPath(new URL('.', import.meta.url))
for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text)
