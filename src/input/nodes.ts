// Feeds a graph's nodes to the engine.
import { atLine, dataError } from '../errors.js'
import { BYTES_PER } from '../limits.js'
import { addon } from '../native/addon.js'
import type { NodeReader } from '../native/binding.js'
import { number } from '../wording.js'
import { readChunks } from './chunks.js'
import type { Chunk } from './chunks.js'
import { faultError } from './batch.js'
import { contentOf, describe } from './content.js'
import type { Source } from './source.js'
import { openText } from './text.js'

export class GraphNodes {
  readonly reader: NodeReader
  private segmentBytes: number = 0

  constructor(
    readonly source: Source,
    isGfa: boolean,
  ) {
    this.reader = new (addon().NodeReader)(source.context.workers, isGfa)
  }

  /** Reads the whole source as a .cf_seg. */
  async readSegments(): Promise<void> {
    const text = await openText(this.source)
    const content = contentOf(text.head)
    if (content && content !== 'segments') {
      text.close()
      throw dataError(this.source.name, `-s takes a .cf_seg, but ${describe(content)}`)
    }
    for await (const chunk of readChunks(text, this.source, 'line')) {
      this.segmentBytes += chunk.bytes.length
      await this.add(chunk)
      chunk.release()
    }
  }

  async add(chunk: Chunk): Promise<void> {
    const { context, name } = this.source
    const count = await context.unlessAborted(this.reader.read(chunk.bytes))
    if (typeof count !== 'number') throw faultError(this.source, chunk, count)
    const { nodes, memoryBytes } = context.limits
    const refuse = (cause: string): Error =>
      dataError(
        atLine(name, chunk.line),
        `${cause}; paint from FASTA with -f, which holds no graph in memory`,
      )
    if (count > nodes) throw refuse(`the graph passes the limit of ${number(nodes)} nodes`)
    if (count * BYTES_PER.node + this.segmentBytes > memoryBytes) {
      throw refuse(
        `the graph's nodes need more than the ${number(Math.round(memoryBytes / 1e6))} MB of memory here`,
      )
    }
  }
}
