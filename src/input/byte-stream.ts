// Bytes that are pulled into the reader's own buffer, so that buffers can be reused.

export const NEWLINE = 0x0a

export interface ByteStream {
  /** Fills the start of `into`, and says how much. 0 is the end. */
  read(into: Buffer): Promise<number>
  close(): void
}

export async function* pieces(stream: ByteStream, pieceBytes: number = 1 << 16): AsyncGenerator<Buffer> {
  for (;;) {
    const piece = Buffer.allocUnsafe(pieceBytes)
    const length = await stream.read(piece)
    if (length === 0) return
    yield piece.subarray(0, length)
  }
}

export function fromPieces(iterable: AsyncIterable<Buffer>, close: () => void): ByteStream {
  const iterator = iterable[Symbol.asyncIterator]()
  let rest: Buffer = Buffer.alloc(0)
  return {
    async read(into) {
      while (rest.length === 0) {
        const next = await iterator.next()
        if (next.done) return 0
        rest = next.value
      }
      const length = rest.copy(into)
      rest = rest.subarray(length)
      return length
    },
    close,
  }
}

/** Reads until `into` is full or the stream ends. */
export async function fill(stream: ByteStream, into: Buffer): Promise<number> {
  let filled = 0
  while (filled < into.length) {
    const length = await stream.read(into.subarray(filled))
    if (length === 0) break
    filled += length
  }
  return filled
}

export interface Peeked extends ByteStream {
  /** The first bytes, which `read` has yet to give. */
  head: Buffer
}

export async function peek(stream: ByteStream, length: number, skipped?: Buffer): Promise<Peeked> {
  let head = Buffer.allocUnsafe(length)
  head = head.subarray(0, await fill(stream, head))
  const hasMore = head.length === length
  if (skipped?.equals(head.subarray(0, skipped.length))) head = head.subarray(skipped.length)
  let given = 0
  return {
    head,
    async read(into) {
      if (given === head.length) return hasMore ? stream.read(into) : 0
      const copied = head.copy(into, 0, given)
      given += copied
      return copied
    },
    close: () => stream.close(),
  }
}
