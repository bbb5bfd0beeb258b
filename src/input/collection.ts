// What a graph and a set of FASTA files have in common: records that stream past, in batches.
import { atLine, dataError } from '../errors.js'
import { addon } from '../native/addon.js'
import type { Batch as NativeBatch, InputFault, Painter } from '../native/binding.js'
import { NEWLINE } from './chunks.js'
import type { Chunk } from './chunks.js'
import type { Source } from './source.js'
import { decode } from './text.js'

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

export interface Collection {
  readonly kind: 'graph' | 'fasta'
  readonly sources: Source[]
  /** The FASTA files that a graph was built from, where its `.json` lists them. */
  readonly builtFrom?: string[]
  /** One pass over all sequences. The caller releases each batch. */
  batches(willRepeat: boolean): AsyncGenerator<Batch>
  /** A graph must have had one whole pass, in which it learns its nodes. */
  createPainter(k: number | undefined, hasFastaQueries: boolean): Promise<{ painter: Painter; k: number }>
}

/** How much of a pass is done when `batch` has been read, unless there is a pipe to read. */
export function progressMeter({ sources }: Collection): (batch: Batch) => number | undefined {
  let total = 0
  const before = sources.map(({ size = NaN }) => (total += size) - size)
  return ({ file, source }) => (total > 0 ? Math.min(1, (before[file] + source.position) / total) : undefined)
}

/** A table for `linesOf`, from the first characters that are wanted. */
export function initials(pattern: RegExp): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, byte) => Number(pattern.test(String.fromCharCode(byte))))
}

/** The lines of a chunk that start with a wanted character. */
export function linesOf(chunk: Chunk, wanted: Uint8Array): Omit<SequenceRecord, 'id'>[] {
  const found = addon().findLines(chunk.bytes, wanted)
  const lines = []
  for (let at = 0; at < found.length; at += 3) {
    lines.push({ start: found[at], end: found[at + 1], line: chunk.line + found[at + 2] })
  }
  return lines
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

/** The first word of some bytes, and where it ends. */
export function firstWord(bytes: Buffer, from: number, to: number): { word: string; end: number } {
  let start = from
  while (start < to && bytes[start] <= 0x20) start++
  let end = start
  while (end < to && bytes[end] > 0x20) end++
  return { word: decode(bytes.subarray(start, end)), end }
}
