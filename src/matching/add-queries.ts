// Hands the queries to the engine, and lets go of their text.
import { joined, submit } from '../input/batch.js'
import type { Batch } from '../input/batch.js'
import type { Painter } from '../native/binding.js'
import type { Query } from './matches.js'
import { takeRemark } from './pass.js'
import type { Picked } from './pick-queries.js'

export async function addQueries(
  { names, batches }: Picked,
  painter: Painter,
  wantsDigests: boolean,
): Promise<Query[]> {
  const queries: Query[] = []
  for (const batch of enlarged(batches.splice(0))) {
    const { context } = batch.source
    const encoded = await context.unlessAborted(submit(batch, (text) => painter.addQueries(text)))
    const digests = wantsDigests
      ? await context.unlessAborted(submit(batch, (text) => painter.digestQueries(text)))
      : []
    encoded.forEach((query, at) => {
      const hasUnmarkedGap = takeRemark(query, batch)
      queries.push({
        name: names[queries.length],
        length: query.bases,
        hasUnmarkedGap,
        digest: digests[at] ?? '',
      })
    })
  }
  return queries
}

/** Batches go one at a time, to keep their order, so each needs records for every thread. */
function* enlarged(batches: Batch[]): Generator<Batch> {
  let [first, bytes] = [0, 0]
  for (const [at, { source, bytes: own }] of batches.entries()) {
    bytes += own.length
    const next = batches[at + 1]
    const { limits, workers } = source.context
    if (next?.source === source && bytes + next.bytes.length <= workers.threads * limits.chunkBytes) continue
    yield at === first ? batches[at] : joined(batches.slice(first, at + 1))
    ;[first, bytes] = [at + 1, 0]
  }
}
