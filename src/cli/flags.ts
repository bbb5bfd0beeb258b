// The flags, and the options of the API that they stand for.
import { InvalidArgumentError, Option } from 'commander'
import type { Command } from 'commander'

import { FORMATS } from '../options.js'
import type { OutputOptions, PaintOptions } from '../types.js'

export type OutputFlags = OutputOptions & { quiet?: boolean }

export type PaintFlags = OutputFlags &
  Omit<PaintOptions, 'k' | 'leaveOut'> & {
    kmerSize?: number
    leaveOneOut?: boolean
    leaveGroupOut?: boolean
    gfa?: string
    seq?: string
    query_file?: string
    k_size?: number
  }

function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a whole number')
  return Number(text)
}

function shard(text: string): PaintOptions['shard'] {
  const [, index, count] = /^(\d+)\/(\d+)$/.exec(text) ?? []
  if (!count) throw new InvalidArgumentError('Give I/N, such as 2/8')
  return { index: Number(index), count: Number(count) }
}

/** Keeping only the last of two files would drop the other without a word. */
function oneFile(path: string, earlier: string | undefined): string {
  if (earlier !== undefined && earlier !== path)
    throw new InvalidArgumentError('It takes one file, so give it once')
  return path
}

/** Its help is on the flag that it stands for. */
function graphiteV2Spelling(name: string, standsFor: keyof PaintFlags): Option {
  return new Option(`--${name} <value>`).conflicts(standsFor).hideHelp()
}

export function addPaintFlags(command: Command): Command {
  return command
    .optionsGroup('The collection:')
    .option('-f, --fasta <files...>', 'FASTA files')
    .option('--fasta-list <file>', 'a file that lists FASTA files, one a line', oneFile)
    .option('-g, --graph <file>', "a Cuttlefish graph's paths: .cf_seq, GFA 1 or GFA 2 (also --gfa)", oneFile)
    .option('-s, --segments <file>', 'its nodes (default: the .cf_seg beside -g; also --seq)', oneFile)
    .option(
      '-k, --kmer-size <n>',
      "the shortest match (default: the graph's own, or 31; also --k_size)",
      wholeNumber,
    )
    .option('-b, --blacklist <file>', 'ids never used as references', oneFile)
    .option('--shard <i/n>', 'use only the I-th of N parts of the references', shard)
    .optionsGroup('The queries:')
    .option('-q, --queries <file>', 'ids in the collection, one a line (also --query_file)', oneFile)
    .option('-Q, --query-fasta <files...>', 'FASTA files outside the collection')
    .option('--leave-one-out', 'queries (default: all sequences) paint each other too')
    .addOption(
      new Option(
        '--leave-group-out',
        'the same, but never within a group (default: an input file)',
      ).conflicts('leaveOneOut'),
    )
    .addOption(graphiteV2Spelling('gfa', 'graph').argParser(oneFile))
    .addOption(graphiteV2Spelling('seq', 'segments').argParser(oneFile))
    .addOption(graphiteV2Spelling('query_file', 'queries').argParser(oneFile))
    .addOption(graphiteV2Spelling('k_size', 'kmerSize').argParser(wholeNumber))
}

export function addOutputFlags(command: Command): Command {
  return command
    .optionsGroup('The result:')
    .option('-o, --out <file>', 'the rows; .gz compresses (default: standard output)', oneFile)
    .addOption(new Option('--format <name>', 'default: lmem, or paf or bed if -o ends so').choices(FORMATS))
    .option('--min-length <n>', 'ignore matches shorter than this (default: k)', wholeNumber)
    .option('--groups <file>', 'TSV or CSV: a sequence id or an input file, and a label', oneFile)
    .option('--summary <file>', 'a table of who paints how much', oneFile)
    .option('--plot <file>', 'a picture: .svg or .html', oneFile)
    .optionsGroup('Options:')
    .option('-t, --threads <n>', 'default: the cores that the process may use', wholeNumber)
    .option('--quiet', 'no progress and no closing line; warnings remain')
}

export function outputOptions({
  out = '-',
  format,
  summary,
  plot,
  groups,
  minLength,
  threads,
}: OutputFlags): OutputOptions {
  return { out, format, summary, plot, groups, minLength, threads }
}

export function paintOptions(flags: PaintFlags): PaintOptions {
  const {
    graph = flags.gfa,
    segments = flags.seq,
    queries = flags.query_file,
    kmerSize: k = flags.k_size,
  } = flags
  const { fasta, fastaList, queryFasta, blacklist } = flags
  const leaveOut = flags.leaveGroupOut ? 'group' : flags.leaveOneOut ? 'one' : undefined
  return {
    graph,
    segments,
    fasta,
    fastaList,
    queries,
    queryFasta,
    blacklist,
    k,
    leaveOut,
    shard: flags.shard,
  }
}
