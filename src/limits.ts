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

const memoryBytes = Math.min(totalmem(), process.constrainedMemory() || Infinity)

export const LIMITS: Limits = {
  chunkBytes: 1 << 20,
  // A record, its symbols and their reverse complement are in memory together.
  recordBytes: Math.min(2_000_000_000, Math.floor(memoryBytes / 3)),
  querySymbols: 2_000_000_000,
  nodes: 1_000_000_000,
  memoryBytes,
}

/** The least memory that each takes, so that only runs that cannot fit are refused. */
export const BYTES_PER = { queryStep: 30, queryBase: 20, node: 40 }
