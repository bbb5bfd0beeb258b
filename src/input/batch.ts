// The records of a chunk, on their way to the engine.
import { atLine, dataError } from '../errors.js'
import { addon } from '../native/addon.js'
import type { Batch as NativeBatch, InputFault } from '../native/binding.js'
import { NEWLINE } from './byte-stream.js'
import type { Chunk } from './chunks.js'
import type { Source } from './source.js'

/** A sequence in a chunk. */
export interface SequenceRecord {
  id: string
  /** The 1-based line of its id. */
  line: number
  /** The bytes that the engine reads, which begin on that line. */
  start: number
  end: number
}

export interface Batch extends Omit<Chunk, 'line'> {
  source: Source
  /** The 0-based place of `source` in the collection. */
  file: number
  records: SequenceRecord[]
}

/** A copy of the records of some batches from one source, without the bytes between them. */
export function joined(batches: Batch[]): Batch {
  const texts = batches.flatMap(({ bytes, records }) =>
    records.map(({ start, end }) => bytes.subarray(start, end)),
  )
  let end = 0
  const records = batches
    .flatMap((batch) => batch.records)
    .map((record) => ({ ...record, start: end, end: (end += record.end - record.start) }))
  return { ...batches[0], bytes: Buffer.concat(texts), records, release() {} }
}

/** Hands a batch to the engine, and turns a fault into an error that names the file and line. */
export async function submit<T>(
  { bytes, records, source }: Batch,
  work: (batch: NativeBatch) => Promise<T[] | InputFault>,
): Promise<T[]> {
  const bounds = new Uint32Array(2 * records.length)
  records.forEach(({ start, end }, at) => {
    bounds[2 * at] = start
    bounds[2 * at + 1] = end
  })
  const outcome = await work({ bytes, bounds })
  if (Array.isArray(outcome)) return outcome
  const { start, line } = records[outcome.record]
  throw faultError(source, { bytes: bytes.subarray(start), line }, outcome)
}

export function faultError(
  source: Source,
  { bytes, line }: Omit<Chunk, 'release'>,
  fault: InputFault,
): Error {
  const linesBefore = addon().countByte(bytes.subarray(0, fault.offset), NEWLINE)
  return dataError(atLine(source.name, line + linesBefore), fault.message)
}
