import { onTestFinished } from 'vitest'
import { startServer } from '../../support/rpc-client.js'
import { cleanEnv } from '../../support/run.js'

/** A server that is stopped when the test ends. A failure shows as its code. */
export function serve(dir, ...args) {
  const server = startServer(dir, args, cleanEnv)
  onTestFinished(server.stop)
  return Object.assign(server, {
    async rules(filePath, text) {
      const { messages, ignored, error } = await server.call('lint', { filePath, text })
      return error?.data.code ?? (ignored ? 'ignored' : messages.map(({ ruleId }) => ruleId))
    },
    async formatted(filePath, source) {
      const { text, ignored, error } = await server.call('format', { filePath, text: source })
      return error?.data.code ?? (ignored ? 'ignored' : text)
    },
  })
}
