// The files that Cuttlefish writes beside a graph's paths.
import { existsSync } from 'node:fs'

import { GraphiteError, usageError } from '../errors.js'
import { readAllLines } from './chunks.js'
import { Source } from './source.js'

const PATHS_EXTENSION = /\.(cf_seq|gfa[12]?)(\.b?gz)?$/i

function beside({ path }: Source, extension: string): string | undefined {
  if (!PATHS_EXTENSION.test(path)) return undefined
  const endings = ['$2', '', '.gz', '.bgz', '.xz', '.zst', '.bz2']
  return endings.map((ending) => path.replace(PATHS_EXTENSION, extension + ending)).find(existsSync)
}

export function segmentsBeside(paths: Source): string {
  const found = beside(paths, '.cf_seg')
  if (!found) throw usageError(`${paths.name}: no .cf_seg lies beside it; give the graph's nodes with -s`)
  return found
}

export interface Metadata {
  name: string
  k: number | undefined
  /** The FASTA files, in the order of their `Reference:<n>` numbers. */
  inputs: string[] | undefined
}

export async function readMetadata(paths: Source): Promise<Metadata | undefined> {
  const name = beside(paths, '.json')
  if (!name) return undefined
  const source = new Source(name, paths.context)
  try {
    const { k, input } = Object(JSON.parse((await readAllLines(source)).join('\n'))?.['parameters info'])
    const inputs = typeof input === 'string' ? input.split(', ') : undefined
    return { name, k: Number.isInteger(k) && k > 0 ? k : undefined, inputs }
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof GraphiteError)) throw error
    paths.context.warn(`${name}: it cannot be read as JSON and is ignored; copy it again, or remove it`)
    return undefined
  }
}
