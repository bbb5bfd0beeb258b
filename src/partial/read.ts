// Reads a partial, and refuses one that is cut or changed.
import { createHash } from 'node:crypto'

import { atLine, dataError } from '../errors.js'
import { readLines } from '../input/chunks.js'
import type { Source } from '../input/source.js'
import type { InputFile } from '../matching/catalogue.js'
import type { Query } from '../matching/matches.js'
import { HASH, MAGIC, VERSION } from './layout.js'
import type { Header, Line, SequenceLine } from './layout.js'

export interface Part extends Header {
  /** The file, for messages. */
  name: string
  files: InputFile[]
  queries: Query[]
  sequences: SequenceLine[]
  mems: Uint32Array
}

const REMEDY = 'copy it again, or run its shard again'

export async function readPartial(source: Source): Promise<Part> {
  const { name } = source
  const hash = createHash(HASH)
  const part = { name, files: [] as InputFile[], queries: [] as Query[], sequences: [] as SequenceLine[] }
  const mems: number[] = []
  let header: Header | undefined
  let [lineNumber, hasEnded] = [0, false]

  for await (const lines of readLines(source)) {
    for (const text of lines) {
      const line = parse(text)
      if (++lineNumber === 1) {
        checkVersion(line, name)
      } else if (hasEnded) {
        if (text.trim())
          throw dataError(atLine(name, lineNumber), 'text follows the end; give each partial as its own file')
      } else if (line?.[0] === 'E') {
        hasEnded = true
        if (line[1] !== hash.digest('hex'))
          throw dataError(name, `its checksum is wrong, so it was changed; ${REMEDY}`)
      } else {
        hash.update(`${text}\n`)
        const known = line as Line | undefined
        if (known?.[0] === 'M') mems.push(...(known.slice(1) as number[]))
        else if (known?.[0] === 'S') part.sequences.push(known)
        else if (known?.[0] === 'F') part.files.push(known[1])
        else if (known?.[0] === 'H') header = known[1]
        else if (known?.[0] === 'Q')
          part.queries.push({ name: known[1], length: known[2], hasUnmarkedGap: known[3], digest: known[4] })
        else throw dataError(atLine(name, lineNumber), `the line is cut or damaged; ${REMEDY}`)
      }
    }
  }
  if (!hasEnded || !header) throw dataError(name, `the partial is cut short; ${REMEDY}`)
  return { ...header, ...part, mems: Uint32Array.from(mems) }
}

function parse(text: string): unknown[] | undefined {
  try {
    const line: unknown = JSON.parse(text)
    return Array.isArray(line) ? line : undefined
  } catch {
    return undefined
  }
}

function checkVersion(line: unknown[] | undefined, name: string): void {
  if (line?.[0] !== MAGIC)
    throw dataError(atLine(name, 1), 'this is not a partial; write one with --format partial')
  if (line[1] !== VERSION) {
    throw dataError(
      atLine(name, 1),
      `this is a partial of version ${line[1]}, and ${VERSION} is the newest known here; upgrade Graphite`,
    )
  }
}
