// What painting and merging share: outputs are claimed first, written last, and never left half done.
import { Context } from './context.js'
import type { GroupRow } from './input/groups.js'
import type { Limits } from './limits.js'
import { labelsOf, loadGroups } from './matching/labels.js'
import type { Matches } from './matching/matches.js'
import { Report } from './output/report.js'
import type { OutputOptions, Painting } from './types.js'

export async function run(
  options: OutputOptions,
  limits: Limits,
  obtain: (groups: GroupRow[], context: Context) => Promise<Matches>,
): Promise<Painting> {
  const context = new Context(options, limits)
  try {
    const report = new Report(options, context)
    const groups = await loadGroups(options.groups, context)
    const matches = await obtain(groups, context)
    const queries = matches.queries.map(({ name }) => name)
    return await report.write(matches, labelsOf(groups, matches.catalogue, queries, context))
  } finally {
    context.close()
  }
}
