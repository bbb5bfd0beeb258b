// Which source gets which colour.
import type { Name, PlotData, Track } from './model.js'

/** Okabe and Ito's palette, which stays distinct with any common colour blindness. */
const PALETTE = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#f0e442', '#222222']
const OTHER = '#c4c4c4'
export const PLAIN = '#ffffff'
export const OUTLINE = '#8c8c8c'

export interface LegendEntry {
  name: Name
  colour: string
  /** Of all bases in the tracks, as a percentage. */
  share: string
}

export class Colouring {
  /** The top sources, then "other" if there are more, and last "unpainted". */
  readonly legend: LegendEntry[]
  private readonly entryOfSource: Map<number, number>

  constructor(
    readonly data: PlotData,
    tracks: Track[],
  ) {
    const bases = new Map<number, number>()
    for (const { shares } of tracks) {
      for (const [source, count] of shares) bases.set(source, (bases.get(source) ?? 0) + count)
    }
    const ranked = [...bases].toSorted((a, b) => b[1] - a[1] || a[0] - b[0])
    const [top, rest] = [ranked.slice(0, PALETTE.length), ranked.slice(PALETTE.length)]
    const sum = (counts: [number, number][]): number => counts.reduce((total, [, count]) => total + count, 0)
    const total = tracks.reduce((all, { length }) => all + length, 0)
    const entry = (name: Name, colour: string, count: number): LegendEntry => ({
      name,
      colour,
      share: `${((100 * count) / (total || 1)).toFixed(1)}%`,
    })
    this.entryOfSource = new Map(top.map(([source], at) => [source, at]))
    this.legend = [
      ...top.map(([source, count], at) => entry(data.sources[source], PALETTE[at], count)),
      ...(rest.length > 0 ? [entry({ short: 'other', full: `${rest.length} more` }, OTHER, sum(rest))] : []),
      entry({ short: 'unpainted', full: 'unpainted' }, PLAIN, total - sum(ranked)),
    ]
  }

  colourOf(source: number): string {
    return this.legend[this.entryOf(source)].colour
  }

  /** A source's place in the legend. */
  entryOf(source: number): number {
    return this.entryOfSource.get(source) ?? PALETTE.length
  }
}
