import { spawnSync } from 'node:child_process'
import { cpSync, readdirSync } from 'node:fs'
import { join } from 'node:path'

import test from 'ava'

import { bash, CLI, example, GRAPH, GRAPH_FLAGS, graphite, read, ROOT, scratch, table } from './helpers.mjs'

const SEGMENTS = example('phage_graph.cf_seg')

test("GraphiteV2's short and long flags and ours give one painting", (t) => {
  const at = scratch(t)
  const spellings = [
    ['-g', '-s', '-k', '-q', '-o'],
    ['--gfa', '--seq', '--k_size', '--query_file', '--out'],
    ['--graph', '--segments', '--kmer-size', '--queries', '--out'],
  ]
  const wanted = graphite(['paint', ...GRAPH_FLAGS]).stdout
  t.true(table(wanted).length > 50)
  for (const flags of spellings) {
    const values = [GRAPH.graph, SEGMENTS, '31', GRAPH.queries, at(flags[0])]
    t.is(graphite(flags.flatMap((flag, place) => [flag, values[place]])).status, 0)
    t.is(read(at(flags[0])), wanted)
  }
})

test('lmem and graphite are columns of tsv', (t) => {
  const [lmem, five, [header, ...rows]] = ['lmem', 'graphite', 'tsv'].map((format) =>
    table(graphite([...GRAPH_FLAGS, '--format', format]).stdout),
  )
  t.is(
    header.join(' '),
    'query start end mem_length reference reference_index strand reference_start reference_end',
  )
  t.deepEqual(
    lmem,
    rows.map((row) => row.slice(0, 4)),
  )
  t.deepEqual(
    five,
    rows.map((row) => [row[0], row[5], ...row.slice(1, 4)]),
  )
})

test('a run ends with one line on standard error, unless it is quiet', (t) => {
  const { stdout, stderr } = graphite(GRAPH_FLAGS)
  t.regex(
    stderr,
    new RegExp(
      `^graphite: ${table(stdout).length} rows for 4 queries from 6 references \\(k = 31\\) in [\\d.]+ s\\n$`,
    ),
  )
  t.is(graphite([...GRAPH_FLAGS, '--quiet']).stderr, '')
})

const withTerminal =
  process.platform === 'linux' && spawnSync('script', ['-V']).status === 0 ? test : test.skip

withTerminal('a terminal gets a progress bar', (t) => {
  const { stdout } = bash(
    `script -qec '"$NODE" "$CLI" -f phages.fa -q ids.txt -o /dev/null' /dev/null`,
    example(''),
  )
  t.regex(stdout, /scanning \[#+\] 100%.*graphite: \d+ rows/s)
})

test('help has an example, and the version is that of the package', (t) => {
  t.regex(graphite(['--help']).stdout, /--leave-one-out.*Examples:\n {2}graphite -Q/s)
  t.regex(graphite(['merge', '--help']).stdout, /--summary.*graphite merge 1\.partial/s)
  t.is(graphite(['--version']).stdout.trim(), JSON.parse(read(join(ROOT, 'package.json'))).version)
  t.like(graphite([]), { status: 2, stdout: '' })
})

for (const [args, message] of [
  [['-q', 'ids'], /no collection/],
  [['-g', 'graph'], /no queries/],
  [['-g', 'graph', '-f', 'fasta', '-q', 'ids'], /not both/],
  [['-f', 'fasta', '-q', 'ids', '-Q', 'more'], /not both/],
  [['-f', 'fasta', '-Q', 'more', '--leave-one-out'], /move the files of -Q to -f/],
  [['-f', 'fasta', '--leave-one-out', '--leave-group-out'], /cannot be used with/],
  [[...GRAPH_FLAGS, '-q', 'second'], /give it once/],
  [[...GRAPH_FLAGS, '-k', '31.5'], /whole number/],
  [[...GRAPH_FLAGS, '-t', '0'], /threads must be a whole number from 1/],
  [[...GRAPH_FLAGS, '--shard', '3/2'], /I from 1 to N/],
  [[...GRAPH_FLAGS, '--format', 'sam'], /lmem, graphite, tsv/],
  [[...GRAPH_FLAGS, '--plot', 'x.png'], /\.svg or \.html/],
  [[...GRAPH_FLAGS, '--sumary', 'x'], /Did you mean --summary/],
  [['merge'], /parts/],
]) {
  test(`wrong usage exits with 2 and one line: ${args.filter((arg) => !arg.startsWith(ROOT)).join(' ')}`, (t) => {
    const { status, stderr } = graphite(args)
    t.is(status, 2)
    t.regex(stderr, /^graphite: error: .*\n$/)
    t.regex(stderr, message)
  })
}

test('bad data exits with 1 and one line, whatever the file is called', (t) => {
  const { status, stderr } = graphite(['-f', 'no\nsuch.fa', '--leave-one-out'])
  t.is(status, 1)
  t.regex(stderr, /^graphite: error: no\\x0asuch\.fa: cannot read: no such file.*\n$/)
})

test('a missing addon is named with its platform and a remedy', (t) => {
  const at = scratch(t, { 'package.json': read(join(ROOT, 'package.json')) })
  cpSync(join(CLI, '..'), at('dist'), { recursive: true, filter: (path) => !path.endsWith('.node') })
  const { status, stderr } = spawnSync(process.execPath, [at('dist/cli.js'), ...GRAPH_FLAGS], {
    encoding: 'utf8',
  })
  t.is(status, 1)
  t.regex(
    stderr,
    new RegExp(
      `^graphite: error: the native addon for ${process.platform}-${process.arch}.*npm run build.*\\n$`,
    ),
  )
})

test('the example data is what its generator writes', (t) => {
  const at = scratch(t)
  spawnSync(process.execPath, [example('generate.mjs'), at()])
  t.true(readdirSync(at()).includes('phages.fa'))
  for (const name of readdirSync(at())) t.is(read(at(name)), read(example(name)), name)
})
