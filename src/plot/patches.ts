// Turns a track into rectangles, whose number depends on the width drawn and not on the rows.
import type { Colouring } from './colours.js'
import { blocksIn } from './model.js'
import type { Block, Track } from './model.js'

/** `left` and `right` count columns. `top` and `bottom` are shares of the track's thickness. */
export interface Patch {
  left: number
  right: number
  top: number
  bottom: number
  colour: string
}

/** With more blocks to a column than this, one colour for each would be noise. */
const CROWDED = 4
/** How many stacked bars span the full width. */
const BARS = 180

/** Draws the bases from `from` to `to` across `columns`. */
export function patchesOf(
  track: Track,
  colouring: Colouring,
  from: number,
  to: number,
  columns: number,
): Patch[] {
  const blocks = blocksIn(track, from, to)
  const scale = columns / (to - from)
  const trackEnd = Math.min(columns, (track.length - from) * scale)
  const isCrowded = blocks.length > CROWDED * Math.max(1, trackEnd)
  const binWidth = isCrowded ? Math.ceil(columns / BARS) : 1
  const bins = Math.max(0, Math.ceil(trackEnd / binWidth))
  const covers = coverOfBins(
    blocks,
    colouring,
    bins,
    (position) => (Math.min(to, position) - from) * (scale / binWidth),
  )

  const patches: Patch[] = []
  covers.forEach((cover, bin) => {
    const [left, right] = [bin * binWidth, Math.min((bin + 1) * binWidth, trackEnd)]
    const shares = cover.map((amount) => (amount * binWidth) / (right - left))
    if (isCrowded) {
      let top = 1
      shares.forEach((share, entry) => {
        if (share > 0)
          patches.push({
            left,
            right,
            bottom: top,
            top: (top -= share),
            colour: colouring.legend[entry].colour,
          })
      })
    } else if (shares.reduce((sum, share) => sum + share) >= 0.5) {
      const { colour } = colouring.legend[shares.indexOf(Math.max(...shares))]
      const last = patches.at(-1)
      if (last?.right === left && last.colour === colour) last.right = right
      else patches.push({ left, right, top: 0, bottom: 1, colour })
    }
  })
  return patches
}

/** How much of each bin each entry of the legend covers. */
function coverOfBins(
  blocks: Block[],
  colouring: Colouring,
  bins: number,
  binAt: (position: number) => number,
): number[][] {
  const covers = Array.from({ length: bins }, () => colouring.legend.map(() => 0))
  for (const [start, end, reference] of blocks) {
    const entry = colouring.entryOf(colouring.data.references[reference].source)
    const [left, right] = [Math.max(0, binAt(start)), Math.min(bins, binAt(end))]
    for (let bin = Math.floor(left); bin < right; bin++) {
      covers[bin][entry] += Math.min(right, bin + 1) - Math.max(left, bin)
    }
  }
  return covers
}
