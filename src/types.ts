// The public types. docs/api.md has examples.

export type Format = 'lmem' | 'graphite' | 'tsv' | 'paf' | 'bed' | 'partial'

export interface Progress {
  stage: 'reading' | 'indexing' | 'scanning' | 'writing'
  /** How much of the stage is done, from 0 to 1, where that is known. */
  fraction?: number
}

/** What `paint` and `merge` share. Any file may be gzipped, a pipe, or `-`. */
export interface OutputOptions {
  /** The file for the rows. Without it they are only returned. */
  out?: string
  /** Default: `paf` or `bed` if `out` ends so, else `lmem`. */
  format?: Format
  /** The file for the table of who paints how much. */
  summary?: string
  /** The file for the picture, `.svg` or `.html`. */
  plot?: string
  /** A TSV or CSV file: a sequence id or an input file, and a label. */
  groups?: string
  /** Ignore MEMs shorter than this many bases. */
  minLength?: number
  /** Default: the cores that the process may use. */
  threads?: number
  signal?: AbortSignal
  onProgress?: (progress: Progress) => void
  /** Default: `process.emitWarning`. */
  onWarning?: (message: string) => void
}

export interface PaintOptions extends OutputOptions {
  /** The collection as a graph: a `.cf_seq`, GFA 1 or GFA 2. */
  graph?: string
  /** The `.cf_seg`. Default: the file beside `graph`. */
  segments?: string
  /** The collection as FASTA files. */
  fasta?: string[]
  /** A file that lists FASTA files, which follow those of `fasta`. */
  fastaList?: string
  /** Sequences of the collection: a file of ids, or the ids. */
  queries?: string | string[]
  /** FASTA files of queries that are outside the collection. */
  queryFasta?: string[]
  /** Sequences never used as references: a file of ids, or the ids. */
  blacklist?: string | string[]
  /** The shortest match. Default: the graph's own, or 31 for FASTA. */
  k?: number
  /** Queries are references too, but none paints itself, or none paints its own group. */
  leaveOut?: 'one' | 'group'
  /** Use only one of `count` parts of the references; `index` is 1-based. */
  shard?: { index: number; count: number }
}

export interface MergeOptions extends OutputOptions {
  /** Files in the `partial` format. */
  parts: string[]
}

/** An LMEM. Positions are 1-based and inclusive. */
export interface Row {
  query: string
  start: number
  end: number
  /** The length of the whole MEM, which can be longer than the row. */
  memLength: number
  reference: string
  /** 1-based, among all sequences of the collection. */
  referenceIndex: number
  strand: '+' | '-'
  /** On the forward strand, whichever strand matched. */
  referenceStart: number
  referenceEnd: number
}

/** The bases of a query whose longest MEM is in one source. */
export interface Share {
  query: string
  /** A group's label, else a reference's id. `*` stands for the unpainted bases. */
  source: string
  bases: number
  fraction: number
}

export interface Painting {
  readonly k: number
  readonly queries: { id: string; length: number }[]
  readonly referenceCount: number
  /** The length of `rows`, without building them. */
  readonly rowCount: number
  /** By query, then by start. Built on first use. */
  readonly rows: Row[]
  /** By query, then by bases descending. Built on first use. */
  readonly summary: Share[]
}
