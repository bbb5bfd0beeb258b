// What a run finds, before any of it is formatted. A partial stores exactly this.
import type { PaintOptions } from '../types.js'
import type { Catalogue } from './catalogue.js'

export interface Query {
  name: string
  /** In bases. */
  length: number
  hasUnmarkedGap: boolean
  /** A checksum of its bases. Empty unless a partial is wanted. */
  digest: string
}

/** What must be the same in all partials of a merge. */
export interface Settings {
  k: number
  minLength: number
  leaveOut: NonNullable<PaintOptions['leaveOut']> | 'none'
}

/** Checksums that tell which partials are shards of one run. Empty unless a partial is wanted. */
export interface Fingerprints {
  /** Of the collection's sequences. */
  collection: string
  /** Of which of them are references, and in which groups. */
  roles: string
}

export interface Matches extends Settings, Fingerprints {
  shard: NonNullable<PaintOptions['shard']>
  queries: Query[]
  catalogue: Catalogue
  referenceCount: number
  /** `MEM_WIDTH` numbers for each MEM, in the order of `MEM`. */
  mems: Uint32Array
}

/** The layout of graphite-core's `Mem`. Positions are 0-based. */
export const MEM = { query: 0, start: 1, length: 2, reference: 3, reverse: 4, referenceStart: 5 } as const
export const MEM_WIDTH = 6

export function isInShard(index: number, shard: Matches['shard']): boolean {
  return (index - 1) % shard.count === shard.index - 1
}

/** A longer MEM always wins, so dropping short winners is the same as never finding them. */
export function withMinLength(matches: Matches, minLength: number = 0): Matches {
  if (minLength <= matches.minLength) return matches
  const { mems } = matches
  const isKept = (_: number, at: number): boolean => mems[at - (at % MEM_WIDTH) + MEM.length] >= minLength
  return { ...matches, minLength, mems: mems.filter(isKept) }
}
