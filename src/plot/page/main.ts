// The page's script. The filter decides which tracks the other parts show.
import { counted, number } from '../../wording.js'
import { Colouring } from '../colours.js'
import type { Name, PlotData, Track } from '../model.js'
import { byId, element, muted, swatch } from './dom.js'
import { showSummary } from './summary.js'
import { showTooltip } from './tooltip.js'
import { TrackView } from './tracks.js'

const data = JSON.parse(byId('data').textContent) as PlotData
const filter = byId<HTMLInputElement>('filter')
const view = new TrackView((hover) => showTooltip(hover, data))

function update(): void {
  const wanted = filter.value.trim().toLowerCase()
  const matching = (spelling: keyof Name): Track[] =>
    data.tracks.filter(({ name }) => name[spelling].toLowerCase().includes(wanted))
  // Every full name holds "Reference" and "Sequence", so those count only when nothing else does.
  const tracks = [matching('short'), matching('full')].find(({ length }) => length > 0) ?? []
  const colouring = new Colouring(data, tracks)
  byId('count').textContent = `${number(tracks.length)} of ${counted(data.tracks.length, 'query', 'queries')}`
  byId('legend').replaceChildren(
    ...colouring.legend.map(({ name, colour, share }) =>
      Object.assign(element('li', swatch(colour), name.short, ' ', muted(share)), { title: name.full }),
    ),
  )
  view.show(tracks, colouring)
  showSummary(tracks, colouring, data)
}

filter.addEventListener('input', update)
update()
