// An output that is either written whole or left as it was.
import * as fs from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'

import type { Context } from '../context.js'
import { dataError, errorCode, fileError } from '../errors.js'
import { fileIdentity } from '../input/source.js'
import { deviceSink, fileSink, streamSink } from './sink.js'
import type { Sink } from './sink.js'

const PIECE_CHARACTERS = 1 << 18
const STANDARD_STREAMS = new Map([
  ['-', 1],
  ['/dev/stdout', 1],
  ['/dev/fd/1', 1],
  ['/proc/self/fd/1', 1],
  ['/dev/stderr', 2],
])

export class Target {
  /** For messages. */
  readonly name: string
  /** Equal for two targets that would overwrite each other. */
  readonly key: string
  private readonly descriptor: number | undefined
  private readonly existing: fs.BigIntStats | undefined
  /** Renamed to `key` on success. Absent where renaming makes no sense, as for a pipe or a device. */
  private readonly temporary: string | undefined

  /** Fails now if the output could not be written later. */
  constructor(
    private readonly path: string,
    private readonly context: Context,
  ) {
    this.descriptor = STANDARD_STREAMS.get(path)
    this.name = path === '-' ? 'standard output' : path
    this.key = String(this.descriptor ?? resolve(path))
    try {
      this.existing = this.descriptor
        ? fs.fstatSync(this.descriptor, { bigint: true })
        : fs.statSync(path, { bigint: true, throwIfNoEntry: false })
      if (this.existing?.isDirectory() || /[/\\]$/.test(path))
        throw dataError(path, 'this is a folder; name a file in it')
      if (this.existing?.isFile()) context.outputs.add(fileIdentity(this.existing))
      if (this.descriptor) return
      if (this.existing) fs.accessSync(path, fs.constants.W_OK)
      if (this.existing?.isFile() === false || /^\/(dev|proc\/self)\/fd\//.test(path)) return

      this.key = followLinks(path)
      const temporary = join(
        dirname(this.key),
        `.graphite-${process.pid}-${Math.random().toString(36).slice(2)}`,
      )
      fs.closeSync(fs.openSync(temporary, 'wx'))
      fs.rmSync(temporary)
      this.temporary = temporary
      context.onClose(() => fs.rmSync(temporary, { force: true }))
    } catch (error) {
      throw fileError(this.name, 'write', error)
    }
  }

  async write(text: Iterable<string>): Promise<void> {
    const { context } = this
    context.signal?.throwIfAborted()
    // Each piece becomes a gzip member of its own, as in bgzip.
    const zlib = /\.gz$/i.test(this.path) ? (require('node:zlib') as typeof import('node:zlib')) : undefined
    try {
      const sink = this.open()
      try {
        for (const piece of inPieces(text)) {
          await context.unlessAborted(sink.write(zlib?.gzipSync(piece) ?? piece))
          await context.pause()
        }
      } catch (error) {
        // The first failure is the one to report, and a pipe could block its closing.
        sink.close().catch(() => {})
        throw error
      }
      await sink.close()
    } catch (error) {
      // A reader that has seen enough, such as head, is no failure.
      if (errorCode(error) !== 'EPIPE') throw fileError(this.name, 'write', error)
    }
  }

  private open(): Sink {
    if (this.temporary) {
      const mode = Number(this.existing?.mode ?? 0o666) & 0o777
      return fileSink(fs.openSync(this.temporary, 'wx', mode), fs.closeSync)
    }
    if (!this.descriptor) return deviceSink(this.path)
    // process.stdout would not notice a short write to a full disk.
    if (this.existing?.isFile()) return fileSink(this.descriptor)
    return streamSink(this.descriptor === 1 ? process.stdout : process.stderr)
  }

  /** Puts what was written in place. */
  commit(): void {
    const { temporary } = this
    if (!temporary) return
    try {
      if (this.existing) fs.chmodSync(temporary, Number(this.existing.mode) & 0o777)
      fs.renameSync(temporary, this.key)
    } catch (error) {
      throw fileError(this.name, 'write', error)
    }
  }
}

function* inPieces(text: Iterable<string>): Generator<string> {
  let piece = ''
  for (const part of text) {
    piece += part
    if (piece.length < PIECE_CHARACTERS) continue
    yield piece
    piece = ''
  }
  yield piece
}

/** The file that a path leads to, which need not exist yet. */
function followLinks(path: string): string {
  const real = join(fs.realpathSync(dirname(path)), basename(path))
  const isLink = fs.lstatSync(real, { throwIfNoEntry: false })?.isSymbolicLink()
  return isLink ? followLinks(resolve(dirname(real), fs.readlinkSync(real))) : real
}
