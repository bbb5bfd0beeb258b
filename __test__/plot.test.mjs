// The figure. page.mjs tests the page in a browser.
import { join } from 'node:path'

import test from 'ava'

import { paint } from '../dist/index.js'
import { formatFasta } from '../test_data/de-bruijn.mjs'
import { Random } from '../test_data/random.mjs'
import { example, GRAPH, read, ROOT, scratch } from './helpers.mjs'

async function figureOf(t, query, references) {
  const at = scratch(t, { query: formatFasta([query]), references: formatFasta(references) })
  const { rowCount } = await paint({
    queryFasta: [at('query')],
    fasta: [at('references')],
    plot: at('x.svg'),
  })
  return { rowCount, svg: read(at('x.svg')) }
}

test("the README's picture is what the example gives", async (t) => {
  const plot = scratch(t)('x.svg')
  await paint({ ...GRAPH, groups: example('groups.tsv'), plot })
  t.is(read(plot), read(join(ROOT, 'docs/example.svg')))
})

test('the top sources get a colour each, the rest are other, and unpainted bases stay plain', async (t) => {
  const random = new Random(1)
  const references = Array.from({ length: 10 }, (_, at) => ({ id: `r${at}`, bases: random.bases(600) }))
  const { svg } = await figureOf(
    t,
    { id: 'q', bases: references.map(({ bases }) => bases).join('') + 'N'.repeat(1200) },
    references,
  )
  const legend = [...svg.matchAll(/>(\w+) <tspan[^>]*>([\d.]+)%/g)].map(
    ([, name, share]) => `${name} ${share}`,
  )
  t.deepEqual(legend.slice(6), ['r6 8.3', 'r7 8.3', 'other 16.7', 'unpainted 16.7'])
  const spans = [...svg.matchAll(/<path fill="(#\w+)" d="M(\d+) 0H(\d+)V/g)]
  t.is(new Set(spans.map(([, colour]) => colour)).size, 9)
  t.deepEqual(
    spans.slice(-2).map(([, , left, right]) => [left, right]),
    [
      ['420', '480'],
      ['480', '600'],
    ],
  )
})

test('a figure of many rows stays small', async (t) => {
  const random = new Random(2)
  const query = { id: 'q', bases: random.bases(1_500_000) }
  const references = [1, 2, 3].map((at) => ({ id: `r${at}`, bases: random.mutate(query.bases, 0.025) }))
  const { rowCount, svg } = await figureOf(t, query, references)
  t.true(rowCount > 25_000)
  t.true(svg.length < 50_000)
})

test('names stay text', async (t) => {
  const bases = new Random(3).bases(100)
  const { svg } = await figureOf(t, { id: '<script>&"ü', bases }, [{ id: ']]></svg>\u007f', bases }])
  t.true(svg.includes('&#60;script&#62;&#38;"ü</text>'))
  t.true(svg.includes(']]&#62;&#60;/svg&#62;\ufffd'))
  t.notRegex(svg, /<script|<\/svg>./)
})
