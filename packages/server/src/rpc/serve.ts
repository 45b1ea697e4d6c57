import type { Readable, Writable } from 'node:stream'
import { LIMITS } from '@configurator/core'
import { printable } from '@configurator/core/kit'
import type { Methods } from '../engine/messages.ts'
import { linesOf } from './lines.ts'
import { respond } from './respond.ts'

/** Reading stops while this many are unanswered, so that a flood waits in the pipe and not in memory. */
const MAX_PENDING = 256

/**
 * Speaks JSON-RPC 2.0, one message a line. It resolves when the input has closed and every request
 * has been answered.
 */
export async function serveRpc(methods: Methods, input: Readable, output: Writable): Promise<void> {
  let pending = 0
  let onAnswer = (): void => {}
  const fallTo = (count: number): Promise<void> =>
    new Promise((resolve) => {
      onAnswer = () => {
        if (pending <= count) resolve()
      }
      onAnswer()
    })
  const done = (): void => {
    pending--
    onAnswer()
  }

  for await (const line of linesOf(input, LIMITS.requestBytes)) {
    pending++
    void respond(methods, line).then((response) =>
      response ? output.write(`${printable(JSON.stringify(response))}\n`, done) : done(),
    )
    await fallTo(MAX_PENDING - 1)
  }
  await fallTo(0)
}
