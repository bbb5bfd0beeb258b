// npm run bench: Graphite beside its peers, in one run. docs/performance.md has the method.
import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join, resolve } from 'node:path'

import { Command, InvalidArgumentError } from 'commander'

import { graphite, graphPeer, readRows, wordCount } from './contenders.mjs'
import { emem, hasEmem } from './e-mem.mjs'
import { formatCost, measure, median, printTable } from './measure.mjs'
import { simulate } from './simulate.mjs'
import { runWorstCases } from './worst-cases.mjs'

/** @typedef {import('./contenders.mjs').Contender} Contender */
/** @typedef {import('./contenders.mjs').Dataset} Dataset */

/** A program that takes longer than this runs only once. */
const SLOW_SECONDS = 60

/** @param {string} text @returns {number} */
function count(text) {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number above 0.')
  return Number(text)
}

/** npm runs scripts from the package's folder. @param {string} text @returns {string} */
const path = (text) => resolve(process.env.INIT_CWD ?? '.', text)

const flags = new Command('npm run bench --')
  .option('--genomes <n>', 'simulate this many phages, a tenth of them queries', count, 1000)
  .option('-g, --graph <file>', 'use this graph', path)
  .option('-s, --segments <file>', 'its nodes (default: the .cf_seg beside it)', path)
  .option('-f, --fasta <files...>', 'use these FASTA files')
  .option('-q, --queries <file>', 'the query ids, in full, for -g or -f', path)
  .option('-k <n>', 'k, for -g or -f', count, 31)
  .option('-t, --threads <list>', 'thread counts, such as 2,1', (text) => text.split(',').map(count), [2])
  .option('--runs <n>', 'runs of each program, taken in turn; the median counts', count, 5)
  .option('--graphitev2 <command>', 'a shell command with {graph} {segments} {queries} {k} {out}')
  .option('--mgxlab <command>', 'the same for MGXlab/Graphite')
  .option('--no-e-mem', 'skip E-MEM even if it is on the PATH')
  .option('--worst-cases', 'time repetitive input at two sizes instead')
  .parse()
  .opts()

/** @param {string} scratch @returns {Dataset} */
function chooseDataset(scratch) {
  const { graph, fasta, queries, k } = flags
  if (!graph && !fasta) return simulate(flags.genomes, join(scratch, 'phages'))
  if (!queries) throw new Error('-g and -f need the query ids; give them with -q')
  const beside = graph?.replace(/\.cf_seq(\.gz)?$/, '.cf_seg$1')
  const segments = flags.segments ?? (beside !== graph && existsSync(beside) ? beside : undefined)
  return { graph, segments, fasta: fasta?.map(path), queries, k }
}

/**
 * The contenders for each kind of input. Ours lead.
 * @param {Dataset} dataset @param {string} scratch @returns {Promise<Contender[][]>}
 */
async function chooseContests(dataset, scratch) {
  const { graph, segments, fasta } = dataset
  /** @type {(input: 'graph' | 'FASTA') => Contender[]} */
  const ours = (input) =>
    flags.threads.map((/** @type {number} */ threads) => graphite(dataset, input, threads, scratch))
  const peers = Object.entries({ GraphiteV2: flags.graphitev2, 'MGXlab/Graphite': flags.mgxlab }).filter(
    ([, template]) => template,
  )
  const contests = []
  if (graph) {
    const baseline = wordCount(segments ? [graph, segments] : [graph])
    contests.push([
      ...ours('graph'),
      baseline,
      ...peers.map(([name, template]) => graphPeer(name, template, dataset, scratch)),
    ])
  }
  if (fasta) {
    const peer = flags.eMem && hasEmem() ? [await emem(dataset, flags.threads[0], scratch)] : []
    contests.push([...ours('FASTA'), wordCount(fasta), ...peer])
  }
  return contests
}

/** @param {string} scratch @returns {Promise<void>} */
async function runContests(scratch) {
  const dataset = chooseDataset(scratch)
  const { out } = graphite(dataset, dataset.graph ? 'graph' : 'FASTA', flags.threads[0], scratch)
  for (const contenders of await chooseContests(dataset, scratch)) {
    /** @type {import('./measure.mjs').Cost[][]} */
    const costs = contenders.map(() => [])
    for (let run = 0; run < flags.runs; run++) {
      for (const [at, { command }] of contenders.entries()) {
        if (run === 0 || costs[at][0].seconds < SLOW_SECONDS) costs[at].push(await measure(command, scratch))
      }
    }
    const rows = [['Program', 'Time', 'Memory', 'Time / first', 'Rows']]
    for (const [at, { name, compare }] of contenders.entries()) {
      const ratio = median(costs[at]).seconds / median(costs[0]).seconds
      rows.push([name, ...formatCost(median(costs[at])), ratio.toFixed(2), await compare(readRows(out))])
    }
    printTable(rows)
    console.log()
  }
}

const folder = mkdtempSync(join(tmpdir(), 'graphite-bench-'))
process.on('exit', () => rmSync(folder, { recursive: true, force: true }))
process.on('SIGINT', () => process.exit(130))
console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Node ${process.version}\n`)
try {
  await (flags.worstCases ? runWorstCases(flags.threads[0], flags.runs, folder) : runContests(folder))
} catch (error) {
  console.error(`bench: ${/** @type {Error} */ (error).message}`)
  process.exitCode = 1
}
