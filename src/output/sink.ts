// The ways to write. Only a regular file is written on this thread, since nothing can stall it.
import * as fs from 'node:fs'
import type { Writable } from 'node:stream'

export interface Sink {
  write(piece: string | Buffer): Promise<void>
  close(): Promise<void>
}

export function fileSink(descriptor: number, close?: (descriptor: number) => void): Sink {
  return {
    write: async (piece) => fs.writeFileSync(descriptor, Buffer.from(piece)),
    close: async () => close?.(descriptor),
  }
}

/** A named pipe or a device. */
export function deviceSink(path: string): Sink {
  const opening = fs.promises.open(path, 'a')
  return {
    write: async (piece) => (await opening).writeFile(piece),
    close: async () => (await opening).close(),
  }
}

/** Leaves the stream open, since the process may have more to write. */
export function streamSink(stream: Writable): Sink {
  return {
    write: (piece) =>
      new Promise((done, fail) =>
        stream.write(piece, (error) => {
          if (!error) return done()
          // The failure also comes as an event, which would end the process if nothing listened.
          stream.once('error', () => {})
          fail(error)
        }),
      ),
    close: async () => {},
  }
}
