// One pass over a collection, which numbers its sequences.
import type { Context } from '../context.js'
import { dataError } from '../errors.js'
import { progressMeter } from '../input/collection.js'
import type { Batch } from '../input/batch.js'
import type { Collection } from '../input/collection.js'
import type { Encoded } from '../native/binding.js'
import { Catalogue } from './catalogue.js'

export class Passes {
  readonly catalogue: Catalogue
  private isCatalogued: boolean = false

  constructor(
    readonly collection: Collection,
    readonly context: Context,
  ) {
    const { sources, builtFrom } = collection
    this.catalogue = new Catalogue(sources.map(({ path }) => ({ path, builtFrom })))
  }

  /** Yields each batch with the 1-based index of its first record. */
  async *read(stage: 'reading' | 'scanning', willRepeat: boolean): AsyncGenerator<[Batch, number]> {
    const { catalogue, collection } = this
    const fractionAt = progressMeter(collection)
    const changed = (name: string): Error =>
      dataError(name, 'it changed while it was read; run again once it is whole')
    let count = 0
    for await (const batch of collection.batches(willRepeat)) {
      const first = count + 1
      for (const { id } of batch.records) {
        if (!this.isCatalogued) catalogue.add(id, batch.file)
        if (catalogue.ids[count++] !== id) throw changed(batch.source.name)
      }
      this.context.progress(stage, fractionAt(batch))
      yield [batch, first]
    }
    if (count < catalogue.count) throw changed(collection.sources[catalogue.fileOf[count]].name)
    if (count === 0)
      throw dataError(collection.sources[0].name, 'there are no sequences; give FASTA files that hold some')
    this.isCatalogued = true
  }
}

const REMARK = { unmarkedGap: 1, rna: 2 }

/** Warns of what needs no more context, and says whether the record has an unmarked gap. */
export function takeRemark({ remark }: Encoded, { source }: Batch): boolean {
  if (remark === REMARK.rna) {
    source.context.warn(
      `${source.name}: it looks like RNA, and U matches nothing; convert it, e.g. with seqkit seq --rna2dna`,
    )
  }
  return remark === REMARK.unmarkedGap
}
