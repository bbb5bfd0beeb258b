export { GraphiteError } from './errors.js'
export { merge } from './merge.js'
export { paint } from './paint.js'
export type { Format, MergeOptions, Painting, PaintOptions, Progress, Row, Share } from './types.js'
