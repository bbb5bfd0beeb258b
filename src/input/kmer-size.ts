// Settles a graph's k from the overlaps of its nodes, its .json and -k, which must agree.
import { dataError, usageError } from '../errors.js'
import type { SequenceRecord } from './batch.js'
import type { Metadata } from './graph-files.js'
import type { GraphNodes } from './nodes.js'
import { NOT_DE_BRUIJN } from './paths.js'
import type { Source } from './source.js'

const SAMPLED_PATHS = 64
const SAMPLED_BYTES = 600
/** Unrelated nodes share this many bases once in 16 million pairs. */
const BEYOND_CHANCE = 12
/** So many pairs are not all gaps. */
const MANY_PAIRS = 32

export class KmerEvidence {
  /** The starts of some paths, as lines of a .cf_seq. */
  private readonly paths: string[] = []

  constructor(
    private readonly source: Source,
    private readonly isGfa: boolean,
    private readonly metadata: Metadata | undefined,
  ) {}

  sample(bytes: Buffer, records: SequenceRecord[]): void {
    for (const { id, start, end } of records) {
      if (this.paths.length === SAMPLED_PATHS) return
      const text = bytes.toString('latin1', start, Math.min(end, start + id.length + SAMPLED_BYTES))
      const steps = text.replace(this.isGfa ? /^\S+\s+\S+/ : /^\S+/, '')
      if (/[+-][\s,]+\d+[+-]/.test(steps)) this.paths.push(`path${steps}`)
    }
  }

  settle(given: number | undefined, nodes: GraphNodes): number {
    const { name, context } = this.source
    const shortest = nodes.reader.shortest()
    if (!shortest) throw dataError(nodes.source.name, `it has no nodes, so ${NOT_DE_BRUIJN}`)
    const overlaps = this.paths.flatMap((path) => nodes.reader.overlaps(path))
    const measured = kOfOverlaps(overlaps, shortest.bases)
    const stated = this.metadata?.k
    const k = measured ?? stated ?? given
    const fits = k !== undefined && overlaps.includes(k - 1)
    if (!fits && overlaps.length >= (this.isGfa ? 1 : MANY_PAIRS)) {
      const cause = this.isGfa
        ? NOT_DE_BRUIJN
        : `${nodes.source.name} is not its .cf_seg; give both from one run`
      throw dataError(name, `neighbouring nodes do not overlap by k-1 bases, so ${cause}`)
    }
    if (k === undefined) {
      throw usageError(`${name}: too few nodes overlap to tell k; give the k of this de Bruijn graph with -k`)
    }
    if (given !== undefined && given !== k) {
      throw dataError(name, `the graph was built with k = ${k}, not ${given}; give -k ${k}, or leave -k out`)
    }
    if (k % 2 === 0) throw dataError(name, `k = ${k} is even, and Cuttlefish's is odd, so ${NOT_DE_BRUIJN}`)
    if (shortest.bases < k) {
      const cause = `node ${shortest.id} has ${shortest.bases} bases, fewer than k = ${k}`
      throw dataError(
        nodes.source.name,
        `${cause}; give a whole de Bruijn graph as Cuttlefish wrote it, and its k`,
      )
    }
    if (stated !== undefined && stated !== k) {
      context.warn(
        `${this.metadata?.name}: it says k = ${stated}, but the nodes overlap as for ${k}, which is used`,
      )
    }
    return k
  }
}

/** Pairs across unmarked gaps overlap little, so each pair votes with the weight of its overlap. */
function kOfOverlaps(overlaps: number[], shortestNode: number): number | undefined {
  const votes = new Map<number, number>()
  for (const overlap of overlaps) votes.set(overlap, (votes.get(overlap) ?? 0) + 1)
  const [[overlap, count] = [0, 0]] = [...votes].toSorted((a, b) => b[0] * b[1] - a[0] * a[1])
  const isMajority = 2 * count > overlaps.length && overlap * count >= BEYOND_CHANCE
  // A few short overlaps could be chance, but not where nodes are too short for any usual k.
  const isToyGraph = overlap >= 2 && count === overlaps.length && shortestNode <= 4 * overlap
  return overlap >= BEYOND_CHANCE || isMajority || isToyGraph ? overlap + 1 : undefined
}
