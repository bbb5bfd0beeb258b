// Lists of sequence ids, as people write and save them.
import type { Context } from '../context.js'
import { atLine, dataError } from '../errors.js'
import { readAllLines } from './chunks.js'
import { describe } from './content.js'
import { Source } from './source.js'

export interface Listed {
  id: string
  /** Where it is listed, for messages. */
  place: string
  /** The 1-based indices of the sequences that it has named so far. */
  found: number[]
}

export class IdList {
  readonly entries: Listed[] = []
  private readonly byName = new Map<string, Listed[]>()

  private constructor(readonly name: string) {}

  /** `option` names a list that is not a file. */
  static async read(list: string | string[], option: string, context: Context): Promise<IdList> {
    if (typeof list !== 'string') {
      const given = new IdList(option)
      for (const id of list) given.add([id], option)
      return given
    }
    const source = new Source(list, context)
    const read = new IdList(source.name)
    let followsHeader = false
    for (const [at, line] of (await readAllLines(source)).entries()) {
      const text = line.trim()
      const place = atLine(source.name, at + 1)
      if (followsHeader && /^[ACGTN]{20,}$/i.test(text)) throw dataError(place, describe('fasta'))
      followsHeader = text.startsWith('>')
      if (!text.startsWith('#')) read.add(readings(text), place)
    }
    return read
  }

  private add(names: string[], place: string): void {
    if (names.length === 0) return
    const entry: Listed = { id: names[0], place, found: [] }
    this.entries.push(entry)
    for (const name of names) {
      const known = this.byName.get(name)
      if (known) known.push(entry)
      else this.byName.set(name, [entry])
    }
  }

  /** Whether a sequence is listed under any of its names. Call it once for each sequence. */
  claim(names: string[], index: number): boolean {
    const entries = new Set(names.flatMap((name) => this.byName.get(name) ?? []))
    for (const entry of entries) entry.found.push(index)
    return entries.size > 0
  }
}

/** The first word is the id. A name made with a file's name may also hold spaces. */
function readings(line: string): string[] {
  const quoted = /^>?\s*["'‘“](.*?)["'’”]([\s,;]|$)/.exec(line)?.[1]
  const text = (quoted ?? line).trim().replace(/^>\s*/, '')
  const [word] = text.split(/\s/)
  const withFileName = /^[^\t#]*\S#\S+/.exec(text)?.[0]
  // A spreadsheet pads a row with empty cells.
  const names = [word.replace(/[,;]+$/, ''), word, withFileName ?? word]
  return names[0] === '' ? [] : [...new Set(names)]
}
