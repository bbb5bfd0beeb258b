import { buildGraph, formatFasta, formatGraph, reverseComplement } from '../test_data/de-bruijn.mjs'
import { Random } from '../test_data/random.mjs'

/** Mosaics of each other, with inversions, repeats, gaps and exact copies. */
export function relatedGenomes(random, count) {
  const all = [random.bases(400)]
  const piece = () => {
    const start = random.below(200)
    return random.pick(all).slice(start, start + 20 + random.below(150))
  }
  const kinds = [
    piece,
    piece,
    () => reverseComplement(piece()),
    () => piece().slice(0, 9).repeat(6),
    () => random.bases(8),
    () => 'NNN',
  ]
  while (all.length < count) {
    // A graph has no trailing Ns, so genomes end in bases.
    const mosaic = Array.from({ length: 7 }, () => random.pick(kinds)()).join('') + all[0].slice(-40)
    all.push(random.below(6) === 0 ? random.pick(all) : mosaic)
  }
  return all.map((bases, at) => ({ id: `g${at + 1}`, bases }))
}

/** A seeded collection, with the files that hold it in each form. */
export function randomCollection(seed) {
  const random = new Random(seed)
  const k = random.pick([5, 11, 15, 31])
  const genomes = relatedGenomes(random, 4 + random.below(6))
  const graph = buildGraph(genomes, k)
  const { segments, tiling } = formatGraph(graph)
  const files = {
    'all.fa': formatFasta(genomes, 1 + random.below(90)),
    'all.cf_seq': tiling,
    'all.cf_seg': segments,
    'all.gfa': formatGfa2(graph),
    'groups.tsv': genomes
      .slice(1)
      .map(({ id }) => `${id}\tgroup ${random.below(3)}\n`)
      .join(''),
  }
  return { random, k, genomes, files }
}

const isNode = (step) => !step.startsWith('N')

export function formatGfa1({ nodes, paths }, k) {
  const pathLine = ({ id, steps }) => {
    const overlaps = steps.flatMap((step, at) =>
      at > 0 && isNode(step) ? [isNode(steps[at - 1]) ? `${k - 1}M` : '0M'] : [],
    )
    return `P\tReference:1_Sequence:${id}\t${steps.filter(isNode)}\t${overlaps.join() || '*'}\n`
  }
  const segments = Array.from(nodes, ([bases, id]) => `S\t${id}\t${bases}\tLN:i:${bases.length}\n`)
  return ['H\tVN:Z:1.0\n', ...segments, ...paths.map(pathLine)].join('')
}

export function formatGfa2({ nodes, paths }) {
  const segments = Array.from(nodes, ([bases, id]) => `S\t${id}\t${bases.length}\t${bases}\n`)
  const pathLines = ({ id, steps }) => [
    ...steps.flatMap((step, at) =>
      isNode(step) || at === 0 ? [] : `G\t*\t${steps[at - 1]}\t${steps[at + 1]}\t${step.slice(1)}\t*\n`,
    ),
    `O\tReference:1_Sequence:${id}\t${steps.filter(isNode).join(' ')}\n`,
  ]
  return ['H\tVN:Z:2.0\n', ...segments, ...paths.flatMap(pathLines)].join('')
}
