import { existsSync } from 'node:fs'
import type { Adapter, CheckResult } from '@configurator/core'
import type { FixSession } from '@configurator/core/kit'
import { Backlog } from './cache/backlog.ts'
import type { ToolCache } from './cache/tool-cache.ts'
import { listsUnion } from './cache/unions.ts'
import { FileErrors } from './file-errors.ts'
import { failed, joined, outcomeOf, type Job, type Outcome, type Step } from './outcome.ts'
import type { Queue } from './threads/schedule.ts'
import { Thread } from './threads/thread.ts'

export interface Round extends Queue<Thread> {
  /** A round to run in its place, if the queue has turned out to need every file in one thread. */
  redo(): Round | undefined
  /** To be called when the queue has been worked through. */
  outcome(): Outcome
}

/** A tool that judges file by file, with its threads and its cache. */
export class ThreadedTool {
  readonly #adapter: Adapter
  readonly #module: string
  readonly #job: Job
  readonly #cache: ToolCache | undefined
  readonly #idle: Thread[] = []
  readonly #endings: Promise<void>[] = []

  constructor(adapter: Adapter, module: string, job: Job, cache: ToolCache | undefined) {
    this.#adapter = adapter
    this.#module = module
    this.#job = job
    this.#cache = cache
    for (const message of cache?.warnings() ?? []) job.resolver.warn(message)
  }

  /** Answers what it can from the cache, which knows only the tree as it was before any fix. */
  round(
    all: readonly string[],
    step: Step,
    session: FixSession,
    onProgress: (files: number) => void,
    isRedone = false,
  ): Round {
    const { resolver, cwd, contents } = this.#job
    const adapter = this.#adapter
    const cache = step === 'check' ? this.#cache : undefined
    const results: CheckResult[] = []
    const fileErrors = new FileErrors(this.#job.skipsFailedFiles)
    let failure: { error: unknown } | undefined
    let hasUnion = false

    const backlog = new Backlog(all, contents, isRedone ? undefined : cache, (result) => {
      results.push(result)
      onProgress(1)
    })

    return {
      files: backlog.files,
      take: () =>
        this.#idle.pop() ??
        new Thread(adapter.title, {
          module: this.#module,
          cwd,
          override: this.#job.override,
          isTraced: this.#cache !== undefined,
        }),
      // The thread is kept, as the fix step uses it again.
      release: (thread) => {
        if (this.#job.fix) this.#idle.push(thread)
        else this.#endings.push(thread.end())
      },
      run: async (thread, batch) => {
        try {
          const evidence = await fileErrors.around(batch, (rest) =>
            thread.check({ files: rest, fix: step === 'fix', contents, session }),
          )
          const { result, warnings } = evidence
          for (const message of warnings) resolver.warn(message)
          results.push(result)
          hasUnion ||= result.interdependent === true && listsUnion(result.findings)
          // Other files' results would then rest on text that is not on disk.
          if (result.interdependent && batch.some((file) => contents.has(file))) cache?.close()
          // The facts that the failed attempt recorded are lost, so later results are not
          // cacheable.
          if (fileErrors.byFile.size > 0) cache?.close()
          cache?.add(batch, evidence)
          onProgress(batch.length)
          if (!failure) backlog.finish(batch.length)
          return result.interdependent ? 'alone' : undefined
        } catch (error) {
          failure ??= { error }
          return 'stop'
        }
      },
      redo: () => {
        if (failure || !hasUnion || !backlog.isPartial) return undefined
        this.#endings.push(...this.#idle.splice(0).map((thread) => thread.end()))
        return this.round(all, step, session, () => {}, true)
      },
      outcome() {
        const outcome = joined(adapter, results)
        return failure
          ? failed(adapter, failure.error, outcome.fixed)
          : outcomeOf(adapter, outcome, fileErrors, step)
      },
    }
  }

  /** Ends the threads, and keeps their results for the next run. */
  async close(): Promise<void> {
    await Promise.all([...this.#endings, ...this.#idle.map((thread) => thread.end())])
    const present = new Set(this.#job.files)
    this.#cache?.save((file) => !present.has(file) && !existsSync(file))
  }
}
