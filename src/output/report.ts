// Turns matches into the files that were asked for, and into the result of the API.
import type { Context } from '../context.js'
import { usageError } from '../errors.js'
import type { Labels } from '../matching/labels.js'
import type { Matches } from '../matching/matches.js'
import { formatOf, plotKindOf } from '../options.js'
import type { OutputOptions, Painting, Row, Share } from '../types.js'
import { listed } from '../wording.js'
import { formatRows } from './formats.js'
import { Stretches, winningReferences } from './stretches.js'
import type { Reference, Stretch } from './stretches.js'
import { formatSummary, summarise } from './summary.js'
import { Target } from './target.js'

const MOST_GAPPED_NAMES = 20

export class Report {
  private readonly out: Target | undefined
  private readonly summary: Target | undefined
  private readonly plot: Target | undefined
  private readonly targets: Target[]

  /** Claims the outputs before the work starts. */
  constructor(
    private readonly options: OutputOptions,
    private readonly context: Context,
  ) {
    const all = [options.out, options.summary, options.plot].map((path) =>
      path ? new Target(path, context) : undefined,
    )
    ;[this.out, this.summary, this.plot] = all
    this.targets = all.filter((target) => target !== undefined)
    const repeated = this.targets.find(
      (target, at) => this.targets.findIndex(({ key }) => key === target.key) < at,
    )
    if (repeated && repeated.name !== '/dev/null') {
      throw usageError(`two outputs go to ${repeated.name}; give -o, --summary and --plot a file each`)
    }
  }

  async write(matches: Matches, labels: Labels): Promise<Painting> {
    const { context, options } = this
    context.progress('writing')
    const references = winningReferences(matches, labels)
    this.warnOfGaps(matches, references)
    const [rows, bases] = await Promise.all(
      [matches.k, 1].map((width) => Stretches.paint(matches, references, width, context)),
    )

    await this.summary?.write(formatSummary(bases))
    const plotKind = plotKindOf(options.plot)
    if (plotKind) {
      const { formatPlot } = require('../plot/plot.js') as typeof import('../plot/plot.js')
      await this.plot?.write(formatPlot(bases, plotKind))
    }
    const format = formatOf(options)
    if (format === 'partial') {
      const { formatPartial } = require('../partial/write.js') as typeof import('../partial/write.js')
      await this.out?.write(formatPartial(matches))
    } else {
      await this.out?.write(formatRows(rows, format))
    }
    context.signal?.throwIfAborted()
    for (const target of this.targets) target.commit()
    return paintingOf(matches, rows, bases)
  }

  private warnOfGaps({ queries, catalogue }: Matches, references: Map<number, Reference>): void {
    const { options } = this
    const hasReferencePositions =
      !options.out ||
      plotKindOf(options.plot) === 'html' ||
      ['tsv', 'paf', 'partial'].includes(formatOf(options))
    const gapped = [
      ...queries.filter((query) => query.hasUnmarkedGap),
      ...[...references.values()].filter(({ index }) => hasReferencePositions && catalogue.gapped.has(index)),
    ]
    if (gapped.length === 0) return
    const names = listed([...new Set(gapped.map(({ name }) => name))], MOST_GAPPED_NAMES)
    this.context.warn(
      `gaps of unknown length count as 0 bases, so positions after them are too low in ${names}; ` +
        'build the graph with --poly-N-stretch, or paint from FASTA with -f',
    )
  }
}

function paintingOf({ k, queries, referenceCount }: Matches, rows: Stretches, bases: Stretches): Painting {
  let builtRows: Row[] | undefined
  let builtSummary: Share[] | undefined
  return {
    k,
    queries: queries.map(({ name, length }) => ({ id: name, length })),
    referenceCount,
    rowCount: rows.count,
    get rows() {
      return (builtRows ??= Array.from(rows, publicRow))
    },
    get summary() {
      return (builtSummary ??= [...summarise(bases)])
    },
  }
}

function publicRow({
  query,
  start,
  end,
  memLength,
  reference,
  strand,
  referenceStart,
  referenceEnd,
}: Stretch): Row {
  return {
    query: query.name,
    start: start + 1,
    end,
    memLength,
    reference: reference.name,
    referenceIndex: reference.index,
    strand,
    referenceStart: referenceStart + 1,
    referenceEnd,
  }
}
