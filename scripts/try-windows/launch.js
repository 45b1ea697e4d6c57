// Runs one job with the Node that runs this, and saves the result. Under Wine, only a parent on the
// Windows side can give a program pipes, or a working directory in a chosen spelling.
import { spawnSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { startServer } from '../../test/support/rpc-client.js'

const TIMEOUT_MS = 5 * 60 * 1000

function run({ script, args, cwd, input }) {
  const options = { cwd, input, encoding: 'utf8', timeout: TIMEOUT_MS, maxBuffer: Infinity }
  const { status, stdout, stderr, error } = spawnSync(process.execPath, [script, ...args], options)
  return { status, stdout, stderr: error?.message ?? stderr }
}

/** A request is `[method, params]`. The method `write` changes a file between two others. */
async function serve({ script, cwd, requests }) {
  const server = startServer(cwd, [], process.env, script)
  const stopped = server.exited.then(() => ({ error: 'The server has stopped.' }))
  const answers = []
  for (const [method, params] of requests) {
    if (method === 'write') writeFileSync(params.filePath, params.text)
    else answers.push(await Promise.race([server.call(method, params), stopped]))
  }
  return { status: await server.stop(), stdout: JSON.stringify(answers), stderr: server.stderr }
}

const job = JSON.parse(readFileSync('job.json', 'utf8'))
writeFileSync('result.json', JSON.stringify(job.requests ? await serve(job) : run(job)))
