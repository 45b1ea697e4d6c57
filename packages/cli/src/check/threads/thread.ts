import { Worker } from 'node:worker_threads'
import { ConfiguratorError, summaryOf, unpackError } from '@configurator/core'
import type { Batch, Evidence, Reply, ThreadData } from './messages.ts'

/** Threads that start after a V8 flag has changed do so more slowly, so a short run sets none. */
const LONG_RUN_BATCHES = 3

/**
 * V8 lets a heap grow to four times what is in use before it collects, and syntax trees fill that
 * with garbage. This makes it two and a half. `resourceLimits` could do so only by capping it.
 */
function slowHeapGrowth(): void {
  process.getBuiltinModule('node:v8').setFlagsFromString('--heap-growing-percent=150')
}

function among<T>(map: ReadonlyMap<string, T>, files: readonly string[]): Map<string, T> {
  return new Map(files.flatMap((file) => (map.has(file) ? [[file, map.get(file)!]] : [])))
}

/** A thread that runs one tool, on one batch at a time. */
export class Thread {
  readonly #worker: Worker
  readonly #ended: Promise<unknown>
  #onReply: (reply: Reply) => void = () => {}
  #onEnd: (error: Error) => void = () => {}
  #failure: Error | undefined
  #batches = 0

  constructor(title: string, workerData: ThreadData) {
    // Some plugins look for `--fix` in the arguments.
    const argv = process.argv.slice(2)
    this.#worker = new Worker(new URL('./thread.js', import.meta.url), {
      workerData,
      argv,
      stdout: true,
    })
    // Standard output is for the report alone.
    this.#worker.stdout.on('data', (chunk: Buffer) => process.stderr.write(chunk))
    let cause: unknown
    this.#worker
      .on('message', (reply: Reply) => this.#onReply(reply))
      .on('error', (error) => (cause = error))
    this.#ended = new Promise((resolve) => this.#worker.once('exit', resolve)).then(() => {
      const reason =
        cause === undefined ? 'a plugin or config exited, or never finished.' : summaryOf(cause)
      this.#failure = new ConfiguratorError('TOOL_FAILED', `${title} stopped: ${reason}`, {
        fix: "Run the tool's own command to see where.",
        cause,
      })
      this.#onEnd(this.#failure)
    })
  }

  /** @throws what the adapter's `check` throws, and `TOOL_FAILED` if the thread ends */
  check(batch: Batch): Promise<Evidence> {
    if (++this.#batches === LONG_RUN_BATCHES) slowHeapGrowth()
    return new Promise((resolve, reject) => {
      if (this.#failure) return reject(this.#failure)
      this.#onEnd = reject
      const { known, log } = batch.session
      this.#onReply = (reply) => {
        for (const [file, bytes] of reply.written) known.set(file, bytes)
        if ('error' in reply) reject(unpackError(reply.error))
        else resolve(reply)
      }
      const session = { known: among(known, batch.files), log }
      this.#worker.postMessage({ ...batch, contents: among(batch.contents, batch.files), session })
    })
  }

  async end(): Promise<void> {
    await Promise.all([this.#worker.terminate(), this.#ended])
  }
}
