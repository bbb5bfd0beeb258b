// A collection as a Cuttlefish graph: a .cf_seq with its .cf_seg, or one GFA file.
import type { Context } from '../context.js'
import { dataError } from '../errors.js'
import { addon } from '../native/addon.js'
import { readChunks } from './chunks.js'
import type { Batch } from './batch.js'
import type { Collection } from './collection.js'
import { contentOf, describe } from './content.js'
import { readMetadata, segmentsBeside } from './graph-files.js'
import { KmerEvidence } from './kmer-size.js'
import { GraphNodes } from './nodes.js'
import { gfaPaths, NOT_DE_BRUIJN, tilingPaths } from './paths.js'
import { Source } from './source.js'
import { openText } from './text.js'

export async function graphCollection(
  path: string,
  segmentsPath: string | undefined,
  context: Context,
): Promise<Collection> {
  const source = new Source(path, context)
  let segments = segmentsPath === undefined ? undefined : new Source(segmentsPath, context)
  const isGfa = await holdsGfa(source, segments !== undefined)
  if (isGfa && segments)
    context.warn(`${segments.name} is not read, since a GFA holds its own nodes; drop -s`)
  segments = isGfa ? undefined : (segments ?? new Source(segmentsBeside(source), context))
  const metadata = await readMetadata(source)
  const nodes = new GraphNodes(segments ?? source, isGfa)
  const evidence = new KmerEvidence(source, isGfa, metadata)
  let hasNodes = false

  async function* batches(willRepeat: boolean): AsyncGenerator<Batch> {
    const isFirstPass = !hasNodes
    hasNodes = true
    // The workers parse the .cf_seg while this thread reads the paths.
    const readingSegments = isFirstPass && segments ? nodes.readSegments() : undefined
    readingSegments?.catch(() => {})
    let count = 0
    for await (const chunk of readChunks(await openText(source, willRepeat), source, 'line')) {
      if (isFirstPass && isGfa) await nodes.add(chunk)
      const records = (isGfa ? gfaPaths : tilingPaths)(chunk, source)
      if (isFirstPass) evidence.sample(chunk.bytes, records)
      count += records.length
      yield { ...chunk, source, file: 0, records }
    }
    await readingSegments
    if (count === 0) throw dataError(source.name, `it has no P or O lines, so ${NOT_DE_BRUIJN}`)
  }

  return {
    kind: 'graph',
    sources: [source],
    builtFrom: metadata?.inputs,
    batches,
    async createPainter(given, hasFastaQueries) {
      const k = evidence.settle(given, nodes)
      const creating = addon().Painter.forGraph(context.workers, nodes.reader, k, hasFastaQueries)
      return { painter: await context.unlessAborted(creating), k }
    },
  }
}

/** Tells a GFA from a .cf_seq, and refuses all else. */
async function holdsGfa(source: Source, hasSegments: boolean): Promise<boolean> {
  const text = await openText(source, true)
  text.close()
  const content = contentOf(text.head)
  if (content === 'gfa' || content === 'paths') return content === 'gfa'
  if (content === 'segments' && hasSegments) {
    throw dataError(
      source.name,
      'this holds nodes, so -g and -s look swapped; give the .cf_seq with -g and the .cf_seg with -s',
    )
  }
  const cause = text.head.length === 0 ? 'the file is empty' : 'this is not a graph with paths'
  const remedy = 'give a .cf_seq or a GFA from Cuttlefish with -g, or FASTA with -f'
  throw dataError(source.name, content ? describe(content) : `${cause}; ${remedy}`)
}
