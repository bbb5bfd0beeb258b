// The sizes that a run keeps to. docs/limits.md gives them to users.
import { totalmem } from 'node:os'

export interface Limits {
  /** How much input goes to the engine at a time. */
  chunkBytes: number
  /** The longest line of a graph, or record of a FASTA file. */
  recordBytes: number
  /** Steps or bases of all queries together. The suffix array has 32-bit entries. */
  querySymbols: number
  /** Both strands of each node need a 31-bit symbol. */
  nodes: number
  memoryBytes: number
}

export const LIMITS: Limits = {
  chunkBytes: 1 << 20,
  recordBytes: 2_000_000_000,
  querySymbols: 2_000_000_000,
  nodes: 1_000_000_000,
  memoryBytes: Math.min(totalmem(), process.constrainedMemory() || Infinity),
}

/** The least memory that each takes, so that only runs that cannot fit are refused. */
export const BYTES_PER = { queryStep: 30, queryBase: 20, node: 40 }
