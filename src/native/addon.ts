// Loads the addon through napi-rs's generated loader, when it is first needed.
import { GraphiteError } from '../errors.js'
import type * as Binding from './binding.js'

let binding: typeof Binding | undefined

export function addon(): typeof Binding {
  try {
    return (binding ??= require('./binding.js') as typeof Binding)
  } catch {
    throw new GraphiteError(
      'data',
      `the native addon for ${platform()} is missing or does not load; reinstall graphite-lmem on this ` +
        'machine without --omit=optional, or build it with "npm ci && npm run build" in a clone ' +
        '(needs Rust and a C compiler)',
    )
  }
}

function platform(): string {
  const name = `${process.platform}-${process.arch}`
  if (process.platform !== 'linux') return name
  const report = process.report.getReport() as { header: { glibcVersionRuntime?: string } }
  const glibc = report.header.glibcVersionRuntime
  return glibc ? `${name}-gnu (glibc ${glibc})` : `${name}-musl`
}
