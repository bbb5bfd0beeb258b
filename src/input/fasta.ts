// A collection of FASTA files.
import { existsSync } from 'node:fs'
import { dirname, resolve } from 'node:path'

import type { Context } from '../context.js'
import { atLine, dataError } from '../errors.js'
import { addon } from '../native/addon.js'
import { quoted } from '../wording.js'
import { readAllLines, readChunks } from './chunks.js'
import type { Chunk } from './chunks.js'
import { firstWord, initials, linesOf } from './lines.js'
import type { Batch, SequenceRecord } from './batch.js'
import type { Collection } from './collection.js'
import { contentOf, describe } from './content.js'
import { Source } from './source.js'
import { HEAD_BYTES, openText } from './text.js'

const DEFAULT_K = 31
const HEADERS = initials(/>/)
const NOT_COMMENTS = initials(/[^;#]/)

export function fastaCollection(paths: string[], context: Context): Collection {
  const sources = paths.map((path) => new Source(path, context))
  return {
    kind: 'fasta',
    sources,
    async *batches(willRepeat) {
      for (const [file, source] of sources.entries()) yield* readFasta(source, file, willRepeat)
    },
    createPainter: async (k = DEFAULT_K) => ({ painter: addon().Painter.forFasta(context.workers, k), k }),
  }
}

async function* readFasta(source: Source, file: number, willRepeat: boolean): AsyncGenerator<Batch> {
  let count = 0
  for await (const chunk of readChunks(await openText(source, willRepeat), source, 'record')) {
    const records = recordsOf(chunk, source)
    count += records.length
    yield { ...chunk, source, file, records }
  }
  if (count === 0) source.context.warn(`${source.name}: it holds no sequences; check that the file is whole`)
}

function recordsOf(chunk: Chunk, { name }: Source): SequenceRecord[] {
  const { bytes } = chunk
  const headers = linesOf(chunk, HEADERS)
  const preamble = bytes.subarray(0, headers[0]?.start)
  const [stray] = preamble.length > 0 ? linesOf({ ...chunk, bytes: preamble }, NOT_COMMENTS) : []
  if (stray) {
    const content = contentOf(preamble.subarray(stray.start, stray.start + HEAD_BYTES))
    const cause = 'this is not FASTA, which starts with a header such as >id; add one, or check the file'
    throw dataError(atLine(name, stray.line), content ? describe(content) : cause)
  }
  return headers.map(({ start, end, line }, at) => {
    const { word: id } = firstWord(bytes, start + 1, end)
    if (id === '') throw dataError(atLine(name, line), 'the header has no id; write one after the ">"')
    const afterReturn = bytes.subarray(start, end).indexOf('\r') + 1
    if (afterReturn > 0 && firstWord(bytes, start + afterReturn, end).word !== '') {
      throw dataError(
        atLine(name, line),
        'line ends are mixed, and a lone CR hides a line; convert them to LF',
      )
    }
    return { id, line, start: end, end: headers[at + 1]?.start ?? bytes.length }
  })
}

/** The paths in a list. Each is looked for from the working folder, then from the list's. */
export async function readFastaList(path: string, context: Context): Promise<string[]> {
  const list = new Source(path, context)
  const paths = (await readAllLines(list)).flatMap((line, at) => {
    const listed = line.trim().replace(/^(["'])(.*)\1$/, '$2')
    if (listed === '' || listed.startsWith('#')) return []
    if (existsSync(listed)) return [listed]
    const beside = resolve(dirname(path), listed)
    if (existsSync(beside)) return [beside]
    const cause = `there is no file ${quoted(listed)}; give one path a line`
    throw dataError(atLine(list.name, at + 1), listed.startsWith('>') ? describe('fasta') : cause)
  })
  if (paths.length === 0) throw dataError(list.name, 'it lists no files; give one path a line')
  return paths
}
