// Cuts an input into chunks of whole lines or whole FASTA records.
import { atLine, dataError } from '../errors.js'
import { addon } from '../native/addon.js'
import { number } from '../wording.js'
import { fill, NEWLINE } from './byte-stream.js'
import type { ByteStream } from './byte-stream.js'
import type { Source } from './source.js'
import { decode, openText } from './text.js'

const HEADER_MARK = 0x3e

export type Unit = 'line' | 'record'

export interface Chunk {
  bytes: Buffer
  /** The 1-based number of its first line. */
  line: number
  /** Hands the memory back, once neither this thread nor a worker reads it. */
  release(): void
}

/** Reused, since the garbage collector would let dead chunks pile up. */
const spares: WeakRef<Buffer>[] = []

function obtain(length: number): Buffer {
  while (spares.length > 0) {
    const spare = spares.pop()?.deref()
    if (spare && spare.length >= length) return spare
  }
  return Buffer.allocUnsafeSlow(length)
}

/** Reads to the end of `stream`, and closes it. */
export async function* readChunks(stream: ByteStream, source: Source, unit: Unit): AsyncGenerator<Chunk> {
  const { chunkBytes, recordBytes } = source.context.limits
  let buffer = obtain(2 * chunkBytes)
  let [filled, line] = [0, 1]
  try {
    for (let hasEnded = false; !hasEnded;) {
      if (filled + chunkBytes > buffer.length) {
        const larger = Buffer.allocUnsafeSlow(Math.min(2 * buffer.length, recordBytes + chunkBytes))
        buffer.copy(larger, 0, 0, filled)
        buffer = larger
      }
      const searched = filled
      filled += await fill(stream, buffer.subarray(filled, filled + chunkBytes))
      hasEnded = filled < searched + chunkBytes
      const end = hasEnded ? filled : lastBoundary(buffer.subarray(0, filled), searched, unit)
      if (end === 0 && filled > recordBytes) {
        const remedy = 'split the sequence, or check that the file has its line ends'
        throw dataError(
          atLine(source.name, line),
          `the ${unit} passes the limit of ${number(recordBytes)} bytes; ${remedy}`,
        )
      }
      if (end === 0) continue

      const full = buffer
      if (!hasEnded) full.copy((buffer = obtain(2 * chunkBytes)), 0, end, filled)
      filled -= end
      const chunk = { bytes: full.subarray(0, end), line, release: () => void spares.push(new WeakRef(full)) }
      line += addon().countByte(chunk.bytes, NEWLINE)
      yield chunk
    }
  } finally {
    stream.close()
  }
}

/** Where the last unit starts, looking no further back than `from`. 0 if none does. */
function lastBoundary(bytes: Buffer, from: number, unit: Unit): number {
  const mark = unit === 'line' ? NEWLINE : HEADER_MARK
  for (let end = bytes.length; ;) {
    const found = bytes.subarray(from, end).lastIndexOf(mark)
    if (found < 0) return 0
    end = from + found
    if (unit === 'line') return end + 1
    if (bytes[end - 1] === NEWLINE) return end
  }
}

/** Far more than a line of any list, and less than a string can hold. */
const LONGEST_TEXT_CHUNK = 1 << 28

/** The lines of a list or a table, without their ends. */
export async function* readLines(source: Source): AsyncGenerator<string[]> {
  for await (const { bytes, line, release } of readChunks(await openText(source), source, 'line')) {
    if (bytes.length > LONGEST_TEXT_CHUNK) {
      throw dataError(
        atLine(source.name, line),
        'the line is far too long for a list; check that this is the right file',
      )
    }
    const lines = decode(bytes).split(/\r*\n|\r/)
    release()
    yield lines.at(-1) === '' ? lines.slice(0, -1) : lines
  }
}

export async function readAllLines(source: Source): Promise<string[]> {
  const groups: string[][] = []
  for await (const lines of readLines(source)) groups.push(lines)
  return groups.flat()
}
