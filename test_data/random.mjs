// Seeded random numbers and bases, the same on every machine.
import { randomLcg } from 'd3-random'

export class Random {
  /** @param {number} seed A whole number. */
  constructor(seed) {
    // Neighbouring seeds of this generator start alike, so they are spread out first.
    /** @type {() => number} */
    this.fraction = randomLcg(Math.imul(seed + 1, 0x9e3779b1) >>> 0)
  }

  /** @param {number} bound @returns {number} */
  below(bound) {
    return Math.floor(this.fraction() * bound)
  }

  /** @template T @param {ArrayLike<T>} choices @returns {T} */
  pick(choices) {
    return choices[this.below(choices.length)]
  }

  /** @param {number} length @returns {string} */
  bases(length) {
    return Array.from({ length }, () => this.pick('ACGT')).join('')
  }

  /** @param {string} base @returns {string} */
  otherBase(base) {
    return this.pick('ACGT'.replace(base, ''))
  }

  /** @param {string} bases @param {number} rate Substitutions per base. @returns {string} */
  mutate(bases, rate) {
    return bases.replace(/[ACGT]/g, (base) => (this.fraction() < rate ? this.otherBase(base) : base))
  }
}
