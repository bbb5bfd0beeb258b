import { spawn, spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

import { paint } from '../dist/index.js'

export const ROOT = fileURLToPath(new URL('..', import.meta.url))
export const CLI = join(ROOT, 'dist/cli.js')
export const isWindows = process.platform === 'win32'

export const example = (name) => join(ROOT, 'test_data', name)
export const read = (path) => readFileSync(path, 'utf8')
export const table = (text) =>
  text
    .split('\n')
    .slice(0, -1)
    .map((line) => line.split('\t'))

export const GRAPH = { graph: example('phage_graph.cf_seq'), queries: example('query.txt') }
export const GRAPH_FLAGS = ['-g', GRAPH.graph, '-q', GRAPH.queries]

/** A folder that lives as long as the test, with these files. Returns a maker of paths in it. */
export function scratch(t, files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'graphite-test-'))
  t.teardown(() => rmSync(folder, { recursive: true, force: true }))
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  return (name = '') => join(folder, name)
}

export function graphite(args, options) {
  return spawnSync(process.execPath, [CLI, ...args], { encoding: 'utf8', ...options })
}

export function startGraphite(args, options) {
  return spawn(process.execPath, [CLI, ...args], options)
}

/** Runs a line of bash in which `graphite` is the command under test. */
export function bash(line, cwd) {
  const script = `set -o pipefail; graphite() { "$NODE" "$CLI" "$@"; }; ${line}`
  return spawnSync('bash', ['-c', script], {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, NODE: process.execPath, CLI },
  })
}

export async function paintWithWarnings(options) {
  const warnings = []
  const { rows } = await paint({ ...options, onWarning: (message) => warnings.push(message) })
  return { rows, warnings }
}

export const rowsOf = async (options) => (await paintWithWarnings(options)).rows

const bare = (id) => id.replace(/^Reference:\d+_Sequence:/, '')

/** Rows as FASTA input names them. */
export const withBareIds = (rows) =>
  rows.map((row) => ({ ...row, query: bare(row.query), reference: bare(row.reference) }))

export function readFasta(path) {
  const records = read(path)
    .split('>')
    .slice(1)
    .map((record) => record.split('\n'))
  return records.map(([id, ...lines]) => ({ id, bases: lines.join('') }))
}

export async function assertRefused(t, work, message, kind = 'data') {
  const error = await t.throwsAsync(work, { name: 'GraphiteError', message })
  t.is(error.kind, kind)
  t.notRegex(error.message, /\n/)
}
