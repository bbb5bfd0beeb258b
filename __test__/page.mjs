// Tests the HTML plot in headless Chromium: npm run test:page. CHROMIUM names another browser binary.
import assert from 'node:assert/strict'
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { after, test } from 'node:test'
import { pathToFileURL } from 'node:url'

import { chromium } from 'playwright-core'

import { paint } from '../dist/index.js'
import { formatFasta } from '../test_data/de-bruijn.mjs'
import { Random } from '../test_data/random.mjs'
import { relatedGenomes } from './genomes.mjs'
import { example, GRAPH } from './helpers.mjs'

const candidates = ['chromium', 'google-chrome', 'chromium-browser'].flatMap((name) =>
  process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
)
const executablePath = process.env.CHROMIUM ?? candidates.find(existsSync)
assert(executablePath, 'no Chromium on the PATH; install it, or set CHROMIUM')

const folder = mkdtempSync(join(tmpdir(), 'graphite-page-'))
const browser = await chromium.launch({
  executablePath,
  args: ['--disable-gpu', '--disable-quic', '--disable-sync'],
})
after(async () => {
  await browser.close()
  rmSync(folder, { recursive: true })
})

/** Opens the plot of a run. The test fails if the page errs or asks for anything. */
async function open(t, options, name = 'plot.html') {
  const plot = join(folder, name)
  await paint({ ...options, plot })
  const page = await browser.newPage({ viewport: { width: 1200, height: 800 } })
  const troubles = []
  page.on('pageerror', (error) => troubles.push(error.message))
  page.on('console', (message) => message.type() === 'error' && troubles.push(message.text()))
  page.on('request', (request) => request.isNavigationRequest() || troubles.push(request.url()))
  t.after(() => assert.deepEqual(troubles, []))
  await page.goto(pathToFileURL(plot).href)
  return page
}

const drawn = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))))
const texts = (page, selector) => drawn(page).then(() => page.locator(selector).allTextContents())

async function pointAt(page, track, fraction) {
  await drawn(page)
  const { x, y, width } = await page.locator('#tracks').boundingBox()
  await page.mouse.move(x + fraction * width, y + 22 * track + 11)
}

function fastaOf(genomes) {
  writeFileSync(join(folder, 'all.fa'), formatFasta(genomes))
  return { fasta: [join(folder, 'all.fa')], leaveOut: 'one' }
}

const EXAMPLE = { ...GRAPH, groups: example('groups.tsv') }

test('a track has the colours of the legend', async (t) => {
  const page = await open(t, EXAMPLE)
  assert.deepEqual(await texts(page, '#names div'), ['recombinant', 'inverted', 'gapped', 'mosaic'])
  const colourAt = (fraction) =>
    page.locator('#tracks').evaluate(
      (canvas, at) =>
        `rgb(${canvas
          .getContext('2d')
          .getImageData(at * canvas.width, 11, 1, 1)
          .data.slice(0, 3)
          .join(', ')})`,
      fraction,
    )
  const legendColour = (name) =>
    page
      .locator('#legend li', { hasText: name })
      .locator('.swatch')
      .evaluate(({ style }) => style.backgroundColor)
  assert.equal(await colourAt(0.1), await legendColour('alpha'))
  assert.equal(await colourAt(0.5), await legendColour('beta'))
})

test('a hover shows source, strand and positions', async (t) => {
  const page = await open(t, EXAMPLE)
  await pointAt(page, 1, 0.5)
  assert.match(
    (await texts(page, '#tooltip div')).join('\n'),
    /inverted\nPositions [\d,]+–[\d,]+\nSource gamma\n.*gamma_1\nReference positions [\d,]+–[\d,]+\nStrand −/,
  )
  await pointAt(page, 2, 0.49)
  assert.match(await page.locator('#tooltip').textContent(), /Unpainted at 6,2\d\d/)
})

test('the wheel and the buttons zoom', async (t) => {
  const page = await open(t, EXAMPLE)
  const whole = await texts(page, '#axis span')
  await pointAt(page, 0, 0.5)
  await page.mouse.wheel(0, -1000)
  await page.waitForFunction(() => document.querySelector('#axis span').textContent !== '0')
  await page.click('#zoom-reset')
  assert.deepEqual(await texts(page, '#axis span'), whole)
  await page.click('#zoom-in')
  assert.notDeepEqual(await texts(page, '#axis span'), whole)
})

test('the filter narrows the tracks, the legend and the summary', async (t) => {
  const page = await open(t, EXAMPLE)
  await page.fill('#filter', 'RECOMB')
  assert.deepEqual(await texts(page, '#names div'), ['recombinant'])
  assert.match((await texts(page, '#legend li')).join(), /^alpha [\d.]+%,beta [\d.]+%,unpainted/)
  const { summary } = await paint(EXAMPLE)
  assert.deepEqual(
    await texts(page, '#summary td:nth-child(3)'),
    summary.slice(0, 3).map(({ bases }) => bases.toLocaleString('en')),
  )
  await page.fill('#filter', 'nobody')
  assert.deepEqual(await texts(page, '#names div, #summary tr'), [])
})

test('with many queries only those in view are built, and all can be reached', async (t) => {
  const page = await open(t, fastaOf(relatedGenomes(new Random(1), 2000)))
  assert((await texts(page, '#names div')).length < 40)
  assert.equal((await texts(page, '#summary tr')).length, 200)
  await page.locator('#scroller').evaluate((scroller) => (scroller.scrollTop = scroller.scrollHeight))
  assert.equal((await texts(page, '#names div')).at(-1), 'g2000')
  await page.click('#more')
  assert.equal((await texts(page, '#summary tr')).length, 400)
})

test('names stay text in the page and in the figure', async (t) => {
  const ids = ['</script><b>bold</b>', '<!--<script>', '&amp;"\'$&ü名']
  const options = fastaOf(ids.map((id) => ({ id, bases: new Random(1).bases(200) })))
  const page = await open(t, options)
  await pointAt(page, 1, 0.5)
  assert.deepEqual(await texts(page, '#names div'), ids)
  assert((await page.locator('#tooltip').textContent()).includes(ids[0]))
  assert.equal(await page.locator('b').count(), 0)
  assert.deepEqual(await texts(await open(t, options, 'plot.svg'), 'text[text-anchor=end]'), ids)
})
