// Tells from its first lines what a file is, so that a wrong one is named for what it is.

export type Content = 'paths' | 'segments' | 'gfa' | 'fasta' | 'fastq' | 'genbank' | 'alignment' | 'json'

/** In the order in which they are tried: a path's id could pass for any first word. */
const FIRST_LINES: [Content, RegExp][] = [
  ['fasta', /^>/],
  ['paths', /^\S+\s+(\d+[+-]|N\d+)(\s|$)/],
  ['segments', /^\d+\s+[ACGTN]+$/i],
  ['gfa', /^[HSLPOEGWFUCJ]\s/],
  ['fastq', /^@/],
  ['genbank', /^(LOCUS\s|ID {3})/],
  ['alignment', /^(CLUSTAL|MUSCLE)/],
  ['json', /^\{/],
]

const DESCRIPTIONS: Record<Content, string> = {
  paths: "this holds a graph's paths; give it with -g",
  segments: "this holds a graph's nodes; give it with -s, and the .cf_seq with -g",
  gfa: 'this is a GFA graph; give it with -g',
  fasta: 'this is FASTA; give it with -f as the collection, or with -Q as queries',
  fastq: 'this is FASTQ; assemble the reads, or convert them to FASTA, e.g. with seqkit fq2fa',
  genbank: 'this is a GenBank or EMBL flat file; convert it to FASTA, e.g. with any2fasta',
  alignment: 'this is an alignment; give the sequences as FASTA without gaps',
  json: 'this is JSON; give the .cf_seq beside it with -g',
}

export function contentOf(head: Buffer): Content | undefined {
  for (const line of head.toString('latin1').split('\n')) {
    const text = line.trim()
    const known = text.startsWith('#') ? undefined : FIRST_LINES.find(([, pattern]) => pattern.test(text))
    if (known) return known[0]
  }
  return undefined
}

/** What a file is and where it belongs, as a cause and a remedy. */
export function describe(content: Content): string {
  return DESCRIPTIONS[content]
}
