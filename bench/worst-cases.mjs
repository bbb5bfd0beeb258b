// Input on which a matcher easily turns quadratic, each at two sizes.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'

import { buildGraph, formatFasta, formatGraph } from '../test_data/de-bruijn.mjs'
import { Random } from '../test_data/random.mjs'
import { graphite } from './contenders.mjs'
import { formatCost, measure, median, printTable } from './measure.mjs'

const K = 31
const GROWTH = 4

const random = new Random(1)
const [genome, unit] = [random.bases(50_000), random.bases(50)]

/**
 * The query is a shorter repeat than the reference, so every period starts a long match.
 * @param {string} period @param {number} bases @returns {Case}
 */
function repeat(period, bases) {
  const copies = bases / period.length
  return {
    distinct: [period.repeat(copies / 2), period.repeat(copies), genome],
    picks: [0, 1, 2],
    queries: 1,
  }
}

/** @typedef {{ distinct: string[], picks: number[], queries: number }} Case The first of `picks` are the queries. */

/** @type {Record<string, (scale: number) => Case>} */
const CASES = {
  '1,000 identical genomes': (scale) => ({
    // One relative, so that the graph is more than one node.
    distinct: [genome, new Random(2).mutate(genome, 0.02)],
    picks: [...Array(1000 * scale).fill(0), 1],
    queries: 100 * scale,
  }),
  '1 Mb tandem repeat': (scale) => repeat(unit, 1e6 * scale),
  '1 Mb poly-A': (scale) => repeat('A', 1e6 * scale),
}

/** @param {Case} chosen @param {string} scratch @returns {import('./contenders.mjs').Dataset} */
function write({ distinct, picks, queries }, scratch) {
  const { nodes, paths } = buildGraph(
    distinct.map((bases) => ({ id: '', bases })),
    K,
  )
  const { segments, tiling } = formatGraph({
    nodes,
    paths: picks.map((pick, at) => ({ ...paths[pick], id: `g${at}` })),
  })
  /** @type {(name: string, text: string) => string} */
  const file = (name, text) => (writeFileSync(join(scratch, name), text), join(scratch, name))
  return {
    graph: file('worst.cf_seq', tiling),
    segments: file('worst.cf_seg', segments),
    fasta: [
      file(
        'worst.fa',
        formatFasta(
          picks.map((pick, at) => ({ id: `g${at}`, bases: distinct[pick] })),
          1e4,
        ),
      ),
    ],
    queries: file('worst.queries', Array.from({ length: queries }, (_, at) => `g${at}\n`).join('')),
    k: K,
  }
}

/** @param {number} threads @param {number} runs @param {string} scratch @returns {Promise<void>} */
export async function runWorstCases(threads, runs, scratch) {
  const rows = [['Case', 'Input', 'Time', 'Memory', `Time at ${GROWTH} times the size`, 'Ratio']]
  for (const [name, atScale] of Object.entries(CASES)) {
    /** @type {Record<'graph' | 'FASTA', import('./measure.mjs').Cost[]>} */
    const costs = { graph: [], FASTA: [] }
    for (const scale of [1, GROWTH]) {
      const dataset = write(atScale(scale), scratch)
      for (const input of /** @type {const} */ (['graph', 'FASTA'])) {
        const each = []
        while (each.length < runs)
          each.push(await measure(graphite(dataset, input, threads, scratch).command, scratch))
        costs[input].push(median(each))
      }
    }
    for (const [input, [small, large]] of Object.entries(costs)) {
      rows.push([
        name,
        input,
        ...formatCost(small),
        formatCost(large)[0],
        (large.seconds / small.seconds).toFixed(1),
      ])
    }
  }
  printTable(rows)
}
