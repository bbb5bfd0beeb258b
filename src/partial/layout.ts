// Version 1 of the partial format, which docs/formats.md defines. Users store these files, so a
// change needs a new version, and a reader for this one.
import type { InputFile } from '../matching/catalogue.js'
import type { Fingerprints, Matches, Settings } from '../matching/matches.js'

export const MAGIC = 'graphite-partial'
export const VERSION = 1
export const HASH = 'sha256'

export interface Header extends Settings, Fingerprints {
  shard: Matches['shard']
  /** In the whole collection. */
  sequenceCount: number
  /** In this shard. */
  referenceCount: number
}

export type SequenceLine = [
  'S',
  index: number,
  file: number,
  id: string,
  length: number,
  hasUnmarkedGap: boolean,
]

/** Each line between the first and the last, as JSON. */
export type Line =
  | ['H', Header]
  | ['F', InputFile]
  | ['Q', name: string, length: number, hasUnmarkedGap: boolean, digest: string]
  | SequenceLine
  | ['M', ...mem: number[]]
