// Times whole processes.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { closeSync, openSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** @typedef {{ argv: string[], stdout?: string, cwd?: string }} Command */
/** @typedef {{ seconds: number, megabytes: number }} Cost */

const hasGnuTime = spawnSync('time', ['-f', '%M', 'true']).status === 0
const POLL_MILLISECONDS = 10

/**
 * Peak memory comes from GNU time, else from polling /proc, else it is NaN.
 * @param {Command} command @param {string} scratch @returns {Promise<Cost>}
 */
export async function measure({ argv, stdout = '/dev/null', cwd }, scratch) {
  const [report, log] = [join(scratch, 'time.txt'), join(scratch, 'stderr.txt')]
  const [program, ...args] = hasGnuTime ? ['time', '-f', '%M', '-o', report, ...argv] : argv
  const outputs = [stdout, log].map((path) => openSync(path, 'w'))
  const start = performance.now()
  const child = spawn(program, args, {
    cwd,
    stdio: ['ignore', ...outputs],
    env: { ...process.env, LC_ALL: 'C' },
  })
  let kibibytes = NaN
  const poll = hasGnuTime
    ? undefined
    : setInterval(() => (kibibytes = peakOf(child.pid) || kibibytes), POLL_MILLISECONDS)
  const [status] = await once(child, 'exit').finally(() => clearInterval(poll))
  const seconds = (performance.now() - start) / 1000
  outputs.forEach((descriptor) => closeSync(descriptor))
  if (status !== 0)
    throw new Error(`${argv.join(' ')} failed: ${readFileSync(log, 'utf8').trim().slice(-500)}`)
  if (hasGnuTime) kibibytes = Number(readFileSync(report, 'utf8'))
  return { seconds, megabytes: (kibibytes * 1024) / 1e6 }
}

/** @param {number | undefined} pid @returns {number} */
function peakOf(pid) {
  try {
    return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1])
  } catch {
    return NaN
  }
}

/** @param {Cost[]} costs @returns {Cost} */
export function median(costs) {
  /** @type {(key: keyof Cost) => number} */
  const middle = (key) => costs.map((cost) => cost[key]).toSorted((a, b) => a - b)[costs.length >> 1]
  return { seconds: middle('seconds'), megabytes: middle('megabytes') }
}

/** @param {string[][]} rows The first is the header. */
export function printTable(rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)))
  const lines = [rows[0], widths.map((width) => '-'.repeat(width)), ...rows.slice(1)]
  for (const line of lines)
    console.log(`| ${line.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`)
}

/** @param {Cost} cost @returns {string[]} */
export function formatCost({ seconds, megabytes }) {
  return [`${seconds.toFixed(2)} s`, Number.isNaN(megabytes) ? '-' : `${megabytes.toFixed(0)} MB`]
}
