// What every part of one run shares: its threads, its limits, and its line to the caller.
import { setImmediate } from 'node:timers/promises'

import { dataError } from './errors.js'
import type { Limits } from './limits.js'
import { addon } from './native/addon.js'
import type { Workers } from './native/binding.js'
import type { OutputOptions, Progress } from './types.js'

export class Context {
  readonly workers: Workers
  readonly signal: AbortSignal | undefined
  /** The files that the run will replace, by device and inode, so that none is also read. */
  readonly outputs = new Set<string>()
  /** The pipes that are spoken for, since each can feed only one input. */
  readonly pipes = new Set<string>()
  private readonly warned = new Set<string>()
  private readonly cleanUps: (() => void)[] = []

  constructor(
    private readonly options: OutputOptions,
    readonly limits: Limits,
  ) {
    this.signal = options.signal
    this.signal?.throwIfAborted()
    const { Workers } = addon()
    try {
      this.workers = new Workers(options.threads)
    } catch (error) {
      throw dataError('cannot start threads', `${(error as Error).message}; ask for fewer with -t`)
    }
    // At once, so that a caller may end the process as soon as it has aborted.
    this.signal?.addEventListener('abort', this.close)
  }

  /** Says each thing once, though an input may be read twice. */
  warn(message: string): void {
    if (this.warned.has(message)) return
    this.warned.add(message)
    if (this.options.onWarning) this.options.onWarning(message)
    else process.emitWarning(message, 'GraphiteWarning')
  }

  progress(stage: Progress['stage'], fraction?: number): void {
    this.options.onProgress?.(fraction === undefined ? { stage } : { stage, fraction })
  }

  /** Lets timers, signals and finished work be handled. */
  async pause(): Promise<void> {
    await setImmediate()
    this.signal?.throwIfAborted()
  }

  /** Waits for work that cannot be interrupted, but no longer than until an abort. */
  async unlessAborted<T>(work: Promise<T>): Promise<T> {
    const { signal } = this
    if (!signal) return work
    return new Promise((resolve, reject) => {
      const abort = (): void => reject(signal.reason)
      if (signal.aborted) abort()
      signal.addEventListener('abort', abort)
      void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort))
    })
  }

  /** Runs `cleanUp` when the run ends, fails or is aborted. */
  onClose(cleanUp: () => void): void {
    this.cleanUps.push(cleanUp)
  }

  readonly close = (): void => {
    this.signal?.removeEventListener('abort', this.close)
    for (const cleanUp of this.cleanUps.splice(0)) cleanUp()
  }
}
