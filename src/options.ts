// Refuses options that make no sense, before any file is touched.
import { usageError } from './errors.js'
import type { Format, MergeOptions, OutputOptions, PaintOptions } from './types.js'
import { number } from './wording.js'

export const FORMATS: Format[] = ['lmem', 'graphite', 'tsv', 'paf', 'bed', 'partial']

type Check = [isValid: (value: unknown) => boolean, expectation: string]

const isText = (value: unknown): boolean => typeof value === 'string' && value !== ''
const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every(isText)
const isWhole = (value: unknown, least: number, most: number): boolean =>
  Number.isInteger(value) && least <= Number(value) && Number(value) <= most

const FILE: Check = [isText, 'a file name']
const FILES: Check = [(value) => isTexts(value) && (value as string[]).length > 0, 'a list of file names']
const IDS: Check = [(value) => isText(value) || isTexts(value), 'a file name or a list of ids']
const FUNCTION: Check = [(value) => typeof value === 'function', 'a function']
const oneOf = (choices: unknown[]): Check => [(value) => choices.includes(value), choices.join(' or ')]
const whole = (least: number, most: number): Check => [
  (value) => isWhole(value, least, most),
  `a whole number from ${least} to ${number(most)}`,
]

const OUTPUT_CHECKS: Record<keyof OutputOptions, Check> = {
  out: FILE,
  format: oneOf(FORMATS),
  summary: FILE,
  plot: [(value) => plotKindOf(String(value)) !== undefined, 'a file name that ends in .svg or .html'],
  groups: FILE,
  minLength: whole(0, 2 ** 32 - 1),
  threads: whole(1, 1024),
  signal: [(value) => value instanceof AbortSignal, 'an AbortSignal'],
  onProgress: FUNCTION,
  onWarning: FUNCTION,
}

const PAINT_CHECKS: Record<keyof PaintOptions, Check> = {
  ...OUTPUT_CHECKS,
  graph: FILE,
  segments: FILE,
  fasta: FILES,
  fastaList: FILE,
  queries: IDS,
  queryFasta: FILES,
  blacklist: IDS,
  k: whole(3, 1023),
  leaveOut: oneOf(['one', 'group']),
  shard: [
    (value) => {
      const { index, count } = Object(value)
      return isWhole(count, 1, 2 ** 31) && isWhole(index, 1, count)
    },
    'part I of N, with I from 1 to N',
  ],
}

function checkEach(options: object, checks: Record<string, Check>): void {
  for (const [name, value] of Object.entries(options ?? {})) {
    if (value === undefined) continue
    if (!Object.hasOwn(checks, name)) {
      throw usageError(`unknown option "${name}"; the options are ${Object.keys(checks).join(', ')}`)
    }
    const [isValid, expectation] = checks[name]
    if (!isValid(value)) throw usageError(`${name} must be ${expectation}`)
  }
}

export function checkPaintOptions(options: PaintOptions): void {
  checkEach(options, PAINT_CHECKS)
  const { graph, segments, fasta, fastaList, queries, queryFasta, leaveOut } = options ?? {}
  const hasFasta = Boolean(fasta ?? fastaList)
  if (!graph && !hasFasta) throw usageError('no collection; give a graph with -g, or FASTA files with -f')
  if (graph && hasFasta) throw usageError('the collection is a graph (-g) or FASTA (-f), not both; drop one')
  if (segments && !graph) throw usageError('-s gives the nodes of a graph, and FASTA needs none; drop it')
  if (queries && queryFasta) throw usageError('queries come from -q or from -Q, not both; drop one')
  if (queryFasta && leaveOut) {
    throw usageError(`--leave-${leaveOut}-out paints the collection itself; move the files of -Q to -f`)
  }
  if (!queries && !queryFasta && !leaveOut) {
    throw usageError('no queries; give their ids with -q, their FASTA files with -Q, or --leave-one-out')
  }
}

export function checkMergeOptions(options: MergeOptions): void {
  checkEach(options, { ...OUTPUT_CHECKS, parts: FILES })
  if (!options?.parts) throw usageError('no parts; give the files that --format partial wrote')
}

export function formatOf({ format, out }: OutputOptions): Format {
  const extension = /\.(paf|bed)(\.gz)?$/i.exec(out ?? '')?.[1].toLowerCase()
  return format ?? (extension as Format | undefined) ?? 'lmem'
}

export function plotKindOf(path: string = ''): 'svg' | 'html' | undefined {
  if (/\.svg$/i.test(path)) return 'svg'
  return /\.html?$/i.test(path) ? 'html' : undefined
}
