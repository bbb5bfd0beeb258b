#!/usr/bin/env node
// The command's entry: signals, errors and exit codes.
import { CommanderError } from 'commander'

import { runProgram } from './cli/program.js'
import { Terminal } from './cli/terminal.js'
import { GraphiteError } from './index.js'

const EXIT = { data: 1, usage: 2 }

const terminal = new Terminal()
const controller = new AbortController()

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
  process.once(signal, () => {
    // Aborting removes temporary files at once. Dying of the signal tells the shell to stop too.
    controller.abort()
    terminal.clear()
    process.kill(process.pid, signal)
  })
}

runProgram(process.argv.slice(2), terminal, controller.signal).catch(async (error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT.usage
    return
  }
  const isKnown = error instanceof GraphiteError
  const cause = error instanceof Error ? error.message : String(error)
  await terminal.say(
    isKnown ? `error: ${cause}` : `internal error: ${cause}; please report it with the command`,
  )
  // Workers may still be busy with input that no longer matters.
  process.exit(EXIT[isKnown ? error.kind : 'data'])
})
