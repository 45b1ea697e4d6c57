import { dirname } from 'node:path'
import { codeOf, unpackError } from '@configurator/core'
import type { Child } from './child.ts'
import { Ledger } from './ledger.ts'
import type { Call, Reply } from './messages.ts'

/** A queue of requests, and the process that serves them for as long as it is true to the disk. */
export class Lane {
  readonly #start: () => Child
  readonly #onReply: (reply: Reply) => void
  #current: { readonly child: Child; readonly ledger: Ledger } | undefined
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

  /** It starts over at most twice, as a new process and a forgotten directory have no facts to fail. */
  async #ask(call: Call): Promise<Reply> {
    if (!this.#current || this.#current.child.hasEnded)
      this.#current = { child: this.#start(), ledger: new Ledger() }
    const { child, ledger } = this.#current
    const { filePath } = call.params
    const wasWarm = child.isWarm
    // Nearly always nothing has changed, so the child sets to work while that is being checked.
    const answer = child.ask({ ...call, forget: ledger.takeForgotten() })
    const stale = ledger.verify(filePath)
    if (stale === 'process') child.end()

    let reply: Reply
    try {
      reply = await answer
    } catch (error) {
      // An old process may have died of an earlier request, or of a config that is gone.
      if (stale || (wasWarm && codeOf(error) === 'TOOL_FAILED')) return this.#ask(call)
      throw error
    }
    ledger.record(call, reply)
    if (reply.isSpoilt) child.end()
    // A path that could not be read leaves no fact behind.
    if (stale || reply.error !== undefined) ledger.forget(dirname(filePath))
    const isVoid = stale !== undefined || reply.needsRestart
    // What a void answer has read is not reported again by the same process.
    this.#onReply(isVoid ? { ...reply, warnings: [] } : reply)
    return isVoid ? this.#ask(call) : reply
  }
}
