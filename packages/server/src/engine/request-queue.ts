import { dirname } from 'node:path'
import { codeOf, unpackError } from '@configurator/core'
import { ChildDependencies } from './child-dependencies.ts'
import type { Child } from './child.ts'
import type { Call, Reply } from './messages.ts'

/** A queue of requests, and the process that serves them until something that it has read changes. */
export class RequestQueue {
  readonly #start: () => Child
  readonly #onReply: (reply: Reply) => void
  #current: { readonly child: Child; readonly dependencies: ChildDependencies } | undefined
  #last: Promise<unknown> = Promise.resolve()

  constructor(start: () => Child, onReply: (reply: Reply) => void) {
    this.#start = start
    this.#onReply = onReply
  }

  call(call: Call): Promise<unknown> {
    const result = this.#last.then(async () => {
      const { result, error } = await this.#ask(call)
      if (error !== undefined) throw unpackError(error)
      return result
    })
    // The caller hears of a failure. The next request only needs its turn.
    this.#last = result.then(
      () => undefined,
      () => undefined,
    )
    return result
  }

  /** Resolves when the requests so far have had their turn. */
  async drain(): Promise<void> {
    await this.#last
  }

  end(): void {
    this.#current?.child.end()
  }

  /**
   * Asks again if the answer was stale. That happens at most twice, as a new process and a
   * forgotten directory have no dependencies yet.
   */
  async #ask(call: Call): Promise<Reply> {
    if (!this.#current || this.#current.child.hasEnded)
      this.#current = { child: this.#start(), dependencies: new ChildDependencies() }
    const { child, dependencies } = this.#current
    const { filePath } = call.params
    const wasWarm = child.isWarm
    // Nearly always nothing has changed, so the child sets to work while that is being checked.
    const answer = child.ask({ ...call, forget: dependencies.takeForgotten() })
    const stale = dependencies.verify(filePath)
    if (stale === 'process') child.end()

    let reply: Reply
    try {
      reply = await answer
    } catch (error) {
      // An old process may have died of an earlier request, or of a config that is gone.
      if (stale || (wasWarm && codeOf(error) === 'TOOL_FAILED')) return this.#ask(call)
      throw error
    }
    dependencies.record(call, reply)
    if (reply.needsRestart) child.end()
    // A failed read records no fact, so after an error the directory's config must be read again.
    if (stale || reply.error !== undefined) dependencies.forget(dirname(filePath))
    const isDiscarded = stale !== undefined || reply.needsRetry
    // A process reports each fact only once, so those of a discarded answer are passed on too.
    this.#onReply(isDiscarded ? { ...reply, warnings: [] } : reply)
    return isDiscarded ? this.#ask(call) : reply
  }
}
