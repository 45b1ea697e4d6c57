import { ErrorCodes, Message } from 'vscode-languageserver/node'

interface Refusal {
  readonly code: number
  readonly message: string
}

/** The order that the protocol demands: `initialize` once, then the work, `shutdown` and `exit`. */
export class Lifecycle {
  #phase: 'new' | 'running' | 'shut down' = 'new'

  get isRunning(): boolean {
    return this.#phase === 'running'
  }

  /** As the protocol's `exit` has it, the code tells whether `shutdown` came first. */
  get exitCode(): number {
    return this.#phase === 'shut down' ? 0 : 1
  }

  /** Takes note of a message as it arrives, and says why if it is out of turn. */
  admit(message: Message): Refusal | undefined {
    const isRequest = Message.isRequest(message)
    if (!isRequest && !Message.isNotification(message)) return undefined
    const { method } = message
    if (method === 'exit') return undefined
    if (this.#phase === 'shut down')
      return { code: ErrorCodes.InvalidRequest, message: 'The server has been shut down.' }
    if (this.#phase === 'new') {
      if (!isRequest || method !== 'initialize')
        return { code: ErrorCodes.ServerNotInitialized, message: 'Send "initialize" first.' }
      this.#phase = 'running'
    } else if (method === 'initialize') {
      return { code: ErrorCodes.InvalidRequest, message: '"initialize" may be sent only once.' }
    } else if (isRequest && method === 'shutdown') {
      this.#phase = 'shut down'
    }
    return undefined
  }
}
