// The engine's rows, with names in place of numbers.
import type { Context } from '../context.js'
import type { Labels } from '../matching/labels.js'
import { MEM, MEM_WIDTH } from '../matching/matches.js'
import type { Matches, Query } from '../matching/matches.js'
import { addon } from '../native/addon.js'

export interface Reference {
  /** 1-based. */
  index: number
  name: string
  length: number
  /** Its group's label, else its name. */
  source: string
}

/** A stretch of a query that went to one MEM. Positions are 0-based, and ends exclusive. */
export interface Stretch {
  query: Query
  start: number
  end: number
  memLength: number
  reference: Reference
  strand: '+' | '-'
  /** On the forward strand. */
  referenceStart: number
  referenceEnd: number
}

/** The layout of graphite-core's `Row`: a MEM, then these. */
const ROW = { start: MEM_WIDTH, end: MEM_WIDTH + 1 } as const
export const ROW_WIDTH = MEM_WIDTH + 2

/** The references that hold a MEM, by index. */
export function winningReferences({ mems, catalogue }: Matches, labels: Labels): Map<number, Reference> {
  const winners = new Set<number>()
  for (let at = 0; at < mems.length; at += MEM_WIDTH) winners.add(mems[at + MEM.reference])
  const indices = [...winners].toSorted((a, b) => a - b)
  const names = catalogue.names(indices)
  return new Map(
    indices.map((index, at) => {
      const name = names[at]
      return [index, { index, name, length: catalogue.lengths[index - 1], source: labels[index - 1] ?? name }]
    }),
  )
}

export class Stretches implements Iterable<Stretch> {
  private constructor(
    private readonly rows: Uint32Array,
    readonly queries: Query[],
    private readonly references: Map<number, Reference>,
  ) {}

  /** Gives each `width`-mer to its best MEM: with k these are the rows, and with 1 none overlap. */
  static async paint(
    { mems, queries }: Matches,
    references: Map<number, Reference>,
    width: number,
    context: Context,
  ): Promise<Stretches> {
    const rows = await context.unlessAborted(addon().paintRows(context.workers, mems, width))
    return new Stretches(rows, queries, references)
  }

  get count(): number {
    return this.rows.length / ROW_WIDTH
  }

  *[Symbol.iterator](): Generator<Stretch> {
    const { rows } = this
    for (let at = 0; at < rows.length; at += ROW_WIDTH) {
      const start = rows[at + ROW.start]
      const end = rows[at + ROW.end]
      const memStart = rows[at + MEM.start]
      const memLength = rows[at + MEM.length]
      const isReverse = rows[at + MEM.reverse] === 1
      const referenceStart =
        rows[at + MEM.referenceStart] + (isReverse ? memStart + memLength - end : start - memStart)
      yield {
        query: this.queries[rows[at + MEM.query]],
        start,
        end,
        memLength,
        reference: this.references.get(rows[at + MEM.reference]) as Reference,
        strand: isReverse ? '-' : '+',
        referenceStart,
        referenceEnd: referenceStart + end - start,
      }
    }
  }

  /** Every query in order, painted or not. */
  *byQuery(): Generator<[Query, Stretch[]]> {
    const stretches = this[Symbol.iterator]()
    let next = stretches.next()
    for (const query of this.queries) {
      const own: Stretch[] = []
      for (; !next.done && next.value.query === query; next = stretches.next()) own.push(next.value)
      yield [query, own]
    }
  }
}
