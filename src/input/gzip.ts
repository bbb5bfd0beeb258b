// Decompresses gzip and bgzip.
import { dataError, errorCode } from '../errors.js'
import { fromPieces, NEWLINE, pieces } from './byte-stream.js'
import type { ByteStream, Peeked } from './byte-stream.js'
import type { Source } from './source.js'

/** The empty block that ends a bgzip file. Without it, a cut between blocks is valid gzip. */
const BGZIP_END = Buffer.from('1f8b08040000000000ff0600424302001b0003000000000000000000', 'hex')
const LARGEST_PIECE = 1 << 18
const USUAL_RATIO = 4
const REMEDY = 'copy or download it again'

export function gunzip(raw: Peeked, source: Source): ByteStream {
  const { createGunzip } = require('node:zlib') as typeof import('node:zlib')
  const { pipeline } = require('node:stream') as typeof import('node:stream')
  // Large buffers for each of many small files would keep the garbage collector busy.
  const pieceBytes = Math.min(Math.max(source.size ?? Infinity, 512), LARGEST_PIECE)
  const inflater = createGunzip({ chunkSize: USUAL_RATIO * pieceBytes })
  let tail: Buffer = Buffer.alloc(0)

  async function* compressed(): AsyncGenerator<Buffer> {
    for await (const piece of pieces(raw, pieceBytes)) {
      tail = Buffer.concat([tail, piece.subarray(-BGZIP_END.length)]).subarray(-BGZIP_END.length)
      yield piece
    }
  }

  async function* inflated(): AsyncGenerator<Buffer> {
    let endsInNewline = false
    try {
      // A failure at either end reaches this loop.
      for await (const piece of pipeline(compressed(), inflater, () => {})) {
        endsInNewline = piece.at(-1) === NEWLINE
        yield piece
      }
    } catch (error) {
      if (!errorCode(error)?.startsWith('Z_')) throw error
      const cause = errorCode(error) === 'Z_BUF_ERROR' ? 'cut short' : `damaged (${(error as Error).message})`
      throw dataError(source.name, `the gzip stream is ${cause}; ${REMEDY}`)
    }
    const isBgzip = raw.head[3] === 4 && raw.head.toString('latin1', 12, 14) === 'BC'
    if (isBgzip && !tail.equals(BGZIP_END)) {
      if (!endsInNewline) throw dataError(source.name, `the bgzip stream is cut short; ${REMEDY}`)
      source.context.warn(`${source.name}: bgzip's end marker is missing, so the file may be cut; ${REMEDY}`)
    }
  }

  return fromPieces(inflated(), () => {
    inflater.destroy()
    raw.close()
  })
}
