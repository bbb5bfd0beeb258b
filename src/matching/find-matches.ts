// The course of a run: pick the queries, index them, scan the references.
import type { Context } from '../context.js'
import { dataError } from '../errors.js'
import type { Collection } from '../input/collection.js'
import { fastaCollection, readFastaList } from '../input/fasta.js'
import { graphCollection } from '../input/graph.js'
import type { GroupRow } from '../input/groups.js'
import { IdList } from '../input/id-list.js'
import { formatOf } from '../options.js'
import type { PaintOptions } from '../types.js'
import { listed, quoted } from '../wording.js'
import { addQueries } from './add-queries.js'
import { groupNumbers, labelsOf } from './labels.js'
import { withMinLength } from './matches.js'
import type { Matches } from './matches.js'
import { Passes } from './pass.js'
import { pickQueries } from './pick-queries.js'
import type { Picked } from './pick-queries.js'
import { scanReferences } from './references.js'

export async function findMatches(
  options: PaintOptions,
  groups: GroupRow[],
  context: Context,
): Promise<Matches> {
  const { leaveOut, queryFasta, shard = { index: 1, count: 1 } } = options
  const wantsFingerprints = formatOf(options) === 'partial'
  const list = options.queries ? await IdList.read(options.queries, 'queries', context) : undefined
  if (list?.entries.length === 0) throw dataError(list.name, 'it names no queries; give one id a line')
  const blacklist = await IdList.read(options.blacklist ?? [], 'blacklist', context)
  const passes = new Passes(await openCollection(options, context), context)
  const { catalogue, collection } = passes

  const picked = queryFasta ? await pickOutsiders(queryFasta, passes) : await pickQueries(passes, list, true)
  const { painter, k } = await collection.createPainter(options.k, queryFasta !== undefined)
  const queries = await addQueries(picked, painter, wantsFingerprints)

  const numbers = leaveOut === 'group' ? leaveOutGroups(groups, passes) : undefined
  const groupOf = (index: number): number => numbers?.[index - 1] ?? index
  context.progress('indexing')
  await context.unlessAborted(painter.index(leaveOut && picked.indices.map(groupOf)))

  const onlyQueries = new Set(leaveOut || queryFasta ? [] : picked.indices)
  const isReference = (index: number): boolean =>
    !(blacklist.entries.length > 0 && blacklist.claim(catalogue.aliases(index), index)) &&
    !onlyQueries.has(index)
  const scanned = await scanReferences(passes, painter, {
    groupOf: (index) => (isReference(index) ? groupOf(index) : undefined),
    shard,
    wantsFingerprints,
  })
  warnOfBlacklist(blacklist, context)
  if (scanned.referenceCount === 0 && shard.count === 1) {
    context.warn(
      'every sequence is a query or blacklisted, so nothing paints; add references, or use --leave-one-out',
    )
  }

  const mems = await context.unlessAborted(painter.finish())
  const settings = { k, minLength: k, leaveOut: leaveOut ?? 'none' } as const
  return withMinLength({ ...settings, ...scanned, shard, queries, catalogue, mems }, options.minLength)
}

async function openCollection(options: PaintOptions, context: Context): Promise<Collection> {
  const { graph, segments, fasta = [], fastaList } = options
  if (graph) return graphCollection(graph, segments, context)
  return fastaCollection(fasta.concat(fastaList ? await readFastaList(fastaList, context) : []), context)
}

/** Reads the queries of -Q. */
async function pickOutsiders(paths: string[], references: Passes): Promise<Picked> {
  const { collection, context } = references
  const outsiders = fastaCollection(paths, context)
  const identities = new Set(collection.sources.map(({ identity }) => identity))
  const inBoth = outsiders.sources.filter(({ identity }) => identities.has(identity)).map(({ name }) => name)
  if (inBoth.length > 0) {
    context.warn(`${listed(inBoth)}: given with both -Q and -f, so it paints itself; drop it from -f`)
  }
  const picked = await pickQueries(new Passes(outsiders, context), undefined, false)
  if (collection.kind === 'graph') {
    for await (const [batch] of references.read('reading', true)) batch.release()
  }
  return picked
}

function leaveOutGroups(groups: GroupRow[], { catalogue, collection, context }: Passes): number[] {
  const numbers = groupNumbers(
    labelsOf(groups, catalogue, [], context),
    catalogue,
    collection.kind === 'graph',
  )
  if (numbers.every((group) => group === numbers[0])) {
    context.warn('all sequences are in one group, so nothing paints; give --groups, or use --leave-one-out')
  }
  return numbers
}

function warnOfBlacklist({ entries }: IdList, context: Context): void {
  const problems = [
    [entries.filter(({ found }) => found.length === 0), 'not in the collection, so ignored'],
    [
      entries.filter(({ found }) => found.length > 1),
      'the name of several sequences, which are all left out',
    ],
  ] as const
  for (const [faulty, cause] of problems) {
    if (faulty.length === 0) continue
    const ids = listed([...new Set(faulty.map(({ id }) => quoted(id)))])
    context.warn(`${faulty[0].place}: blacklisted but ${cause}: ${ids}`)
  }
}
