// E-MEM as a peer. It lists all MEMs between two FASTA files, and paints nothing.
import { spawnSync } from 'node:child_process'
import { createReadStream, createWriteStream, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { finished } from 'node:stream/promises'
import { createGunzip } from 'node:zlib'

/** @returns {boolean} */
export function hasEmem() {
  return spawnSync('e-mem').error === undefined
}

/** @param {string} path @returns {AsyncIterable<string>} */
function linesOf(path) {
  const file = createReadStream(path)
  return createInterface({
    input: path.endsWith('.gz') ? file.pipe(createGunzip()) : file,
    crlfDelay: Infinity,
  })
}

/**
 * Splits the collection into references and queries, which is not timed.
 * @param {import('./contenders.mjs').Dataset} dataset @param {number} threads @param {string} scratch
 * @returns {Promise<import('./contenders.mjs').Contender>}
 */
export async function emem({ fasta = [], queries, k }, threads, scratch) {
  const [referenceFile, queryFile, out] = ['references.fa', 'queries.fa', 'e-mem.txt'].map((name) =>
    join(scratch, name),
  )
  const [toReferences, toQueries] = [referenceFile, queryFile].map((path) => createWriteStream(path))
  const lengths = new Map(
    readFileSync(queries, 'utf8')
      .split(/\s+/)
      .map((id) => [id, 0]),
  )
  let id = ''
  for (const path of fasta) {
    for await (const line of linesOf(path)) {
      if (line.startsWith('>')) id = line.slice(1).split(/\s/)[0]
      const length = lengths.get(id)
      if (length !== undefined && !line.startsWith('>')) lengths.set(id, length + line.length)
      ;(length === undefined ? toReferences : toQueries).write(`${line}\n`)
    }
  }
  await Promise.all([toReferences, toQueries].map((stream) => finished(stream.end())))
  const argv = ['e-mem', '-n', '-l', `${k}`, '-b', '-t', `${threads}`, referenceFile, queryFile]
  return {
    name: `E-MEM, -t ${threads}`,
    command: { argv, stdout: out, cwd: scratch },
    compare: (ours) => compare(ours, out, lengths),
  }
}

/**
 * Each of our rows must lie in a listed MEM of the length that it reports.
 * @param {string[]} ours @param {string} listing @param {Map<string, number>} lengths @returns {Promise<string>}
 */
async function compare(ours, listing, lengths) {
  const rows = ours.map((row) => row.split('\t'))
  /** @type {Map<string, number[]>} */
  const starts = new Map(rows.map(([query, , , , length]) => [`${query} ${length}`, []]))
  let [query, isReverse] = ['', false]
  for await (const line of linesOf(listing)) {
    const fields = line.trim().split(/\s+/)
    if (fields[0] === '>') {
      ;[query, isReverse] = [fields[1], fields.at(-1) === 'Reverse']
    } else {
      const [start, length] = fields.slice(-2).map(Number)
      starts
        .get(`${query} ${length}`)
        ?.push(isReverse ? (lengths.get(query) ?? 0) - start - length + 2 : start)
    }
  }
  const found = rows.filter(([name, , start, end, length]) =>
    starts.get(`${name} ${length}`)?.some((at) => at <= Number(start) && Number(end) < at + Number(length)),
  )
  return `it lists the MEM of ${found.length} of our ${rows.length}`
}
