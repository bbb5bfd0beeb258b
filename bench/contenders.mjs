// The programs that are compared, and how each one's rows are held against ours.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** @typedef {{ graph?: string, segments?: string, fasta?: string[], queries: string, k: number }} Dataset */

/**
 * @typedef {object} Contender
 * @property {string} name
 * @property {import('./measure.mjs').Command} command
 * @property {(ours: string[]) => string | Promise<string>} compare Takes our rows in the graphite format.
 */

const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url))

/** @param {string} path @returns {string[]} */
export function readRows(path) {
  return readFileSync(path, 'utf8').split('\n').filter(Boolean)
}

/** @param {string} out @returns {Contender['compare']} */
function sameRowsAs(out) {
  return (ours) => {
    const [theirs, known] = [readRows(out), new Set(ours)]
    const differing = theirs.filter((row) => !known.has(row)).length
    if (differing === 0 && theirs.length === ours.length) return `all ${ours.length} agree`
    return `${differing} of its ${theirs.length} are not among our ${ours.length}`
  }
}

/**
 * @param {Dataset} dataset @param {'graph' | 'FASTA'} input @param {number} threads @param {string} scratch
 * @returns {Contender & { out: string }}
 */
export function graphite({ graph = '', segments, fasta = [], queries, k }, input, threads, scratch) {
  const out = join(scratch, `graphite-${input}-${threads}.txt`)
  const collection =
    input === 'FASTA' ? ['-f', ...fasta] : ['-g', graph, ...(segments ? ['-s', segments] : [])]
  const argv = [
    process.execPath,
    CLI,
    ...collection,
    '-q',
    queries,
    '-k',
    `${k}`,
    '-t',
    `${threads}`,
    '--format',
    'graphite',
    '-o',
    out,
  ]
  return { name: `Graphite, ${input}, -t ${threads}`, command: { argv }, compare: sameRowsAs(out), out }
}

/** @param {string[]} files @returns {Contender} */
export function wordCount(files) {
  return { name: 'wc -w', command: { argv: ['wc', '-w', ...files] }, compare: () => '' }
}

/**
 * A peer that writes GraphiteV2's five columns.
 * @param {string} name @param {string} template @param {Dataset} dataset @param {string} scratch @returns {Contender}
 */
export function graphPeer(name, template, { graph, segments, queries, k }, scratch) {
  const out = join(scratch, `${name.replace('/', '-')}.txt`)
  const values = Object.entries({ graph, segments, queries, k, out })
  // The values travel as arguments of the shell, so no file name needs quoting.
  const script = values.reduce((text, [key], at) => text.replaceAll(`{${key}}`, `"$${at + 1}"`), template)
  const argv = ['bash', '-c', script, name, ...values.map(([, value]) => `${value}`)]
  return { name, command: { argv }, compare: sameRowsAs(out) }
}
