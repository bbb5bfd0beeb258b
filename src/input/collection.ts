// What a graph and a set of FASTA files have in common: records that stream past, in batches.
import type { Painter } from '../native/binding.js'
import type { Batch } from './batch.js'
import type { Source } from './source.js'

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
