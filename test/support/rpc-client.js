import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'

const BIN = fileURLToPath(new URL('../../packages/cli/bin.js', import.meta.url))

/** Starts `configurator serve`. `call` gives the result, or `{ error }`. */
export function startServer(cwd, args = [], env = process.env, bin = BIN, node = process.execPath) {
  const child = spawn(node, [bin, 'serve', ...args], { cwd, env })
  const waiting = new Map()
  const exited = once(child, 'close')
  let id = 0
  const server = {
    pid: child.pid,
    stderr: '',
    exited,
    call: (method, params) =>
      new Promise((resolve) => {
        waiting.set(++id, resolve)
        child.stdin.write(`${JSON.stringify({ jsonrpc: '2.0', id, method, params })}\n`)
      }),
    /** Closes its input, and gives its exit code. */
    async stop() {
      child.stdin.end()
      return (await exited)[0]
    },
  }
  child.stderr.setEncoding('utf8').on('data', (chunk) => (server.stderr += chunk))
  createInterface({ input: child.stdout }).on('line', (line) => {
    const { id, result, error } = JSON.parse(line)
    waiting.get(id)(result ?? { error })
    waiting.delete(id)
  })
  return server
}
