// Builds the graph of a few small genomes, in the files that Cuttlefish 2.2 writes.

/** @typedef {{ id: string, bases: string }} Genome */
/** @typedef {{ nodes: Map<string, number>, paths: { id: string, steps: string[] }[] }} Graph */

/** @param {string} bases @returns {string} */
export function reverseComplement(bases) {
  return [...bases]
    .map((base) => 'TGCA'['ACGT'.indexOf(base)] ?? base)
    .toReversed()
    .join('')
}

/** @param {Genome[]} genomes @param {number} k @returns {Graph} */
export function buildGraph(genomes, k) {
  /** @type {(bases: string) => RegExpExecArray[]} */
  const runsOf = (bases) => [...bases.matchAll(new RegExp(`[ACGT]{${k},}`, 'g'))]
  // A node ends at a (k-1)-mer that has several neighbours on a side, or none.
  /** @type {Map<string, string | undefined>} */
  const follower = new Map()
  const junctions = new Set()
  for (const [run] of genomes.flatMap(({ bases }) => runsOf(bases))) {
    for (const strand of [run, reverseComplement(run)]) {
      for (let end = k - 1; end <= strand.length; end++) {
        const overlap = strand.slice(end - k + 1, end)
        if (end === strand.length || (follower.get(overlap) ?? strand[end]) !== strand[end]) {
          junctions.add(overlap).add(reverseComplement(overlap))
        }
        follower.set(overlap, strand[end])
      }
    }
  }

  /** @type {Graph['nodes']} */
  const nodes = new Map()
  /** @type {(bases: string) => string} */
  const stepFor = (bases) => {
    const [canonical] = [bases, reverseComplement(bases)].toSorted()
    // Sparse, as Cuttlefish's ids are.
    if (!nodes.has(canonical)) nodes.set(canonical, 37 * nodes.size)
    return `${nodes.get(canonical)}${canonical === bases ? '+' : '-'}`
  }
  const paths = genomes.map(({ id, bases }) => {
    const steps = []
    let spelled = 0
    for (const { 0: run, index } of runsOf(bases)) {
      if (index > spelled) steps.push(`N${index - spelled}`)
      for (let [start, end] = [0, k]; end <= run.length; end++) {
        const overlap = run.slice(end - k + 1, end)
        if (!junctions.has(overlap) && overlap !== reverseComplement(overlap)) continue
        steps.push(stepFor(run.slice(start, end)))
        start = end - k + 1
      }
      spelled = index + run.length
    }
    return { id, steps }
  })
  return { nodes, paths }
}

/** @param {Graph} graph @returns {{ segments: string, tiling: string }} */
export function formatGraph({ nodes, paths }) {
  return {
    segments: Array.from(nodes, ([bases, id]) => `${id}\t${bases}\n`).join(''),
    tiling: paths.map(({ id, steps }) => `Reference:1_Sequence:${id}\t${steps.join(' ')}\n`).join(''),
  }
}

/** @param {Genome[]} genomes @param {number} [width] @returns {string} */
export function formatFasta(genomes, width = 70) {
  return genomes
    .map(({ id, bases }) => `>${id}\n${bases.replace(new RegExp(`.{1,${width}}`, 'g'), '$&\n')}`)
    .join('')
}
