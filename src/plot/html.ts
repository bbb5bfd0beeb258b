// The page: its markup, its data and its script in one file.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'

import type { PlotData } from './model.js'

const asset = (name: string): string => readFileSync(join(__dirname, name), 'utf8')

/** JSON in which no name can end the script element. */
const embedded = (value: unknown): string => JSON.stringify(value).replaceAll('<', '\\u003c')

export function* formatPage({ sources, references, tracks }: PlotData): Generator<string> {
  const [beforeData, afterData] = asset('page.html').split('<!-- data and script -->')
  yield beforeData
  yield `<script id="data" type="application/json">{"sources":${embedded(sources)},"references":${embedded(references)},"tracks":[`
  for (const [at, track] of tracks.entries()) yield `${at > 0 ? ',' : ''}\n${embedded(track)}`
  yield `]}</script>\n<script>${asset('page.js')}</script>${afterData}`
}
