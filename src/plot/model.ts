// What a plot shows. The figure and the page both draw from this, so it needs neither Node nor a DOM.

export interface PlotData {
  sources: Name[]
  /** `source` is a place in `sources`. */
  references: { name: string; source: number }[]
  tracks: Track[]
}

export interface Name {
  full: string
  /** Without Cuttlefish's prefix, where the name is clear without it. */
  short: string
}

export interface Track {
  name: Name
  length: number
  /** By start. They do not overlap. */
  blocks: Block[]
  /** By bases descending. */
  shares: [source: number, bases: number][]
}

/** Positions are 0-based, and `reference` is a place in `references`. */
export type Block = [
  start: number,
  end: number,
  reference: number,
  isReverse: 0 | 1,
  referenceStart: number,
  memLength: number,
]

export function longestTrack(tracks: Track[]): number {
  return tracks.reduce((longest, { length }) => Math.max(longest, length), 1)
}

/** The blocks that overlap a range. */
export function blocksIn({ blocks }: Track, from: number, to: number): Block[] {
  const firstWhere = (holds: (block: Block) => boolean): number => {
    let [low, high] = [0, blocks.length]
    while (low < high) {
      const middle = (low + high) >>> 1
      if (holds(blocks[middle])) high = middle
      else low = middle + 1
    }
    return low
  }
  return blocks.slice(
    firstWhere(([, end]) => end > from),
    firstWhere(([start]) => start >= to),
  )
}

/** Labels for the ticks of a base axis, all in one unit. */
export function tickLabels(ticks: number[]): string[] {
  const step = ticks.length > 1 ? ticks[1] - ticks[0] : 1
  const [size, unit] =
    step >= 1e5 && (ticks.at(-1) ?? 0) >= 1e6 ? [1e6, 'Mb'] : step >= 500 ? [1e3, 'kb'] : [1, 'bp']
  return ticks.map((tick) => (tick === 0 ? '0' : `${(tick / size).toLocaleString('en')} ${unit}`))
}
