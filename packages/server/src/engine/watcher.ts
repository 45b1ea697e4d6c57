import { Files } from '@configurator/core'
import { Verifier, type Fact } from '@configurator/core/facts'

const MIN_PAUSE_MS = 1000
/** The pause is at least this many times as long as the poll before it, however large the project. */
const IDLE_RATIO = 50

/**
 * Polls the files that earlier answers depend on. An editor's watchers would not do: many editors
 * have none, and the others leave out node_modules and all that is outside the workspace.
 */
export class Watcher {
  readonly #onChange: () => void
  readonly #known = new Map<string, Fact>()
  /** New facts wait here until the next poll, as a file may have changed and changed back. */
  readonly #added = new Map<string, Fact>()
  #timer: NodeJS.Timeout | undefined

  constructor(onChange: () => void) {
    this.#onChange = onChange
    this.#wait(MIN_PAUSE_MS)
  }

  add(facts: readonly Fact[]): void {
    for (const fact of facts) this.#added.set(fact.join('\0'), fact)
  }

  end(): void {
    clearTimeout(this.#timer)
  }

  #wait(ms: number): void {
    this.#timer = setTimeout(() => this.#look(), ms).unref()
  }

  #look(): void {
    const start = performance.now()
    const verifier = new Verifier(new Files())
    let hasChanged = false
    for (const fact of [...this.#known.values(), ...this.#added.values()]) {
      const renewed = verifier.renew(fact)
      hasChanged ||= !renewed
      this.#known.set(fact[0] + fact[1], renewed ?? verifier.update(fact))
    }
    this.#added.clear()
    this.#wait(Math.max(MIN_PAUSE_MS, IDLE_RATIO * (performance.now() - start)))
    if (hasChanged) this.#onChange()
  }
}
