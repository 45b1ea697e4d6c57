import { dirname } from 'node:path'
import { Files } from '@configurator/core'
import { stampOfText, Verifier, type Fact } from '@configurator/core/facts'
import { LruMap, MAX_LIVE_DIRS } from '@configurator/core/kit'
import type { Call, LintResult, Reply } from './messages.ts'

/** What one child process has read, by which the server tells whether its answers are still true. */
export class ChildDependencies {
  readonly #traced: Fact[] = []
  readonly #read = new Set<string>()
  /** By directory. */
  readonly #observed = new LruMap<string, Fact[]>(MAX_LIVE_DIRS, (dir) => this.forget(dir))
  /** The text last linted, for each source file that a plugin has also read from disk. */
  readonly #linted = new Map<string, Fact>()
  readonly #forgotten: string[] = []

  /** What is out of date for this file: the whole process, only its configuration, or nothing. */
  verify(file: string): 'process' | 'config' | undefined {
    const verifier = new Verifier(new Files())
    for (const [index, fact] of this.#traced.entries()) {
      const linted = fact[0] === 'contents' ? this.#linted.get(fact[1]) : undefined
      if (linted && fact[1] === file) continue
      // Saving a file tells the tools nothing new if they have had that text from the editor.
      const renewed = verifier.renew(fact) ?? (linted && verifier.renew(linted))
      if (!renewed) return 'process'
      this.#traced[index] = renewed
    }
    const observed = this.#observed.get(dirname(file)) ?? []
    return observed.every((fact) => verifier.renew(fact)) ? undefined : 'config'
  }

  record(
    { method, params: { filePath, text = '' } }: Call,
    { result, observed, traced }: Reply,
  ): void {
    for (const fact of traced) {
      this.#traced.push(fact)
      if (fact[0] === 'contents') this.#read.add(fact[1])
    }
    if (
      method === 'lint' &&
      this.#read.has(filePath) &&
      (result as LintResult | undefined)?.ignored === false
    ) {
      this.#linted.set(filePath, [
        'contents',
        filePath,
        stampOfText((result as LintResult).output ?? text),
      ])
    }

    const dir = dirname(filePath)
    const known = this.#observed.get(dir) ?? []
    this.#observed.set(dir, observed.length > 0 ? [...known, ...observed] : known)
  }

  forget(dir: string): void {
    this.#observed.delete(dir)
    this.#forgotten.push(dir)
  }

  /** The directories that the child has yet to be told to forget. */
  takeForgotten(): string[] {
    return this.#forgotten.splice(0)
  }
}
