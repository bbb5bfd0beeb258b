// Writes a partial.
import { createHash } from 'node:crypto'

import { isInShard, MEM_WIDTH } from '../matching/matches.js'
import type { Matches } from '../matching/matches.js'
import { HASH, MAGIC, VERSION } from './layout.js'
import type { Line } from './layout.js'

export function* formatPartial(matches: Matches): Generator<string> {
  const hash = createHash(HASH)
  yield `${JSON.stringify([MAGIC, VERSION])}\n`
  for (const line of linesOf(matches)) {
    const text = `${JSON.stringify(line)}\n`
    hash.update(text)
    yield text
  }
  yield `${JSON.stringify(['E', hash.digest('hex')])}\n`
}

function* linesOf(matches: Matches): Generator<Line> {
  const { k, minLength, leaveOut, collection, roles, referenceCount, catalogue, mems } = matches
  const shard = { index: matches.shard.index, count: matches.shard.count }
  yield [
    'H',
    { k, minLength, leaveOut, collection, roles, shard, sequenceCount: catalogue.count, referenceCount },
  ]
  for (const file of catalogue.files) yield ['F', file]
  for (const { name, length, hasUnmarkedGap, digest } of matches.queries)
    yield ['Q', name, length, hasUnmarkedGap, digest]
  for (const [at, id] of catalogue.ids.entries()) {
    const index = at + 1
    if (!isInShard(index, shard)) continue
    yield ['S', index, catalogue.fileOf[at], id, catalogue.lengths[at], catalogue.gapped.has(index)]
  }
  for (let at = 0; at < mems.length; at += MEM_WIDTH) yield ['M', ...mems.subarray(at, at + MEM_WIDTH)]
}
