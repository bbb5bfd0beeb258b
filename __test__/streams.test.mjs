// Pipes, signals and failing devices, which need a POSIX shell.
import { once } from 'node:events'
import { chmodSync, existsSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs'
import { gunzipSync } from 'node:zlib'

import ava from 'ava'

import { bash, example, GRAPH_FLAGS, graphite, isWindows, read, scratch, startGraphite } from './helpers.mjs'

const test = isWindows ? ava.skip : ava
const wanted = graphite(GRAPH_FLAGS).stdout
const FILES = {
  'x.cf_seq': read(example('phage_graph.cf_seq')),
  'x.cf_seg': read(example('phage_graph.cf_seg')),
  'x.fa': read(example('phages.fa')).replaceAll('>', '>Reference:1_Sequence:'),
  ids: read(example('query.txt')),
  old: 'old\n',
}
const PAINT = 'graphite --quiet -g x.cf_seq -q ids'
/** More rows than a pipe holds. */
const MANY_ROWS =
  'graphite -Q <(awk \'/>/ { print; next } { print $0 "N" }\' x.fa | sed "s/GA/GN/g") -f x.fa -k 5 --format paf'

for (const line of [
  'graphite --quiet -g <(cat x.cf_seq) -s <(gzip -c x.cf_seg) -q <(cat ids) -b <(true)',
  'gzip -c x.cf_seq | graphite --quiet -g - -s x.cf_seg -q ids',
  'graphite --quiet -g x.cf_seq -s /dev/stdin -q ids < x.cf_seg',
  'cat ids | graphite --quiet -g x.cf_seq -q -',
  'cat x.fa | graphite --quiet -f - -q ids',
  'echo x.fa | graphite --quiet --fasta-list - -q ids',
  'mkfifo in; cat x.fa > in & graphite --quiet -f in -q ids',
  `${PAINT} -o /dev/stdout`,
  `${PAINT} -o >(cat)`,
  `mkfifo out; cat out & ${PAINT} -o out; wait; test -p out`,
  `{ echo kept; ${PAINT} -o /dev/stdout; } > both; grep -q kept both && tail -n +2 both`,
]) {
  test(`pipes give the same rows: ${line}`, (t) => {
    t.like(bash(line, scratch(t, FILES)()), { status: 0, stdout: wanted, stderr: '' })
  })
}

for (const [line, status, message] of [
  ['graphite -g - -s x.cf_seg -q - < ids', 2, /two inputs/],
  [`${PAINT} -o ids`, 2, /ids is both an input and an output/],
  [`${PAINT} --summary ./x.cf_seg`, 2, /x\.cf_seg is both an input and an output/],
  [`${PAINT} >> ids`, 2, /both an input and an output/],
  [`${PAINT} -o old --summary ./old`, 2, /two outputs/],
  ['graphite -g missing -q ids -o no/folder', 1, /no\/folder: cannot write/],
  [`${PAINT} -o .`, 1, /this is a folder/],
  [`${PAINT} -o old -k 27`, 1, /not 27/],
  [`ulimit -f 2; ${PAINT} -o old --summary new`, 1, /old: cannot write: .*file size/],
]) {
  test(`a failure leaves every file as it was: ${line}`, (t) => {
    const at = scratch(t, FILES)
    const run = bash(line, at())
    t.is(run.status, status)
    t.regex(run.stderr, /^graphite: error: .*\n$/)
    t.regex(run.stderr, message)
    t.deepEqual(Object.fromEntries(readdirSync(at()).map((name) => [name, read(at(name))])), FILES)
  })
}

const withFullDevice = existsSync('/dev/full') ? test : ava.skip

withFullDevice('a full device is an error, as a file or as standard output', (t) => {
  for (const way of ['-o', '>']) {
    const { status, stderr } = bash(`${PAINT} ${way} /dev/full`, scratch(t, FILES)())
    t.is(status, 1)
    t.regex(stderr, /cannot write: no space/)
  }
})

test('head ends the rows quietly, and the other outputs are still written', (t) => {
  const at = scratch(t, FILES)
  t.like(bash(`${MANY_ROWS} --summary shares | head -n 1 > first`, at()), { status: 0, stderr: '' })
  t.regex(read(at('shares')), /^query\tsource/)
})

test('a replaced file keeps its link and its mode, and .gz compresses', (t) => {
  const at = scratch(t, FILES)
  chmodSync(at('old'), 0o640)
  symlinkSync('old', at('link.gz'))
  bash(`${PAINT} -o link.gz`, at())
  t.true(lstatSync(at('link.gz')).isSymbolicLink())
  t.is(statSync(at('old')).mode & 0o777, 0o640)
  t.is(String(gunzipSync(readFileSync(at('old')))), wanted)
})

for (const signal of ['SIGINT', 'SIGTERM']) {
  test(`${signal} ends a run that waits for input, and leaves no file`, async (t) => {
    const at = scratch(t, { old: 'old\n' })
    const child = startGraphite(['-f', '-', '--leave-one-out', '-o', at('old')], {
      env: { ...process.env, TMPDIR: at() },
    })
    // More than a pipe holds, so the run has begun once this is through.
    await new Promise((done) => child.stdin.write(`>a\n${'ACGT'.repeat(1e6)}`, done))
    child.kill(signal)
    t.deepEqual(await once(child, 'exit'), [null, signal])
    t.deepEqual(readdirSync(at()), ['old'])
  })
}

test('Ctrl-C removes an output that is written but not yet in place', async (t) => {
  const at = scratch(t, { old: 'old\n' })
  const child = startGraphite(['-f', example('phages.fa'), '-Q', '-', '-k', '3', '--summary', at('old')])
  child.stdin.end(`>q\n${'ACGN'.repeat(2e5)}`)
  // The summary comes first, and the rows then wait for a reader.
  await once(child.stdout, 'readable')
  t.is(readdirSync(at()).length, 2)
  child.kill('SIGINT')
  await once(child, 'exit')
  t.deepEqual([readdirSync(at()), read(at('old'))], [['old'], 'old\n'])
})
