// Streams the references through the engine, reading ahead while the workers scan.
import { submit } from '../input/batch.js'
import type { Batch } from '../input/batch.js'
import { addon } from '../native/addon.js'
import type { Painter } from '../native/binding.js'
import { isInShard } from './matches.js'
import type { Fingerprints, Matches } from './matches.js'
import { takeRemark } from './pass.js'
import type { Passes } from './pass.js'

export interface Roles {
  /** The group of the sequence with this index, or `undefined` if it is no reference. */
  groupOf(index: number): number | undefined
  shard: Matches['shard']
  wantsFingerprints: boolean
}

/** Beyond this, each thread gets one batch and none waits in reserve. */
const RESERVE_BYTES = 1 << 26

export async function scanReferences(
  passes: Passes,
  painter: Painter,
  { groupOf, shard, wantsFingerprints }: Roles,
): Promise<Fingerprints & { referenceCount: number }> {
  const { catalogue, context } = passes
  const { threads } = context.workers
  const fingerprints = { collection: '', roles: '' }
  const scans: { done: Promise<void>; bytes: number }[] = []
  let referenceCount = 0

  async function scan(batch: Batch, references: number[]): Promise<void> {
    const encoded = await submit(batch, (text) => painter.scan(text, Uint32Array.from(references)))
    batch.release()
    encoded.forEach((reference, at) => {
      const index = references[2 * at]
      catalogue.lengths[index - 1] = reference.bases
      if (takeRemark(reference, batch)) catalogue.gapped.add(index)
    })
  }

  const isBusy = (): boolean =>
    scans.length >= 4 * threads ||
    (scans.length >= threads && scans.reduce((sum, { bytes }) => sum + bytes, 0) > RESERVE_BYTES)

  for await (const [batch, first] of passes.read('scanning', false)) {
    const references: number[] = []
    const records = batch.records.filter(({ id, start, end }, at) => {
      const group = groupOf(first + at)
      if (wantsFingerprints) {
        const content = addon().checksum(batch.bytes.subarray(start, end))
        fingerprints.collection = chained(fingerprints.collection, `${batch.file} ${id} ${content}`)
        fingerprints.roles = chained(fingerprints.roles, String(group))
      }
      if (group === undefined || !isInShard(first + at, shard)) return false
      references.push(first + at, group)
      return true
    })
    if (records.length === 0) {
      batch.release()
      continue
    }
    referenceCount += records.length
    const done = scan({ ...batch, records }, references)
    // Failures are taken in the order of the input, so the first fault is the one reported.
    done.catch(() => {})
    scans.push({ done, bytes: batch.bytes.length })
    while (isBusy()) await context.unlessAborted(scans.splice(0, 1)[0].done)
  }
  for (const { done } of scans) await context.unlessAborted(done)
  return { ...fingerprints, referenceCount }
}

/** The checksum of an earlier checksum and some more text. */
export function chained(checksum: string, text: string): string {
  return addon().checksum(Buffer.from(`${checksum}\n${text}`))
}
