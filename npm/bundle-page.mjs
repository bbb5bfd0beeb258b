// Bundles the script of the HTML plot with the d3 modules that it uses, and their licences.
import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs'

import { buildSync } from 'esbuild'

const { outputFiles, metafile } = buildSync({
  entryPoints: ['src/plot/page/main.ts'],
  bundle: true,
  minify: true,
  metafile: true,
  write: false,
})
const packages = new Set(
  Object.keys(metafile.inputs).flatMap((path) => /.*node_modules\/[^/]+/.exec(path) ?? []),
)
const licences = new Set([...packages].map((folder) => readFileSync(`${folder}/LICENSE`, 'utf8')))

writeFileSync(
  'dist/plot/page.js',
  `/* d3, https://d3js.org\n\n${[...licences].join('\n')}*/\n${outputFiles[0].text}`,
)
copyFileSync('src/plot/page/page.html', 'dist/plot/page.html')
// tsc checks the page's source, but only the bundle is used.
rmSync('dist/plot/page', { recursive: true, force: true })
