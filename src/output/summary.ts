// Who paints how much of each query.
import type { Share } from '../types.js'
import type { Stretch, Stretches } from './stretches.js'

const UNPAINTED = '*'

/** Sources with their bases, by bases descending, then by name. The stretches must not overlap. */
export function basesBySource(stretches: Iterable<Stretch>): [source: string, bases: number][] {
  const bases = new Map<string, number>()
  for (const { reference, start, end } of stretches) {
    bases.set(reference.source, (bases.get(reference.source) ?? 0) + end - start)
  }
  return [...bases].toSorted((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1))
}

export function* summarise(stretches: Stretches): Generator<Share> {
  for (const [{ name, length }, own] of stretches.byQuery()) {
    const shares = basesBySource(own)
    shares.push([UNPAINTED, shares.reduce((rest, [, bases]) => rest - bases, length)])
    for (const [source, bases] of shares)
      yield { query: name, source, bases, fraction: length && bases / length }
  }
}

export function* formatSummary(stretches: Stretches): Generator<string> {
  yield 'query\tsource\tbases\tfraction\n'
  for (const { query, source, bases, fraction } of summarise(stretches)) {
    yield `${query}\t${source}\t${bases}\t${fraction.toFixed(6)}\n`
  }
}
