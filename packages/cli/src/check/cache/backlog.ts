import type { CheckResult } from '@configurator/core'
import type { ToolCache } from './tool-cache.ts'

/**
 * The files of a round that the cache cannot answer. Results that are in doubt wait until the other
 * files have shown how the programs now are, so the list can grow when it has been worked through.
 */
export class Backlog {
  readonly files: string[] = []
  /** Whether files of a changed program are left out, or put off until others are done. */
  readonly isPartial: boolean
  readonly #cache: ToolCache | undefined
  readonly #onAnswer: (result: CheckResult) => void
  readonly #inDoubt = new Set<string>()
  #done = 0
  #hasWitnesses = false

  /** @param given files whose text is not the one on disk */
  constructor(
    all: readonly string[],
    given: ReadonlyMap<string, unknown>,
    cache: ToolCache | undefined,
    onAnswer: (result: CheckResult) => void,
  ) {
    this.#cache = cache
    this.#onAnswer = onAnswer
    const isFull = all.some((file) => cache?.needsFullRun(file))
    for (const file of all) {
      if (isFull || given.has(file)) this.files.push(file)
      else if (cache?.isInDoubt(file)) this.#inDoubt.add(file)
      else this.#answerOrAdd(file)
    }
    this.isPartial = this.#inDoubt.size > 0
    this.finish(0)
  }

  /** To be called with the number of files that have just been checked, once the cache has them. */
  finish(count: number): void {
    this.#done += count
    if (!this.#cache || this.#done < this.files.length || this.#inDoubt.size === 0) return
    const witnesses = this.#hasWitnesses ? [] : this.#cache.witnessesAmong([...this.#inDoubt])
    this.#hasWitnesses = true
    for (const file of witnesses) {
      this.#inDoubt.delete(file)
      this.files.push(file)
    }
    if (witnesses.length > 0) return
    this.#cache.confirm()
    for (const file of this.#inDoubt) this.#answerOrAdd(file)
    this.#inDoubt.clear()
  }

  #answerOrAdd(file: string): void {
    const result = this.#cache?.get(file)
    if (result) this.#onAnswer(result)
    else this.files.push(file)
  }
}
