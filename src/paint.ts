import { LIMITS } from './limits.js'
import type { Limits } from './limits.js'
import { findMatches } from './matching/find-matches.js'
import { checkPaintOptions } from './options.js'
import { run } from './run.js'
import type { Painting, PaintOptions } from './types.js'

/** Finds, for each stretch of each query, the longest exact match in the collection. */
export function paint(options: PaintOptions): Promise<Painting> {
  return paintWithin(LIMITS, options)
}

export async function paintWithin(limits: Limits, options: PaintOptions): Promise<Painting> {
  checkPaintOptions(options)
  return run(options, limits, (groups, context) => findMatches(options, groups, context))
}
