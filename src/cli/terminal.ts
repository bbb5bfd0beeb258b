// All that goes to standard error: progress, warnings and the closing line.
import type { Progress } from '../types.js'

const BAR_WIDTH = 30
const REDRAW_MILLISECONDS = 100
const CLEAR_LINE = '\r\u001b[K'

export class Terminal {
  private drawn: { stage: string; at: number } | undefined

  constructor() {
    // With standard error closed there is nobody to tell, and the result still counts.
    process.stderr.on('error', () => {})
  }

  /** Writes one line, whatever characters a name in it holds. */
  say(message: string): Promise<void> {
    this.clear()
    const line = message.replace(
      /\p{Cc}/gu,
      (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`,
    )
    return new Promise((done) => process.stderr.write(`graphite: ${line}\n`, () => done()))
  }

  showProgress({ stage, fraction }: Progress): void {
    if (!process.stderr.isTTY) return
    // The rows may go to this same terminal.
    if (stage === 'writing') return this.clear()
    const at = Date.now()
    if (stage === this.drawn?.stage && at - this.drawn.at < REDRAW_MILLISECONDS) return
    this.drawn = { stage, at }
    const bar = '#'.repeat(BAR_WIDTH * (fraction ?? 0)).padEnd(BAR_WIDTH, '-')
    const amount = fraction === undefined ? '...' : `[${bar}] ${Math.floor(100 * fraction)}%`
    process.stderr.write(`${CLEAR_LINE}${stage.padEnd(8)} ${amount}`)
  }

  clear(): void {
    if (this.drawn) process.stderr.write(CLEAR_LINE)
    this.drawn = undefined
  }
}
