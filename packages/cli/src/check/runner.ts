import { availableParallelism } from 'node:os'
import type { Adapter } from '@configurator/core'
import { Verifier } from '@configurator/core/facts'
import { unlessBroken, withFixSession, type FixSession } from '@configurator/core/kit'
import { Store } from './cache/store.ts'
import { ToolCache } from './cache/tool-cache.ts'
import { FileErrors } from './file-errors.ts'
import {
  failed,
  joined,
  outcomeOf,
  type Job,
  type Outcome,
  type Step,
  type Task,
} from './outcome.ts'
import { ThreadedTool, type Round } from './threaded-tool.ts'
import { schedule } from './threads/schedule.ts'

/** Each thread holds a whole tool in memory, and beyond this many they gain little. */
const MAX_THREADS = 8

/** Whether no layer configures a tool for any of the files. One that cannot tell fails in its turn. */
function isIdle(adapter: Adapter, { resolver, files }: Job): boolean {
  return files.every((file) => unlessBroken(() => adapter.isConfigured?.(resolver, file)) === false)
}

/** Runs tools side by side: in threads those that judge file by file, and the others from here. */
export class Runner {
  readonly #job: Job
  readonly #tools = new Map<Adapter, ThreadedTool>()

  constructor(adapters: readonly Adapter[], job: Job) {
    this.#job = job
    const store = job.cache ? new Store(job.resolver, job.cwd) : undefined
    store?.prepare()
    const verifier = new Verifier(job.resolver.files)
    for (const adapter of adapters) {
      if (adapter.module === undefined || isIdle(adapter, job)) continue
      const cache = store && new ToolCache(adapter.tool, store, verifier)
      this.#tools.set(adapter, new ThreadedTool(adapter, adapter.module, job, cache))
    }
  }

  /** The outcome of each task, in order. */
  async run(
    tasks: readonly Task[],
    step: Step,
    session: FixSession = { known: new Map() },
  ): Promise<Outcome[]> {
    const { resolver, cwd, progress, contents, cache } = this.#job
    progress.begin(step === 'fix' ? 'Fixing' : 'Checking')
    const counter =
      ({ title }: Adapter) =>
      (files: number) =>
        progress.advance(title, files)
    const rounds = tasks.map(({ adapter, files }) =>
      this.#tools.get(adapter)?.round(files, step, session, counter(adapter)),
    )
    const scheduled = finish(rounds)

    const outcomes = await Promise.all(
      tasks.map(async ({ adapter, files }, index) => {
        if (rounds[index]) return scheduled.then((finished) => finished[index]!.outcome())
        // An idle linter still says which source files are left to no tool.
        if (!('lint' in adapter) && isIdle(adapter, this.#job)) return joined(adapter, [])
        try {
          const request = {
            resolver,
            cwd,
            contents,
            cache,
            fix: step === 'fix',
            onProgress: counter(adapter),
          }
          const fileErrors = new FileErrors(this.#job.skipsFailedFiles)
          const result = await fileErrors.around(files, (rest) =>
            withFixSession(session, () => adapter.check({ ...request, files: rest })),
          )
          return outcomeOf(adapter, result, fileErrors, step)
        } catch (error) {
          return failed(adapter, error)
        }
      }),
    )
    progress.clear()
    return outcomes
  }

  async close(): Promise<void> {
    await Promise.all([...this.#tools.values()].map((tool) => tool.close()))
  }
}

/** Works through the rounds, and gives each, or the one that took its place. */
async function finish(rounds: readonly (Round | undefined)[]): Promise<(Round | undefined)[]> {
  const cores = Math.min(availableParallelism(), MAX_THREADS)
  await schedule(
    rounds.filter((round) => round !== undefined),
    cores,
  )
  const redone = rounds.map((round) => round?.redo())
  await schedule(
    redone.filter((round) => round !== undefined),
    cores,
  )
  return rounds.map((round, index) => redone[index] ?? round)
}
