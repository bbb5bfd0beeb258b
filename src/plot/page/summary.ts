// The summary table, a page at a time.
import { number } from '../../wording.js'
import { PLAIN } from '../colours.js'
import type { Colouring } from '../colours.js'
import type { PlotData, Track } from '../model.js'
import { byId, element, swatch } from './dom.js'

const ROWS_PER_PAGE = 200

let remaining: Iterator<HTMLElement>
let next: IteratorResult<HTMLElement>

byId('more').addEventListener('click', addPage)

export function showSummary(tracks: Track[], colouring: Colouring, data: PlotData): void {
  remaining = rows(tracks, colouring, data)
  next = remaining.next()
  byId('summary').replaceChildren()
  addPage()
}

function addPage(): void {
  for (let added = 0; added < ROWS_PER_PAGE && !next.done; added++) {
    byId('summary').append(next.value)
    next = remaining.next()
  }
  byId('more').hidden = Boolean(next.done)
}

function* rows(tracks: Track[], colouring: Colouring, { sources }: PlotData): Generator<HTMLElement> {
  for (const { name, length, shares } of tracks) {
    const row = (colour: string, source: string, bases: number): HTMLElement =>
      element(
        'tr',
        element('td', name.short),
        element('td', swatch(colour), source),
        element('td', number(bases)),
        element('td', `${((100 * bases) / (length || 1)).toFixed(2)}%`),
      )
    for (const [source, bases] of shares) yield row(colouring.colourOf(source), sources[source].short, bases)
    yield row(
      PLAIN,
      'unpainted',
      shares.reduce((rest, [, bases]) => rest - bases, length),
    )
  }
}
