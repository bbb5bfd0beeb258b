import { LIMITS } from './limits.js'
import { withMinLength } from './matching/matches.js'
import { checkMergeOptions } from './options.js'
import { combine } from './partial/combine.js'
import { run } from './run.js'
import type { MergeOptions, Painting } from './types.js'

/** Joins the shards of a run, or runs of the same queries against different collections. */
export async function merge(options: MergeOptions): Promise<Painting> {
  checkMergeOptions(options)
  return run(options, LIMITS, async (_, context) =>
    withMinLength(await combine(options.parts, context), options.minLength),
  )
}
