// The commands, which turn flags into calls of the API.
import { Command } from 'commander'

import { merge, paint } from '../index.js'
import type { OutputOptions, Painting } from '../types.js'
import { counted } from '../wording.js'
import { addOutputFlags, addPaintFlags, outputOptions, paintOptions } from './flags.js'
import type { OutputFlags, PaintFlags } from './flags.js'
import type { Terminal } from './terminal.js'

const PAINT_EXAMPLES = `
Examples:
  graphite -Q isolate.fa -f references/*.fa.gz --format tsv
  graphite -g phages.cf_seq -s phages.cf_seg -k 31 -q queries.txt -o painting.txt
  graphite -f phages.fa --leave-one-out -o painting.paf --plot painting.html

"graphite merge --help" shows how to join shards.`

const MERGE_EXAMPLES = `
Example:
  graphite -f phages.fa -q ids.txt --shard 1/2 --format partial -o 1.partial
  graphite -f phages.fa -q ids.txt --shard 2/2 --format partial -o 2.partial
  graphite merge 1.partial 2.partial --format tsv -o painting.tsv`

export async function runProgram(args: string[], terminal: Terminal, signal: AbortSignal): Promise<void> {
  async function report(
    flags: OutputFlags,
    work: (options: OutputOptions) => Promise<Painting>,
  ): Promise<void> {
    const { rowCount, queries, referenceCount, k } = await work({
      ...outputOptions(flags),
      signal,
      onProgress: flags.quiet ? undefined : (progress) => terminal.showProgress(progress),
      onWarning: (message) => void terminal.say(`warning: ${message}`),
    })
    if (flags.quiet || hasLostReader) return
    const painted = `${counted(rowCount, 'row')} for ${counted(queries.length, 'query', 'queries')}`
    await terminal.say(
      `${painted} from ${counted(referenceCount, 'reference')} (k = ${k}) in ${process.uptime().toFixed(2)} s`,
    )
  }

  let hasLostReader = false
  process.stdout.on('error', () => (hasLostReader = true))

  // Two programs, not subcommands, so that plain "graphite --help" lists the flags for painting.
  const program = new Command()
    .version(
      (require('graphite-lmem/package.json') as { version: string }).version,
      '-V, --version',
      'show the version',
    )
    .helpOption('-h, --help', 'show this help')
    .configureOutput({
      outputError: (text) => void terminal.say(`${text.trim().replaceAll('\n', ' ')}; see --help`),
    })
    .exitOverride()
  if (args[0] === 'merge') {
    addOutputFlags(program.name('graphite merge'))
      .description('Joins the shards of a run, or runs of the same queries against different collections.')
      .argument('<parts...>', 'files written with --format partial')
      .addHelpText('after', MERGE_EXAMPLES)
      .action((parts: string[], flags: OutputFlags) =>
        report(flags, (options) => merge({ ...options, parts })),
      )
  } else {
    addOutputFlags(addPaintFlags(program.name('graphite').usage('[paint] [options]')))
      .description('Paints each stretch of each query with its longest exact match (LMEM) in a collection.')
      .addHelpText('after', PAINT_EXAMPLES)
      .action((flags: PaintFlags) =>
        report(flags, (options) => paint({ ...options, ...paintOptions(flags) })),
      )
  }
  if (args.length === 0) program.help({ error: true })
  await program.parseAsync(['paint', 'merge'].includes(args[0]) ? args.slice(1) : args, { from: 'user' })
}
