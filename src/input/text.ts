// Turns any input into plain text with LF or CRLF, going by its content and never its name.
import { isUtf8 } from 'node:buffer'

import { dataError } from '../errors.js'
import { fromPieces, NEWLINE, peek, pieces } from './byte-stream.js'
import type { ByteStream, Peeked } from './byte-stream.js'
import { gunzip } from './gzip.js'
import type { Source } from './source.js'

/** Enough of a file to tell what it is. */
export const HEAD_BYTES = 4000
const BYTE_ORDER_MARK = Buffer.from('\ufeff')
const CR = 0x0d

const COMPRESSORS: [name: string, magic: RegExp][] = [
  ['xz', /^fd377a585a00/],
  ['zstd', /^(28b52ffd|5.2a4d18)/],
  ['bzip2', /^425a683.(314159|177245)/],
]

export async function openText(source: Source, willReopen: boolean = false): Promise<Peeked> {
  let stream = source.open(willReopen)
  const look = (next: ByteStream): Promise<Peeked> => peek((stream = next), HEAD_BYTES, BYTE_ORDER_MARK)
  try {
    let text = await look(stream)
    if (text.head[0] === 0x1f && text.head[1] === 0x8b) text = await look(gunzip(text, source))
    const encoding = utf16Encoding(text.head)
    if (encoding) text = await look(fromPieces(fromUtf16(text, encoding), text.close))
    refuseBinary(text.head, source)
    const hasOnlyCr = !text.head.includes(NEWLINE) && text.head.subarray(0, -1).includes(CR)
    return hasOnlyCr ? await look(fromPieces(crToLf(text), text.close)) : text
  } catch (error) {
    stream.close()
    throw error
  }
}

function utf16Encoding([first, second, third, fourth]: Buffer): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && third && fourth === 0))
    return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0 && fourth))
    return 'utf-16be'
  return undefined
}

async function* fromUtf16(stream: ByteStream, encoding: string): AsyncGenerator<Buffer> {
  const decoder = new TextDecoder(encoding)
  for await (const piece of pieces(stream)) yield Buffer.from(decoder.decode(piece, { stream: true }))
  yield Buffer.from(decoder.decode())
}

async function* crToLf(stream: ByteStream): AsyncGenerator<Buffer> {
  for await (const piece of pieces(stream)) {
    for (let at = piece.indexOf(CR); at >= 0; at = piece.indexOf(CR, at)) piece[at] = NEWLINE
    yield piece
  }
}

function refuseBinary(head: Buffer, { name, size }: Source): void {
  const start = head.toString('hex', 0, 8)
  const [tool] = COMPRESSORS.find(([, magic]) => magic.test(start)) ?? []
  if (tool) {
    const pipe = `<(${tool} -dc ${size === undefined ? 'FILE' : name})`
    throw dataError(name, `this is ${tool} data, and only gzip is built in; pipe it in by giving ${pipe}`)
  }
  if (start.startsWith('504b0304')) {
    throw dataError(name, 'this is a zip archive or a workbook; unpack it, or save it as plain text')
  }
  if (head.includes(0)) throw dataError(name, 'this is binary data; give plain text, or gzip of it')
}

/** What is not UTF-8 is taken as Latin-1, which loses no byte. */
export function decode(bytes: Buffer): string {
  return bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1')
}
