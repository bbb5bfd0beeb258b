// Joins partials into the matches of one run.
import type { Context } from '../context.js'
import { Source } from '../input/source.js'
import { Catalogue } from '../matching/catalogue.js'
import { MEM, MEM_WIDTH } from '../matching/matches.js'
import type { Matches } from '../matching/matches.js'
import { chained } from '../matching/references.js'
import { addon } from '../native/addon.js'
import { ROW_WIDTH } from '../output/stretches.js'
import { checkSameJob, checkWhole } from './agreement.js'
import { readPartial } from './read.js'
import type { Part } from './read.js'

export async function combine(paths: string[], context: Context): Promise<Matches> {
  const runs = await readRuns(paths, context)
  const [[first]] = runs
  const catalogue = new Catalogue(runs.flatMap(([{ files }]) => files))
  let mems: Uint32Array = new Uint32Array()
  let [filesBefore, referenceCount] = [0, 0]
  for (const parts of runs) {
    const sequencesBefore = catalogue.count
    for (const [, , file, id, length, hasUnmarkedGap] of parts
      .flatMap((part) => part.sequences)
      .toSorted((a, b) => a[1] - b[1])) {
      catalogue.add(id, filesBefore + file, length)
      if (hasUnmarkedGap) catalogue.gapped.add(catalogue.count)
    }
    for (const part of parts) {
      for (let at = MEM.reference; at < part.mems.length; at += MEM_WIDTH) part.mems[at] += sequencesBefore
      mems = await winners(mems, part, context)
      referenceCount += part.referenceCount
    }
    filesBefore += parts[0].files.length
  }
  const { k, minLength, leaveOut, queries } = first
  const collection = runs.map(([part]) => part.collection).reduce((a, b) => chained(a, b))
  const roles = runs.map(([part]) => part.roles).reduce((a, b) => chained(a, b))
  return {
    k,
    minLength,
    leaveOut,
    collection,
    roles,
    shard: { index: 1, count: 1 },
    queries,
    catalogue,
    referenceCount,
    mems,
  }
}

/** The shards of each collection, in order. Collections come as they first appear. */
async function readRuns(paths: string[], context: Context): Promise<Part[][]> {
  const byCollection = new Map<string, Part[]>()
  let first: Part | undefined
  for (const [at, source] of paths.map((path) => new Source(path, context)).entries()) {
    context.progress('reading', at / paths.length)
    const part = await readPartial(source)
    checkSameJob(part, (first ??= part))
    byCollection.set(part.collection, [...(byCollection.get(part.collection) ?? []), part])
  }
  const runs = [...byCollection.values()]
  runs.forEach(checkWhole)
  return runs.map((parts) => parts.toSorted((a, b) => a.shard.index - b.shard.index))
}

/** The MEMs that still win a k-mer once a part's are added. */
async function winners(known: Uint32Array, { mems, k }: Part, context: Context): Promise<Uint32Array> {
  const all = new Uint32Array(known.length + mems.length)
  all.set(known)
  all.set(mems, known.length)
  const rows = await context.unlessAborted(addon().paintRows(context.workers, all, k))
  const kept = new Uint32Array((rows.length / ROW_WIDTH) * MEM_WIDTH)
  return kept.map((_, at) => rows[Math.floor(at / MEM_WIDTH) * ROW_WIDTH + (at % MEM_WIDTH)])
}
