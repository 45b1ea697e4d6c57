import type { Readable, Writable } from 'node:stream'
import { summaryOf } from '@configurator/core'
import {
  createConnection,
  ErrorCodes,
  Message,
  StreamMessageReader,
  StreamMessageWriter,
  type Connection,
  type ResponseMessage,
} from 'vscode-languageserver/node'
import type { Lifecycle } from './lifecycle.ts'

/**
 * A connection that refuses a message which it cannot read or which is out of turn. The library's
 * own says nothing to the first, and serves the second.
 */
export function connect(input: Readable, output: Writable, lifecycle: Lifecycle): Connection {
  const reader = new StreamMessageReader(input)
  const writer = new StreamMessageWriter(output)
  function refuse(id: ResponseMessage['id'], error: ResponseMessage['error']): void {
    const response: ResponseMessage = { jsonrpc: '2.0', id, error }
    writer.write(response).catch(() => process.exit(1))
  }

  const listen = reader.listen.bind(reader)
  reader.listen = (serve) =>
    listen((message) => {
      const refusal = lifecycle.admit(message)
      if (!refusal) serve(message)
      else if (Message.isRequest(message)) refuse(message.id, refusal)
    })
  const connection = createConnection(reader, writer)
  reader.onError((cause) =>
    refuse(null, { code: ErrorCodes.ParseError, message: summaryOf(cause) }),
  )
  for (const event of ['end', 'close']) input.once(event, () => process.exit(lifecycle.exitCode))
  return connection
}
