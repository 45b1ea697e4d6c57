import { readFileSync } from 'node:fs'
import { parentPort, workerData } from 'node:worker_threads'
import { ConfiguratorError, packError, Resolver, summaryOf, type Adapter } from '@configurator/core'
import { factsOfFiles, Trace, type Fact } from '@configurator/core/facts'
import { withLedger } from '@configurator/core/kit'
import type { Batch, Evidence, Reply, ThreadData } from './messages.ts'

const { module, cwd, isTraced, override } = workerData as ThreadData
const warnings: string[] = []
const resolver = new Resolver({ onWarning: (message) => warnings.push(message), override })
const trace = isTraced ? new Trace(import.meta.url) : undefined
trace?.exempt(resolver.files)

async function check({ files, fix, contents, ledger }: Batch): Promise<Evidence> {
  const { adapter } = (await (trace?.import(module) ?? import(module))) as { adapter: Adapter }
  const stamps = new Map<string, string>()
  const read = (file: string): Buffer => {
    const given = contents.get(file) ?? ledger.known.get(file)
    if (given) return Buffer.from(given)
    try {
      if (!trace) return readFileSync(file)
      const { bytes, stamp } = trace.read(file)
      stamps.set(file, stamp)
      return bytes
    } catch (cause) {
      const fix = 'Check its permissions, or have git ignore it.'
      throw new ConfiguratorError('FILE_UNREADABLE', `Cannot read this: ${summaryOf(cause)}`, {
        file,
        fix,
        cause,
      })
    }
  }
  const request = { resolver, cwd, files, fix, read, contents, onProgress: () => {} }
  const result = await withLedger(ledger, () => adapter.check(request))
  const facts = trace && factsOf(trace, result.interdependent ? stamps : new Map())
  return { result, warnings: warnings.splice(0), facts, stamps }
}

function factsOf(trace: Trace, sources: ReadonlyMap<string, string>): Fact[] | undefined {
  const observed = factsOfFiles(resolver.files)
  const traced = trace.take(observed.length > 0)
  if (trace.hasLostSight) return undefined
  return [...traced, ...observed, ...[...sources].map((source): Fact => ['contents', ...source])]
}

async function answer(batch: Batch): Promise<Reply> {
  // With nothing else to wait for, a promise that never settles ends the thread, and is reported.
  parentPort?.unref()
  const before = new Map(batch.ledger.known)
  try {
    const answer = await check(batch).catch((error: unknown) => ({ error: packError(error) }))
    const written = [...batch.ledger.known].filter(([file, bytes]) => before.get(file) !== bytes)
    return { ...answer, written: new Map(written) }
  } finally {
    parentPort?.ref()
    // What a plugin has printed would be lost if the thread were ended first.
    for (const stream of [process.stdout, process.stderr]) {
      if (stream.writableLength > 0) await new Promise((resolve) => stream.write('', resolve))
    }
  }
}

parentPort?.on('message', (batch: Batch) => {
  void answer(batch).then((reply) => parentPort?.postMessage(reply))
})
