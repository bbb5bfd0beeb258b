import { gzipSync } from 'node:zlib'

import test from 'ava'

import { paint } from '../dist/index.js'
import { assertRefused, example, GRAPH, read, rowsOf, scratch } from './helpers.mjs'

const FULL = 'Reference:1_Sequence:gapped\nReference:1_Sequence:mosaic\n'
const wanted = await rowsOf({ ...GRAPH, queries: FULL.trim().split('\n') })

for (const [form, list] of Object.entries({
  'a BOM and CRLF': `\ufeff${FULL.replaceAll('\n', '\r\n')}`,
  'CR alone': FULL.replaceAll('\n', '\r'),
  'mixed line ends and none at the end': '# ids\r\ngapped\rmosaic',
  'UTF-16LE': Buffer.from(`\ufeff${FULL}`, 'utf16le'),
  'UTF-16BE': Buffer.from(`\ufeff${FULL}`, 'utf16le').swap16(),
  'UTF-16 without a BOM': Buffer.from(FULL, 'utf16le'),
  'Latin-1 descriptions': Buffer.from('gapped Zürich\nmosaic\n', 'latin1'),
  'blank lines, comments and spaces': '\n# mine\n  gapped \t\n\n mosaic\u00a0# the odd one\n',
  quotes: `"gapped"\n'mosaic'\n""\n`,
  'empty cells': 'gapped,,\n"mosaic";\n,,\n',
  'repeats in another order': `mosaic\n${FULL}gapped\n`,
  headers: '>gapped first isolate\n> mosaic\tsecond\n',
  gzip: gzipSync(FULL),
})) {
  test(`an id list may have ${form}`, async (t) => {
    t.deepEqual(await rowsOf({ ...GRAPH, queries: scratch(t, { list })('list') }), wanted)
  })
}

for (const [fault, list, message] of [
  [
    'an unknown id',
    'gapped\nMosiac\n',
    /list, line 2: the query "Mosiac" is not in .*nearest ids are Reference:1_Sequence:mosaic,/,
  ],
  ['no ids', '# none\n\n', /list: it names no queries/],
  ['sequences', read(example('isolates.fa')), /list, line 2: this is FASTA.*-Q/],
  ['a workbook', Buffer.from('504b03041400', 'hex'), /list: .*workbook/],
]) {
  test(`an id list with ${fault} is refused`, async (t) => {
    await assertRefused(t, paint({ ...GRAPH, queries: scratch(t, { list })('list') }), message)
  })
}
