// Finds the paths in a chunk of a graph file. The engine reads their steps.
import { atLine, dataError } from '../errors.js'
import { quoted } from '../wording.js'
import { NEWLINE } from './byte-stream.js'
import type { Chunk } from './chunks.js'
import { firstWord, initials, linesOf } from './lines.js'
import type { SequenceRecord } from './batch.js'
import type { Source } from './source.js'

export const NOT_DE_BRUIJN =
  'this is not a de Bruijn graph with paths; build one with Cuttlefish 2.2 (-f 1, 2 or 3), or give FASTA with -f'
const CUT = 'the line is cut; copy or build the graph again'

const NOT_COMMENTS = initials(/[^#]/)
/** All but comments and the records that hold no path. */
const GFA_PATHS = initials(/[^#HSLEGFUCJ]/)

/** The fields of the records that no other code reads, and so could be cut unnoticed. */
const WHOLE_GFA_LINE = /^(L(\s+\S+){4}\s+(\*|\S*[A-Z=])|E(\s+\S+){8}|[^LE]\s.*|#.*)(\s|$)/

export function tilingPaths(chunk: Chunk, { name }: Source): SequenceRecord[] {
  const { bytes } = chunk
  return linesOf(chunk, NOT_COMMENTS).map((line) => {
    const id = firstWord(bytes, line.start, line.end).word
    // Only a newline shows that a line is whole, unless it ends as every path does.
    if (line.end === bytes.length && !/[+-]\r?$|\r$/.test(bytes.toString('latin1', line.end - 2))) {
      throw dataError(atLine(name, line.line), CUT)
    }
    if (/^\d+[+-]$/.test(id)) {
      const cause = `the line starts with the step ${quoted(id)} and not with an id; put each path on one line`
      throw dataError(atLine(name, line.line), cause)
    }
    return { id, ...line }
  })
}

export function gfaPaths(chunk: Chunk, { name }: Source): SequenceRecord[] {
  const { bytes } = chunk
  if (bytes.at(-1) !== NEWLINE) {
    const { start, end, line } = linesOf(chunk, NOT_COMMENTS).at(-1) ?? { start: 0, end: 0, line: 0 }
    const text = bytes.toString('latin1', start, Math.min(end, start + 4000))
    if (end === bytes.length && !WHOLE_GFA_LINE.test(text)) throw dataError(atLine(name, line), CUT)
  }
  return linesOf(chunk, GFA_PATHS).map((line) => {
    const place = atLine(name, line.line)
    const { word: type, end } = firstWord(bytes, line.start, line.end)
    if (type === 'W') throw dataError(place, `it has walks (W lines), so ${NOT_DE_BRUIJN}`)
    if (type !== 'P' && type !== 'O') {
      throw dataError(place, `${quoted(type)} starts no GFA record; copy or build the graph again`)
    }
    const id = firstWord(bytes, end, line.end).word
    if (id === '') throw dataError(place, CUT)
    return { id, ...line }
  })
}
