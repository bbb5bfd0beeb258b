// An output that is either written whole or left as it was.
import * as fs from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import type { Writable } from 'node:stream'
import { pipeline } from 'node:stream/promises'

import type { Context } from '../context.js'
import { dataError, errorCode, fileError } from '../errors.js'
import { fileIdentity } from '../input/source.js'

const PIECE_CHARACTERS = 1 << 16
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
  /** Absent where renaming makes no sense, as for a pipe or a device. */
  private readonly replacement: { temporary: string; final: string } | undefined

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
      this.replacement = { temporary, final: this.key }
      context.onClose(() => fs.rmSync(temporary, { force: true }))
    } catch (error) {
      throw fileError(this.name, 'write', error)
    }
  }

  async write(text: Iterable<string>): Promise<void> {
    const { context } = this
    context.signal?.throwIfAborted()
    async function* joined(): AsyncGenerator<string> {
      let piece = ''
      for (const part of text) {
        piece += part
        if (piece.length < PIECE_CHARACTERS) continue
        yield piece
        piece = ''
        await context.pause()
      }
      yield piece
    }
    try {
      const compressors = /\.gz$/i.test(this.path)
        ? [(require('node:zlib') as typeof import('node:zlib')).createGzip()]
        : []
      await context.unlessAborted(this.send(joined(), compressors))
    } catch (error) {
      // A reader that has seen enough, such as head, is no failure.
      if (errorCode(error) !== 'EPIPE') throw fileError(this.name, 'write', error)
    }
  }

  private async send(pieces: AsyncIterable<string>, compressors: NodeJS.ReadWriteStream[]): Promise<void> {
    if (this.descriptor && !this.existing?.isFile()) {
      return sendToSharedStream(pieces, this.descriptor === 1 ? process.stdout : process.stderr)
    }
    await pipeline([pieces, ...compressors, this.open()] as NodeJS.ReadWriteStream[])
  }

  private open(): Writable {
    // process.stdout would not notice a short write to a full disk.
    if (this.descriptor) return fs.createWriteStream('', { fd: this.descriptor, autoClose: false })
    if (!this.replacement) return fs.createWriteStream(this.path, { flags: 'a' })
    // Opened at once, so that an abort cannot come before the file that it has to remove.
    const fd = fs.openSync(this.replacement.temporary, 'wx', Number(this.existing?.mode ?? 0o666) & 0o777)
    return fs.createWriteStream('', { fd })
  }

  /** Puts what was written in place. */
  commit(): void {
    if (!this.replacement) return
    const { temporary, final } = this.replacement
    try {
      if (this.existing) fs.chmodSync(temporary, Number(this.existing.mode) & 0o777)
      fs.renameSync(temporary, final)
    } catch (error) {
      throw fileError(this.name, 'write', error)
    }
  }
}

/** Leaves the stream open, since the process may have more to write. */
async function sendToSharedStream(pieces: AsyncIterable<string>, stream: Writable): Promise<void> {
  // A failure also comes as an event, which would end the process if nothing listened.
  const ignore = (): void => {}
  stream.once('error', ignore)
  for await (const piece of pieces) {
    await new Promise<void>((done, fail) => stream.write(piece, (error) => (error ? fail(error) : done())))
  }
  stream.off('error', ignore)
}

/** The file that a path leads to, which need not exist yet. */
function followLinks(path: string): string {
  const real = join(fs.realpathSync(dirname(path)), basename(path))
  const isLink = fs.lstatSync(real, { throwIfNoEntry: false })?.isSymbolicLink()
  return isLink ? followLinks(resolve(dirname(real), fs.readlinkSync(real))) : real
}
