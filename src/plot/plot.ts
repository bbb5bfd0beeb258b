// Gathers what a plot shows, and draws it.
import { bareId } from '../matching/catalogue.js'
import type { Reference, Stretches } from '../output/stretches.js'
import { basesBySource } from '../output/summary.js'
import { formatPage } from './html.js'
import type { Block, Name, PlotData, Track } from './model.js'
import { formatFigure } from './svg.js'

/** The stretches must not overlap. */
export function formatPlot(stretches: Stretches, kind: 'svg' | 'html'): Iterable<string> {
  const data = plotData(stretches)
  return kind === 'html' ? formatPage(data) : formatFigure(data)
}

function plotData(stretches: Stretches): PlotData {
  const sources = new Map<string, number>()
  const references = new Map<Reference, number>()
  const trackNames = shortened(stretches.queries.map(({ name }) => name))
  const tracks = Array.from(stretches.byQuery(), ([{ length }, own], at): Track => {
    const blocks = own.map(({ start, end, reference, strand, referenceStart, memLength }): Block => {
      return [start, end, placeIn(references, reference), strand === '-' ? 1 : 0, referenceStart, memLength]
    })
    const shares = basesBySource(own).map(([source, bases]): [number, number] => [
      placeIn(sources, source),
      bases,
    ])
    return { name: trackNames[at], length, blocks, shares }
  })
  return {
    tracks,
    references: Array.from(references.keys(), ({ name, source }) => ({
      name,
      source: placeIn(sources, source),
    })),
    sources: shortened([...sources.keys()]),
  }
}

function placeIn<Key>(places: Map<Key, number>, key: Key): number {
  if (!places.has(key)) places.set(key, places.size)
  return places.get(key) as number
}

function shortened(names: string[]): Name[] {
  const isClear = new Set(names.map(bareId)).size === names.length
  return names.map((full) => ({ full, short: isClear ? bareId(full) : full }))
}
