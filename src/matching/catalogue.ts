// Every sequence of a collection, and the names that each goes by.
import { basename } from 'node:path'

export interface InputFile {
  path: string
  /** For a graph: the FASTA files that its `Reference:<n>` numbers stand for, if known. */
  builtFrom?: string[]
}

const CUTTLEFISH_PREFIX = /^(Reference:(\d+))_Sequence:/

export function bareId(id: string): string {
  return id.replace(CUTTLEFISH_PREFIX, '')
}

/** `Reference:<n>` and n, for an id that Cuttlefish made. */
export function cuttlefishInput(id: string): { name: string; number: number } | undefined {
  const found = CUTTLEFISH_PREFIX.exec(id)
  return found ? { name: found[1], number: Number(found[2]) } : undefined
}

/** Drops a compression's extension and one more, so that the dot in an accession stays. */
export function withoutExtensions(path: string): string {
  return path.replace(/\.b?gz$/i, '').replace(/(?<=[^/\\])\.[a-z]\w*$/i, '')
}

/** Arrays run by a sequence's index minus one. */
export class Catalogue {
  readonly ids: string[] = []
  /** The 0-based place in `files`. */
  readonly fileOf: number[] = []
  /** In bases. 0 for a sequence that was not scanned. */
  readonly lengths: number[] = []
  /** The indices of the sequences with a gap of unknown length. */
  readonly gapped = new Set<number>()
  private readonly stems: string[]

  constructor(readonly files: InputFile[]) {
    const stemOf = (path: string): string => (path === '-' ? 'stdin' : withoutExtensions(basename(path)))
    const uses = new Map<string, number>()
    for (const path of new Set(files.map((file) => file.path))) {
      uses.set(stemOf(path), (uses.get(stemOf(path)) ?? 0) + 1)
    }
    // Assemblers give every result the same file name, and then only the folder tells them apart.
    const distinct = (path: string): string =>
      uses.get(stemOf(path)) === 1 ? stemOf(path) : withoutExtensions(path)
    this.stems = files.map(({ path }) => distinct(path).replace(/[\t\r\n]/g, ' '))
  }

  get count(): number {
    return this.ids.length
  }

  add(id: string, file: number, length: number = 0): void {
    this.ids.push(id)
    this.fileOf.push(file)
    this.lengths.push(length)
  }

  /** All that a list may call a sequence. */
  aliases(index: number): string[] {
    const id = this.ids[index - 1]
    return [id, bareId(id), this.qualified(index)]
  }

  /** What some sequences are called in the output. */
  names(indices: number[]): string[] {
    const firstFile = new Map(indices.map((index) => [this.ids[index - 1], this.fileOf[index - 1]]))
    const inSeveralFiles = new Set<string>()
    this.ids.forEach((id, at) => {
      if ((firstFile.get(id) ?? this.fileOf[at]) !== this.fileOf[at]) inSeveralFiles.add(id)
    })
    return indices.map((index) =>
      inSeveralFiles.has(this.ids[index - 1]) ? this.qualified(index) : this.ids[index - 1],
    )
  }

  private qualified(index: number): string {
    return `${this.stems[this.fileOf[index - 1]]}#${this.ids[index - 1]}`
  }
}
