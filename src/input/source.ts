// An input as raw bytes: a file, a pipe or standard input.
import { closeSync, fstatSync, openSync, readSync, statSync } from 'node:fs'
import type { BigIntStats } from 'node:fs'

import type { Context } from '../context.js'
import { dataError, fileError, usageError } from '../errors.js'
import type { ByteStream } from './byte-stream.js'
import { openPipe, Spool } from './pipe.js'

export function fileIdentity({ dev, ino }: BigIntStats): string {
  return `${dev}:${ino}`
}

export class Source {
  /** For messages. */
  readonly name: string
  readonly identity: string
  /** Unknown for a pipe. */
  readonly size: number | undefined
  /** Raw bytes that the latest opening has read. */
  position: number = 0
  private readonly isStandardInput: boolean
  private spool: Spool | undefined

  constructor(
    readonly path: string,
    readonly context: Context,
  ) {
    this.isStandardInput = path === '-' || path === '/dev/stdin'
    this.name = path === '-' ? 'standard input' : path
    let stats: BigIntStats
    try {
      stats = this.isStandardInput ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true })
    } catch (error) {
      throw fileError(this.name, 'read', error)
    }
    if (stats.isDirectory()) throw dataError(this.name, 'this is a folder; name the files in it')
    this.identity = fileIdentity(stats)
    if (context.outputs.has(this.identity)) {
      throw usageError(`${this.name} is both an input and an output; write to another file`)
    }
    if (stats.isFile() && !this.isStandardInput) {
      this.size = Number(stats.size)
    } else if (this.isStandardInput || stats.isFIFO()) {
      if (context.pipes.has(this.identity)) {
        throw usageError(`${this.name} is given for two inputs, but can feed only one; use a file for one`)
      }
      context.pipes.add(this.identity)
    }
  }

  /** A pipe can be opened again only if its first opening was told that it will be. */
  open(willReopen: boolean): ByteStream {
    const fail = (error: unknown): never => {
      throw fileError(this.name, 'read', error)
    }
    let stream: ByteStream
    try {
      stream = this.size === undefined ? this.openPipe(willReopen) : this.openFile()
    } catch (error) {
      return fail(error)
    }
    this.position = 0
    return {
      read: async (into) => {
        const length = await stream.read(into).catch(fail)
        this.position += length
        return length
      },
      close: () => stream.close(),
    }
  }

  private openPipe(willReopen: boolean): ByteStream {
    if (this.spool) return this.spool.open()
    const pipe = openPipe(this.isStandardInput ? undefined : this.path, this.context)
    if (!willReopen) return pipe
    this.spool = new Spool(pipe, this.context)
    return this.spool.open()
  }

  private openFile(): ByteStream {
    let descriptor: number | undefined = openSync(this.path, 'r')
    let position = 0
    return {
      // A trip through libuv's threads would compete with the workers and cost more than the read.
      read: async (into) => {
        await this.context.pause()
        const length = descriptor === undefined ? 0 : readSync(descriptor, into, 0, into.length, position)
        position += length
        return length
      },
      close() {
        if (descriptor !== undefined) closeSync(descriptor)
        descriptor = undefined
      },
    }
  }
}
