// Bundles the source with its libraries, so that the package starts fast and installs nothing else.
import { chmodSync, copyFileSync, writeFileSync } from 'node:fs'

import { build } from 'esbuild'

import { crateNotices, packageNotices } from './notices.mjs'

/** @type {import('esbuild').Plugin} */
const commandCallsBuiltApi = {
  name: 'command-calls-built-api',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^\.\.?\/index\.js$/ }, ({ importer }) =>
      importer.endsWith('.ts') ? { path: './index.js', external: true } : undefined,
    ),
}

const library = await build({
  entryPoints: ['src/index.ts', 'src/cli.ts', 'src/internals.ts'],
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  target: 'node20',
  external: ['./binding.js', 'graphite-lmem/package.json'],
  plugins: [commandCallsBuiltApi],
  metafile: true,
})
chmodSync('dist/cli.js', 0o755)
writeFileSync('dist/NOTICES.txt', packageNotices(library.metafile) + crateNotices())

// Every plot carries the page's script, and so its licences too.
const page = await build({
  entryPoints: ['src/plot/page/main.ts'],
  bundle: true,
  minify: true,
  metafile: true,
  write: false,
})
writeFileSync('dist/page.js', `/*\n${packageNotices(page.metafile)}*/\n${page.outputFiles[0].text}`)
copyFileSync('src/plot/page/page.html', 'dist/page.html')
