// The figure: a legend, one track for each query, and a base axis.
import { ticks } from 'd3-array'

import { Colouring, OUTLINE, PLAIN } from './colours.js'
import type { LegendEntry } from './colours.js'
import { longestTrack, tickLabels } from './model.js'
import type { Name, PlotData, Track } from './model.js'
import { patchesOf } from './patches.js'

const TRACK_WIDTH = 720
/** Two to a pixel, which is about 200 to an inch in print. */
const COLUMNS = 2 * TRACK_WIDTH
const MARGIN = 12
const FONT_SIZE = 11
const LEGEND_LINE = 17
const AXIS_HEIGHT = 24
const LONGEST_LABEL = 44
const INK = '#222222'

interface Layout {
  /** From one track to the next. */
  pitch: number
  thickness: number
  fontSize: number
  /** The bases that span the full width. */
  span: number
}

export function* formatFigure(data: PlotData): Generator<string> {
  const { tracks } = data
  const colouring = new Colouring(data, tracks)
  const pitch = Math.round(Math.min(36, Math.max(11, 480 / tracks.length)))
  const layout = {
    pitch,
    thickness: Math.round(0.75 * pitch),
    fontSize: Math.min(FONT_SIZE, pitch - 2),
    span: longestTrack(tracks),
  }
  const widestName = tracks.reduce(
    (widest, { name }) => Math.max(widest, textWidth(label(name), layout.fontSize)),
    0,
  )
  const left = Math.ceil(MARGIN + widestName + 8)
  const legend = drawLegend(colouring.legend)
  // A tall figure is read from the top, so it has its axis there too.
  const hasTopAxis = tracks.length > 30
  const top = MARGIN + legend.height + (hasTopAxis ? AXIS_HEIGHT + 6 : 8)
  const bottom = top + tracks.length * layout.pitch
  const [width, height] = [left + TRACK_WIDTH + 2 * MARGIN, bottom + AXIS_HEIGHT + MARGIN + FONT_SIZE]
  const positions = ticks(0, layout.span, 8).filter(Number.isInteger)

  yield (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" ` +
    `font-family="Helvetica, Arial, sans-serif" font-size="${FONT_SIZE}" fill="${INK}">\n` +
    `<title>Queries painted by the source of their longest exact matches</title>\n` +
    `<rect width="${width}" height="${height}" fill="${PLAIN}"/>\n` +
    `<g transform="translate(${left} ${MARGIN})">\n${legend.markup}</g>\n`
  )
  if (hasTopAxis)
    yield `<g transform="translate(${left} ${top - 4})">${drawAxis(positions, layout, -1)}</g>\n`
  for (const [at, track] of tracks.entries()) {
    yield `<g transform="translate(${left} ${top + at * layout.pitch})">${drawTrack(track, colouring, layout)}</g>\n`
  }
  yield (
    `<g transform="translate(${left} ${bottom})">${drawAxis(positions, layout, 1)}` +
    `<text x="${TRACK_WIDTH / 2}" y="${AXIS_HEIGHT + FONT_SIZE}" text-anchor="middle">Position on the query</text></g>\n</svg>\n`
  )
}

function drawLegend(entries: LegendEntry[]): { markup: string; height: number } {
  const widthOf = ({ name, share }: LegendEntry): number =>
    26 + textWidth(`${label(name)} ${share}`, FONT_SIZE)
  const columnWidth = Math.max(...entries.map(widthOf))
  const perLine = Math.max(1, Math.floor(TRACK_WIDTH / columnWidth))
  const drawn = entries.map(({ name, colour, share }, at) => {
    const [x, y] = [Math.round((at % perLine) * columnWidth), Math.floor(at / perLine) * LEGEND_LINE]
    return (
      `<g><title>${escaped(name.full)}</title>` +
      `<rect x="${x}" y="${y}" width="11" height="11" fill="${colour}" stroke="${OUTLINE}" stroke-width="0.5"/>` +
      `<text x="${x + 16}" y="${y + 9.5}">${escaped(label(name))} <tspan fill="#666666">${share}</tspan></text></g>\n`
    )
  })
  return { markup: drawn.join(''), height: Math.ceil(entries.length / perLine) * LEGEND_LINE }
}

function drawTrack(track: Track, colouring: Colouring, { thickness, fontSize, span }: Layout): string {
  const x = (column: number): number => rounded((column * TRACK_WIDTH) / COLUMNS)
  const outlines = new Map<string, string>()
  const y = (share: number): number => rounded(share * thickness)
  for (const { left, right, top, bottom, colour } of patchesOf(track, colouring, 0, span, COLUMNS)) {
    outlines.set(
      colour,
      `${outlines.get(colour) ?? ''}M${x(left)} ${y(top)}H${x(right)}V${y(bottom)}H${x(left)}z`,
    )
  }
  const width = rounded((track.length * TRACK_WIDTH) / span)
  return (
    `<title>${escaped(track.name.full)}</title>` +
    `<text x="-8" y="${rounded(thickness / 2 + 0.35 * fontSize)}" text-anchor="end" font-size="${fontSize}">${escaped(label(track.name))}</text>` +
    Array.from(outlines, ([colour, outline]) => `<path fill="${colour}" d="${outline}"/>`).join('') +
    `<rect width="${width}" height="${thickness}" fill="none" stroke="${OUTLINE}" stroke-width="0.5"/>`
  )
}

/** `side` is 1 for labels below the line, and -1 for labels above. */
function drawAxis(positions: number[], { span }: Layout, side: 1 | -1): string {
  const xs = positions.map((position) => rounded((position * TRACK_WIDTH) / span))
  const marks = xs.map((x) => `M${x} 0v${4 * side}`).join('')
  const labels = tickLabels(positions).map(
    (text, at) => `<text x="${xs[at]}" y="${side > 0 ? 16 : -8}" text-anchor="middle">${text}</text>`,
  )
  return `<path d="M0 0H${TRACK_WIDTH}${marks}" stroke="${INK}" stroke-width="0.75" fill="none"/>${labels.join('')}`
}

/** A long name loses its middle, since names tend to differ at their ends. */
function label({ short }: Name): string {
  const characters = [...short]
  if (characters.length <= LONGEST_LABEL) return short
  return [...characters.slice(0, LONGEST_LABEL / 2), '…', ...characters.slice(1 - LONGEST_LABEL / 2)].join('')
}

/** An estimate from Helvetica's widths, since no font is at hand. */
function textWidth(text: string, fontSize: number): number {
  const ems = (character: string): number => {
    if (/[ .,:;|ijlftI]/.test(character)) return 0.3
    if (/[mwMW%@]|[^ -\u04ff]/u.test(character)) return 1
    return /[A-Z]/.test(character) ? 0.74 : 0.58
  }
  return fontSize * [...text].reduce((sum, character) => sum + ems(character), 0)
}

function rounded(value: number): number {
  return Math.round(value * 100) / 100
}

/** XML has no way at all to write most control characters. */
function escaped(text: string): string {
  return text
    .replace(/[\p{Cc}\uFFFE\uFFFF]/gu, '\uFFFD')
    .replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`)
}
