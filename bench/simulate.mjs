// Simulates a collection of phages of any size, as a graph and as FASTA.
import { appendFileSync, writeFileSync } from 'node:fs'

import { formatFasta, reverseComplement } from '../test_data/de-bruijn.mjs'
import { Random } from '../test_data/random.mjs'

const K = 31
const FAMILIES = 40
const FOUNDERS = 12
const SITES = 1500
const CHANCE = { otherAllele: 0.3, crossover: 0.01, mutation: 0.004, reversed: 0.1 }
const QUERY_EVERY = 10

/**
 * Variable sites lie more than k apart, so a family's graph is a chain: a shared node, one of two
 * alleles, the next shared node. That needs no graph builder, whatever the number of genomes.
 * @typedef {{ before: string, alleles: string[], ids: number[] }} Site
 * @typedef {{ sites: Site[], founders: number[][], segments: string }} Family
 */

/** @param {Random} random @param {() => number} nextId @returns {Family} */
function simulateFamily(random, nextId) {
  const sites = Array.from({ length: SITES }, () => {
    const base = random.bases(1)
    return {
      before: random.bases(K + random.below(24)),
      alleles: [base, random.otherBase(base)],
      ids: [nextId(), nextId(), nextId()],
    }
  })
  const segments = sites.flatMap(({ before, alleles, ids }, at) => {
    const after = sites[at + 1]?.before.slice(0, K - 1) ?? ''
    const nodes = [...alleles.map((allele) => before.slice(1 - K) + allele + after), before]
    return nodes.map((bases, node) => `${ids[node]}\t${bases}\n`)
  })
  const founders = Array.from({ length: FOUNDERS }, () =>
    sites.map(() => Number(random.fraction() < CHANCE.otherAllele)),
  )
  return { sites, founders, segments: segments.join('') }
}

/** @param {Random} random @param {Family} family @returns {{ steps: string[], bases: string }} */
function simulateMosaic(random, { sites, founders }) {
  let founder = random.pick(founders)
  const chosen = sites.map((_, at) => {
    if (random.fraction() < CHANCE.crossover) founder = random.pick(founders)
    return founder[at] ^ Number(random.fraction() < CHANCE.mutation)
  })
  const nodes = sites.flatMap(({ ids }, at) => [ids[2], ids[chosen[at]]])
  const bases = sites.map(({ before, alleles }, at) => before + alleles[chosen[at]]).join('')
  if (random.fraction() >= CHANCE.reversed) return { steps: nodes.map((id) => `${id}+`), bases }
  return { steps: nodes.map((id) => `${id}-`).toReversed(), bases: reverseComplement(bases) }
}

/** @param {number} count @param {string} prefix @returns {import('./contenders.mjs').Dataset} */
export function simulate(count, prefix) {
  const random = new Random(1)
  let id = 0
  const families = Array.from({ length: FAMILIES }, () =>
    simulateFamily(random, () => (id += 1 + random.below(60))),
  )
  const [graph, segments, fasta, queries] = ['cf_seq', 'cf_seg', 'fa', 'queries'].map(
    (extension) => `${prefix}.${extension}`,
  )
  writeFileSync(segments, families.map((family) => family.segments).join(''))
  for (const path of [graph, fasta, queries]) writeFileSync(path, '')
  for (let number = 1; number <= count; number++) {
    const name = `Reference:1_Sequence:phage_${number}`
    const { steps, bases } = simulateMosaic(random, random.pick(families))
    appendFileSync(graph, `${name}\t${steps.join(' ')}\n`)
    appendFileSync(fasta, formatFasta([{ id: name, bases }]))
    if (number % QUERY_EVERY === 1) appendFileSync(queries, `${name}\n`)
  }
  return { graph, segments, fasta: [fasta], queries, k: K }
}
