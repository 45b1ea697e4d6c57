import type { Fact } from '@configurator/core/facts'

const keyOf = ([question, subject]: Fact): string => question + subject

/** Facts without repeats, in the order in which they were learnt. */
export class FactList {
  readonly #facts = new Map<string, Fact>()

  get size(): number {
    return this.#facts.size
  }

  /** Takes saved facts up to the first that no longer holds, and counts them. */
  restore(facts: readonly Fact[], renew: (fact: Fact) => Fact | undefined): number {
    for (const [index, fact] of facts.entries()) {
      const renewed = renew(fact)
      if (!renewed) return index
      this.#facts.set(keyOf(fact), renewed)
    }
    return facts.length
  }

  /** Two answers to one question are both kept: if it changed during the run, one of them will fail. */
  learn(facts: readonly Fact[]): void {
    for (const fact of facts) {
      const known = this.#facts.get(keyOf(fact))
      if (!known) this.#facts.set(keyOf(fact), fact)
      else if (known[2] !== fact[2]) this.#facts.set(fact.join('\0'), fact)
    }
  }

  clear(): void {
    this.#facts.clear()
  }

  toArray(): Fact[] {
    return [...this.#facts.values()]
  }
}
