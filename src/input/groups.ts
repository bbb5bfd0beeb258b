// The table of --groups, as a spreadsheet saves it.
import { CsvError, parse } from 'csv-parse/sync'

import type { Context } from '../context.js'
import { atLine, dataError } from '../errors.js'
import { quoted } from '../wording.js'
import { readAllLines } from './chunks.js'
import { Source } from './source.js'

export interface GroupRow {
  /** A sequence id or an input file. */
  key: string
  label: string
  /** Where it is listed, for messages. */
  place: string
}

const COLUMNS = 'give two columns: a sequence id or an input file, and a label'

export async function readGroups(path: string, context: Context): Promise<GroupRow[]> {
  const source = new Source(path, context)
  const lines = (await readAllLines(source)).map((line) => (/^\s*(#|sep=.\s*$|$)/.test(line) ? '' : line))
  const rows = new Map<string, GroupRow>()
  for (const { record, info } of parseTable(lines, source.name)) {
    const [first, label, ...more] = record.map((cell) => cell.trim().replace(/[\t\n]+/g, ' '))
    const key = first.replace(/^>\s*/, '')
    const place = atLine(source.name, info.lines)
    if (label === undefined || (key === '' && label !== ''))
      throw dataError(place, `a column is missing; ${COLUMNS}`)
    if (label === '') continue
    if (label === '*') throw dataError(place, 'the label "*" stands for unpainted bases; choose another')
    if (more.some(Boolean)) context.warn(`${source.name}: columns after the second are ignored`)
    const known = rows.get(key)
    if (known && known.label !== label) {
      throw dataError(
        place,
        `${quoted(key)} is in both ${quoted(known.label)} and ${quoted(label)}; keep one`,
      )
    }
    rows.set(key, known ?? { key, label, place })
  }
  if (rows.size === 0) throw dataError(source.name, `it lists no groups; ${COLUMNS}`)
  warnOfNearLabels([...rows.values()], context)
  return [...rows.values()]
}

/** A typing slip would split a group without a sign. */
function warnOfNearLabels(rows: GroupRow[], context: Context): void {
  const spellings = new Map<string, string>()
  for (const { label, place } of rows) {
    const plain = label
      .normalize('NFKC')
      .toLowerCase()
      .replace(/\s|\.$/g, '')
    const first = spellings.get(plain) ?? label
    spellings.set(plain, first)
    if (first === label) continue
    return context.warn(
      `${place}: ${quoted(label)} and ${quoted(first)} count as two groups; spell them alike if they are one`,
    )
  }
}

function parseTable(lines: string[], name: string): { record: string[]; info: { lines: number } }[] {
  const unquoted = lines.filter(Boolean).map((line) => line.replace(/"[^"]*"/g, ''))
  const linesWith = (mark: string): number => unquoted.filter((line) => line.includes(mark)).length
  const [commonest] = ['\t', ';', ','].toSorted((a, b) => linesWith(b) - linesWith(a))
  const isSpaced = linesWith(commonest) === 0
  const text = (isSpaced ? lines.map((line) => line.trim().replace(/ +/, '\t')) : lines).join('\n')
  const delimiter = isSpaced ? '\t' : commonest
  try {
    const leniently = {
      relax_column_count: true,
      relax_quotes: true,
      skip_empty_lines: true,
      ltrim: delimiter !== '\t',
    }
    // The library's types do not follow `info`.
    return parse(text, { ...leniently, delimiter, info: true }) as unknown as ReturnType<typeof parseTable>
  } catch (error) {
    if (!(error instanceof CsvError)) throw error
    throw dataError(
      atLine(name, Number(error.lines)),
      'a quote is not closed; save the table again as CSV or TSV',
    )
  }
}
