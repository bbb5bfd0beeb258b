// Input that can be read only once, and a way to read it twice.
import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

import type { Context } from '../context.js'
import { fileError } from '../errors.js'
import { fromPieces } from './byte-stream.js'
import type { ByteStream } from './byte-stream.js'

/** Without a path, opens standard input. */
export function openPipe(path: string | undefined, context: Context): ByteStream {
  const pipe = path === undefined ? fromPieces(process.stdin, () => process.stdin.pause()) : openNamed(path)
  return { read: (into) => context.unlessAborted(pipe.read(into)), close: pipe.close }
}

function openNamed(path: string): ByteStream {
  const opening = fs.promises.open(path, 'r')
  return {
    read: async (into) => (await (await opening).read(into, 0, into.length, null)).bytesRead,
    // Reads report their own failures.
    close: () => void opening.then((file) => file.close()).catch(() => {}),
  }
}

/** Keeps what a pipe gives in a temporary file that has no name, so that nothing is left behind. */
export class Spool {
  private readonly descriptor: number
  private length: number = 0
  private hasEnded: boolean = false

  constructor(
    private readonly pipe: ByteStream,
    private readonly context: Context,
  ) {
    this.descriptor = spooling(() => {
      const folder = fs.mkdtempSync(join(tmpdir(), 'graphite-'))
      const descriptor = fs.openSync(join(folder, 'spool'), 'a+')
      fs.rmSync(folder, { recursive: true })
      return descriptor
    })
    context.onClose(() => {
      this.hasEnded = true
      this.length = 0
      fs.closeSync(this.descriptor)
      pipe.close()
    })
  }

  /** Only one opening may be read at a time. */
  open(): ByteStream {
    let position = 0
    return {
      read: async (into) => {
        await this.context.pause()
        const isKept = position < this.length
        const length = isKept
          ? fs.readSync(this.descriptor, into, 0, into.length, position)
          : await this.more(into)
        position += length
        return length
      },
      close() {},
    }
  }

  private async more(into: Buffer): Promise<number> {
    const length = this.hasEnded ? 0 : await this.pipe.read(into)
    if (length === 0) this.hasEnded = true
    if (this.hasEnded) return 0
    spooling(() => fs.writeFileSync(this.descriptor, into.subarray(0, length)))
    this.length += length
    return length
  }
}

function spooling<T>(work: () => T): T {
  try {
    return work()
  } catch (error) {
    throw fileError(`${tmpdir()} (TMPDIR, where a pipe is kept to be read twice)`, 'write', error)
  }
}
