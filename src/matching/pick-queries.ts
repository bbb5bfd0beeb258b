// Picks the queries out of a collection, and keeps their text until the engine can read it.
import { atLine, dataError } from '../errors.js'
import { NEWLINE } from '../input/byte-stream.js'
import { joined } from '../input/batch.js'
import type { Batch, SequenceRecord } from '../input/batch.js'
import type { IdList } from '../input/id-list.js'
import { BYTES_PER } from '../limits.js'
import { addon } from '../native/addon.js'
import { listed, number, quoted } from '../wording.js'
import type { Catalogue } from './catalogue.js'
import type { Passes } from './pass.js'

export interface Picked {
  /** 1-based, in their own collection. */
  indices: number[]
  names: string[]
  batches: Batch[]
}

/** Without a list, every sequence is a query. */
export async function pickQueries(
  passes: Passes,
  list: IdList | undefined,
  willRepeat: boolean,
): Promise<Picked> {
  const { catalogue } = passes
  const checkSize = sizeChecker(passes)
  const indices: number[] = []
  const batches: Batch[] = []
  for await (const [batch, first] of passes.read('reading', willRepeat)) {
    const records = batch.records.filter((_, at) => {
      const isQuery = list?.claim(catalogue.aliases(first + at), first + at) ?? true
      if (isQuery) indices.push(first + at)
      return isQuery
    })
    for (const record of records) checkSize(batch, record)
    if (records.length > 0) batches.push(joined([{ ...batch, records }]))
    batch.release()
  }
  if (list) checkEachNamesOne(list, catalogue)
  const picked = { indices, names: catalogue.names(indices), batches }
  checkDistinct(picked)
  return picked
}

/** Counts from the text, so that too much is refused before any of it is encoded. */
function sizeChecker({ collection, context }: Passes): (batch: Batch, record: SequenceRecord) => void {
  const { countByte } = addon()
  const isGraph = collection.kind === 'graph'
  const [unit, bytesEach] = isGraph ? ['steps', BYTES_PER.queryStep] : ['bases', BYTES_PER.queryBase]
  const fitting = Math.floor(context.limits.memoryBytes / bytesEach)
  const most = Math.min(context.limits.querySymbols, fitting)
  const [plus, minus] = Buffer.from('+-')
  let symbols = 0
  return ({ bytes, source }, { start, end, line }) => {
    const text = bytes.subarray(start, end)
    symbols +=
      1 + (isGraph ? countByte(text, plus) + countByte(text, minus) : text.length - countByte(text, NEWLINE))
    if (symbols <= most) return
    const limit = `the limit of ${number(most)} ${unit}${most === fitting ? " that this machine's memory sets" : ''}`
    throw dataError(atLine(source.name, line), `the queries pass ${limit}; paint them in several runs`)
  }
}

function checkEachNamesOne({ entries }: IdList, catalogue: Catalogue): void {
  const unknown = entries.filter(({ found }) => found.length === 0)
  if (unknown.length > 0) {
    const { nearestIds } = require('./nearest.js') as typeof import('./nearest.js')
    const [{ id, place }] = unknown
    const others = unknown.length > 1 ? ` (nor are ${number(unknown.length - 1)} more)` : ''
    const remedy = `correct or remove it; the nearest ids are ${nearestIds(id, catalogue.ids).join(', ')}`
    throw dataError(place, `the query ${quoted(id)} is not in the collection${others}; ${remedy}`)
  }
  const ambiguous = entries.find(({ found }) => found.length > 1)
  if (ambiguous) {
    const { id, place, found } = ambiguous
    const names = [...new Set(catalogue.names(found))]
    const remedy = names.length > 1 ? `use one of ${listed(names)}` : 'give them different ids'
    throw dataError(
      place,
      `the query ${quoted(id)} names ${found.length} sequences (numbers ${listed(found.map(String))}); ${remedy}`,
    )
  }
}

/** Rows carry nothing but the name to tell two queries apart. */
function checkDistinct({ names, batches }: Picked): void {
  const seen = new Set<string>()
  for (const { records, source } of batches) {
    for (const { line } of records) {
      const name = names[seen.size]
      if (seen.has(name)) {
        throw dataError(
          atLine(source.name, line),
          `the query ${quoted(name)} names two sequences; give them different ids`,
        )
      }
      seen.add(name)
    }
  }
}
