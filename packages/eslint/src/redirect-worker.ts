import { createRequire } from 'node:module'
import { join } from 'node:path'
import type { WorkerOptions } from 'node:worker_threads'

/**
 * A module that takes `Worker` from Node.js during `load` gets one that starts `script` in place of
 * the URL `expected`, and tells it of `eslintDir`.
 */
export function withRedirectedWorker(
  eslintDir: string,
  expected: string,
  script: URL,
  load: () => void,
): void {
  const threads = createRequire(join(eslintDir, 'package.json'))('node:worker_threads') as {
    Worker: typeof import('node:worker_threads').Worker
  }
  const { Worker } = threads
  threads.Worker = class extends Worker {
    constructor(url: string | URL, options: WorkerOptions = {}) {
      const isEslint = String(url) === expected
      const workerData = { ...(options.workerData as object), eslintDir }
      super(isEslint ? script : url, isEslint ? { ...options, workerData } : options)
    }
  }
  try {
    load()
  } finally {
    threads.Worker = Worker
  }
}
