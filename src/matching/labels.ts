// Finds each sequence's group.
import { basename, resolve } from 'node:path'

import type { Context } from '../context.js'
import { dataError } from '../errors.js'
import type { GroupRow } from '../input/groups.js'
import { counted, listed, quoted } from '../wording.js'
import { cuttlefishInput, withoutExtensions } from './catalogue.js'
import type { Catalogue } from './catalogue.js'

/** By a sequence's index minus one. */
export type Labels = (string | undefined)[]

export async function loadGroups(path: string | undefined, context: Context): Promise<GroupRow[]> {
  if (path === undefined) return []
  const { readGroups } = require('../input/groups.js') as typeof import('../input/groups.js')
  return readGroups(path, context)
}

/** A row for a sequence counts before a row for its file. `queries` may be listed to no effect. */
export function labelsOf(
  rows: GroupRow[],
  catalogue: Catalogue,
  queries: string[],
  context: Context,
): Labels {
  if (rows.length === 0) return []
  const byKey = new Map(rows.map((row) => [row.key, row]))
  const byPath = new Map(rows.map((row) => [resolve(row.key), row]))
  const used = new Set(queries.map((name) => byKey.get(name)))
  const rowOfFile = (path: string): GroupRow | undefined =>
    byPath.get(resolve(path)) ?? byKey.get(basename(path)) ?? byKey.get(withoutExtensions(basename(path)))
  const fileRows = catalogue.files.map(({ path, builtFrom }) => [
    rowOfFile(path),
    ...(builtFrom ?? []).map(rowOfFile),
  ])
  const firstNamed = new Map<GroupRow, number>()

  const labels = catalogue.ids.map((id, at) => {
    const [exact, bare, qualified] = catalogue.aliases(at + 1).map((alias) => byKey.get(alias))
    const own = qualified ?? exact ?? bare
    const [earlier, file] = [own && firstNamed.get(own), catalogue.fileOf[at]]
    if (
      own &&
      earlier !== undefined &&
      (catalogue.ids[earlier] !== id || catalogue.fileOf[earlier] !== file)
    ) {
      const names = listed(catalogue.names([earlier + 1, at + 1]))
      throw dataError(
        own.place,
        `${quoted(own.key)} names several sequences; use their full names, such as ${names}`,
      )
    }
    if (own) firstNamed.set(own, at)
    const input = cuttlefishInput(id)
    const ofFile = (input && (byKey.get(input.name) ?? fileRows[file][input.number])) ?? fileRows[file][0]
    for (const row of [exact, bare, qualified, ofFile]) used.add(row)
    return (own ?? ofFile)?.label
  })

  const isHeader = (row: GroupRow): boolean =>
    row === rows[0] && rows.length > 1 && rows.every((other) => other === row || other.label !== row.label)
  const unused = rows.filter((row) => !used.has(row) && !isHeader(row))
  if (unused.length > 0) {
    const keys = listed(unused.map(({ key }) => quoted(key)))
    const cause = `no sequence or input file matches ${counted(unused.length, 'row')} (${keys})`
    context.warn(`${unused[0].place}: ${cause}; check the spelling`)
  }
  return labels
}

/** Numbers the groups for --leave-group-out. Without any labels, a group is an input file. */
export function groupNumbers(labels: Labels, catalogue: Catalogue, isGraph: boolean): number[] {
  const keyOf = (id: string, at: number): string | number | undefined => {
    if (labels.length > 0) return labels[at]
    return isGraph ? cuttlefishInput(id)?.number : catalogue.fileOf[at]
  }
  // A group goes by the index of its first member.
  const firstMembers = new Map<string | number, number>()
  return catalogue.ids.map((id, at) => {
    const key = keyOf(id, at)
    if (key === undefined) return at + 1
    if (!firstMembers.has(key)) firstMembers.set(key, at + 1)
    return firstMembers.get(key) as number
  })
}
