// Refuses partials that do not belong together.
import { dataError } from '../errors.js'
import { bareId } from '../matching/catalogue.js'
import type { Settings } from '../matching/matches.js'
import { listed, quoted } from '../wording.js'
import type { Part } from './read.js'

const SETTINGS: [keyof Settings, string][] = [
  ['k', 'k'],
  ['minLength', '--min-length'],
  ['leaveOut', 'the leave-out mode'],
]

export function checkSameJob(part: Part, first: Part): void {
  const refuse = (cause: string): Error =>
    dataError(part.name, `${cause}; paint all parts with the same queries and options`)
  for (const [setting, name] of SETTINGS) {
    if (part[setting] !== first[setting])
      throw refuse(`${name} is ${part[setting]}, but ${first[setting]} in ${first.name}`)
  }
  const differ = `its queries differ from those of ${first.name}`
  if (part.queries.length !== first.queries.length) {
    throw refuse(`${differ} (${part.queries.length} against ${first.queries.length})`)
  }
  part.queries.forEach(({ name, digest }, at) => {
    const known = first.queries[at]
    if (bareId(name) !== bareId(known.name))
      throw refuse(`${differ} (${quoted(name)} against ${quoted(known.name)})`)
    if (digest !== known.digest) throw refuse(`${differ} (${quoted(name)} has other bases)`)
  })
}

/** Takes the parts of one collection. */
export function checkWhole(parts: Part[]): void {
  const [first] = parts
  const { count } = first.shard
  const nameOf = new Map<number, string>()
  for (const { name, roles, shard } of parts) {
    if (roles !== first.roles) {
      throw dataError(
        name,
        `its blacklist or groups differ from those of ${first.name}; paint all shards with the same options`,
      )
    }
    if (shard.count !== count) {
      throw dataError(
        name,
        `it is one of ${shard.count} shards, but ${first.name} is one of ${count}; give the shards of one run`,
      )
    }
    if (nameOf.has(shard.index)) {
      throw dataError(
        name,
        `shard ${shard.index}/${count} is repeated, after ${nameOf.get(shard.index)}; give each shard once`,
      )
    }
    nameOf.set(shard.index, name)
  }
  if (nameOf.size === count) return
  const missing: string[] = []
  for (let index = 1; index <= count && missing.length < 1e6; index++) {
    if (!nameOf.has(index)) missing.push(`${index}/${count}`)
  }
  throw dataError(
    first.name,
    `its run is missing shard ${listed(missing)}; give every shard, all painted from the same files`,
  )
}
