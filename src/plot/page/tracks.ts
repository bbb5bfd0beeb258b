// The tracks, their names and the axis. Only what is in view is drawn, so any number stay quick.
import { scaleLinear } from 'd3-scale'
import type { ScaleLinear } from 'd3-scale'
import { select } from 'd3-selection'
import { zoom, zoomIdentity, zoomTransform } from 'd3-zoom'

import { OUTLINE } from '../colours.js'
import type { Colouring } from '../colours.js'
import { longestTrack, tickLabels } from '../model.js'
import type { Track } from '../model.js'
import { patchesOf } from '../patches.js'
import { byId, element } from './dom.js'

const PITCH = 22
const THICKNESS = 15
/** The fewest bases in view. */
const CLOSEST = 40
const PIXELS_PER_TICK = 130

/** The bases under the pointer. */
export interface Hover {
  track: Track
  from: number
  to: number
  event: MouseEvent
}

export class TrackView {
  private readonly canvas = byId<HTMLCanvasElement>('tracks')
  private readonly scroller = byId('scroller')
  private readonly zooming = zoom<HTMLCanvasElement, unknown>()
  private tracks: Track[] = []
  private colouring: Colouring | undefined
  private isDrawPending: boolean = false

  constructor(private readonly onHover: (hover: Hover | undefined) => void) {
    const canvas = select(this.canvas).call(this.zooming.on('zoom', () => this.drawSoon()))
    byId('zoom-in').addEventListener('click', () => this.zooming.scaleBy(canvas, 2))
    byId('zoom-out').addEventListener('click', () => this.zooming.scaleBy(canvas, 0.5))
    byId('zoom-reset').addEventListener('click', () => this.resetZoom())
    this.scroller.addEventListener('scroll', () => this.drawSoon())
    new ResizeObserver(() => this.drawSoon()).observe(this.scroller)
    this.canvas.addEventListener('mousemove', (event) => onHover(this.under(event)))
    this.canvas.addEventListener('mouseleave', () => onHover(undefined))
  }

  show(tracks: Track[], colouring: Colouring): void {
    this.tracks = tracks
    this.colouring = colouring
    byId('spacer').style.height = `${tracks.length * PITCH}px`
    this.scroller.scrollTop = 0
    this.zooming.scaleExtent([1, Math.max(1, longestTrack(tracks) / CLOSEST)])
    this.resetZoom()
  }

  private resetZoom(): void {
    this.zooming.transform(select(this.canvas), zoomIdentity)
  }

  /** From bases to pixels. */
  private scale(): ScaleLinear<number, number> {
    const whole = scaleLinear([0, longestTrack(this.tracks)], [0, this.canvas.clientWidth])
    return zoomTransform(this.canvas).rescaleX(whole)
  }

  private under(event: MouseEvent): Hover | undefined {
    const track = this.tracks[Math.floor((event.offsetY + this.scroller.scrollTop) / PITCH)]
    const [from, to] = [event.offsetX, event.offsetX + 1].map(this.scale().invert)
    return track && from < track.length ? { track, from, to, event } : undefined
  }

  private drawSoon(): void {
    this.onHover(undefined)
    if (this.isDrawPending) return
    this.isDrawPending = true
    requestAnimationFrame(() => {
      this.isDrawPending = false
      this.draw()
    })
  }

  private draw(): void {
    const { clientHeight: height, scrollTop } = this.scroller
    byId('window').style.height = this.canvas.style.height = `${height}px`
    const width = this.canvas.clientWidth
    this.zooming.translateExtent([
      [0, 0],
      [width, height],
    ])
    const first = Math.floor(scrollTop / PITCH)
    const inView = this.tracks.slice(first, Math.ceil((scrollTop + height) / PITCH))
    const top = first * PITCH - scrollTop
    this.drawAxis(width)
    this.drawNames(inView, top)
    this.drawTracks(inView, top, width, height)
  }

  private drawAxis(width: number): void {
    const x = this.scale()
    const ticks = x.ticks(width / PIXELS_PER_TICK).filter(Number.isInteger)
    const labels = tickLabels(ticks).map((text, at) => {
      const label = element('span', text)
      label.style.left = `${x(ticks[at])}px`
      return label
    })
    byId('axis').style.width = `${width}px`
    byId('axis').replaceChildren(...labels)
  }

  private drawNames(tracks: Track[], top: number): void {
    const names = byId('names')
    Object.assign(names.style, { marginTop: `${top}px`, lineHeight: `${PITCH}px` })
    names.replaceChildren(
      ...tracks.map(({ name }) => Object.assign(element('div', name.short), { title: name.full })),
    )
  }

  private drawTracks(tracks: Track[], top: number, width: number, height: number): void {
    const pixels = (length: number): number => Math.round(length * devicePixelRatio)
    Object.assign(this.canvas, { width: pixels(width), height: pixels(height) })
    const pen = this.canvas.getContext('2d') as CanvasRenderingContext2D
    const x = this.scale()
    const [from, to] = x.domain()
    pen.strokeStyle = OUTLINE
    tracks.forEach((track, at) => {
      const y = pixels(top + at * PITCH + (PITCH - THICKNESS) / 2)
      for (const patch of patchesOf(track, this.colouring as Colouring, from, to, pixels(width))) {
        const [upper, lower] = [patch.top, patch.bottom].map((share) => pixels(share * THICKNESS))
        pen.fillStyle = patch.colour
        pen.fillRect(patch.left, y + upper, patch.right - patch.left, lower - upper)
      }
      const [left, right] = [Math.max(-2, x(0)), Math.min(width + 2, x(track.length))].map(pixels)
      if (right >= left)
        pen.strokeRect(left + 0.5, y + 0.5, Math.max(0, right - left - 1), pixels(THICKNESS) - 1)
    })
  }
}
