// The text of each row format. docs/formats.md defines the columns.
import type { Format } from '../types.js'
import type { Stretch } from './stretches.js'

export type RowFormat = Exclude<Format, 'partial'>

const TSV_HEADER =
  'query\tstart\tend\tmem_length\treference\treference_index\tstrand\treference_start\treference_end\n'
const PAF_QUALITY = 255
const HIGHEST_BED_SCORE = 1000

const LINES: Record<RowFormat, (row: Stretch) => string> = {
  lmem: (row) => `${row.query.name}\t${row.start + 1}\t${row.end}\t${row.memLength}\n`,
  graphite: (row) =>
    `${row.query.name}\t${row.reference.index}\t${row.start + 1}\t${row.end}\t${row.memLength}\n`,
  tsv: (row) =>
    `${row.query.name}\t${row.start + 1}\t${row.end}\t${row.memLength}\t${row.reference.name}\t` +
    `${row.reference.index}\t${row.strand}\t${row.referenceStart + 1}\t${row.referenceEnd}\n`,
  paf: (row) => {
    const length = row.end - row.start
    return (
      `${row.query.name}\t${row.query.length}\t${row.start}\t${row.end}\t${row.strand}\t` +
      `${row.reference.name}\t${row.reference.length}\t${row.referenceStart}\t${row.referenceEnd}\t` +
      `${length}\t${length}\t${PAF_QUALITY}\tml:i:${row.memLength}\tcg:Z:${length}=\n`
    )
  },
  bed: (row) =>
    `${row.query.name}\t${row.start}\t${row.end}\t${row.reference.name}\t` +
    `${Math.min(row.memLength, HIGHEST_BED_SCORE)}\t${row.strand}\n`,
}

export function* formatRows(rows: Iterable<Stretch>, format: RowFormat): Generator<string> {
  if (format === 'tsv') yield TSV_HEADER
  const line = LINES[format]
  for (const row of rows) yield line(row)
}
