// Finds lines and words in a chunk, without decoding the rest of it.
import { addon } from '../native/addon.js'
import type { SequenceRecord } from './batch.js'
import type { Chunk } from './chunks.js'
import { decode } from './text.js'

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

/** The first word of some bytes, and where it ends. */
export function firstWord(bytes: Buffer, from: number, to: number): { word: string; end: number } {
  let start = from
  while (start < to && bytes[start] <= 0x20) start++
  let end = start
  while (end < to && bytes[end] > 0x20) end++
  return { word: decode(bytes.subarray(start, end)), end }
}
