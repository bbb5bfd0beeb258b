// Says what lies under the pointer.
import { number } from '../../wording.js'
import { blocksIn } from '../model.js'
import type { Block, PlotData } from '../model.js'
import { byId, element, muted } from './dom.js'
import type { Hover } from './tracks.js'

const OFFSET = 14

const range = (start: number, end: number): string => `${number(start + 1)}–${number(end)}`

export function showTooltip(hover: Hover | undefined, data: PlotData): void {
  const tooltip = byId('tooltip')
  tooltip.hidden = !hover
  if (!hover) return
  tooltip.replaceChildren(
    ...facts(hover, data).map(([name, value]) => element('div', muted(`${name} `), value)),
  )
  const { clientX, clientY } = hover.event
  const beside = (pointer: number, size: number, room: number): string =>
    `${pointer + OFFSET + size > room ? Math.max(0, pointer - OFFSET - size) : pointer + OFFSET}px`
  // Measured at the left edge, where the text has room not to wrap.
  tooltip.style.left = '0'
  tooltip.style.top = beside(clientY, tooltip.offsetHeight, innerHeight)
  tooltip.style.left = beside(clientX, tooltip.offsetWidth, innerWidth)
}

function facts({ track, from, to }: Hover, { references, sources }: PlotData): [string, string][] {
  const overlap = ([start, end]: Block): number => Math.min(end, to) - Math.max(start, from)
  const [block] = blocksIn(track, from, to).toSorted((a, b) => overlap(b) - overlap(a))
  if (!block)
    return [
      ['Query', track.name.full],
      ['Unpainted at', number(Math.floor(from) + 1)],
    ]
  const [start, end, reference, isReverse, referenceStart, memLength] = block
  const { name, source } = references[reference]
  return [
    ['Query', track.name.full],
    ['Positions', range(start, end)],
    ['Source', sources[source].full],
    ...(name === sources[source].full ? [] : [['Reference', name] as [string, string]]),
    ['Reference positions', range(referenceStart, referenceStart + end - start)],
    ['Strand', isReverse ? '−' : '+'],
    ['MEM length', number(memLength)],
  ]
}
