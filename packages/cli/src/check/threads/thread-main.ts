import { readFileSync } from 'node:fs'
import { parentPort, workerData } from 'node:worker_threads'
import { packError, type Adapter, type CheckResult } from '@configurator/core'
import { ToolHost, Trace, type Fact } from '@configurator/core/facts'
import { cannotRead, withFixSession } from '@configurator/core/kit'
import type { Batch, Evidence, Reply, ThreadData } from './messages.ts'

const { module, cwd, isTraced, override } = workerData as ThreadData
const trace = isTraced ? new Trace(import.meta.url) : undefined
const host = new ToolHost(trace)
const resolver = host.createResolver(override)
const setBuildingProgram =
  trace &&
  ((isBuilding: boolean): void => {
    trace.isBuildingProgram = isBuilding
  })

async function check({ files, fix, contents, session }: Batch): Promise<Evidence> {
  const { adapter } = (await host.import(module)) as { adapter: Adapter }
  const stamps = new Map<string, string>()
  const read = (file: string): Buffer => {
    const given = contents.get(file) ?? session.known.get(file)
    if (given) return Buffer.from(given)
    try {
      if (!trace) return readFileSync(file)
      const { bytes, stamp } = trace.read(file)
      stamps.set(file, stamp)
      return bytes
    } catch (cause) {
      throw cannotRead(file, cause)
    }
  }
  const onProgress = (): void => {}
  const request = { resolver, cwd, files, fix, read, contents, onProgress, setBuildingProgram }
  const result = await withFixSession(session, () => adapter.check(request))
  return { result, warnings: host.takeWarnings(), stamps, ...factsOf(result, stamps) }
}

function factsOf(
  { interdependent, types }: CheckResult,
  stamps: ReadonlyMap<string, string>,
): Pick<Evidence, 'facts' | 'programFacts'> {
  if (!trace) return { facts: undefined, programFacts: [] }
  const { observed, traced } = host.takeFacts(resolver)
  // A JSON file that is in no program is a config, such as one that a tsconfig.json extends.
  const programs = [...(types?.programs.values() ?? [])]
  const isConfig = ([question, file]: Fact): boolean =>
    question === 'contents' &&
    /\.json$/i.test(file) &&
    !programs.some(({ files }) => files.has(file))
  const read = trace.takeProgramFacts()
  // A program takes the text of a file from the linter, and may never read it.
  const given = [...(interdependent ? stamps : [])]
    .filter(([file]) => types?.files.get(file) !== null)
    .map((source): Fact => ['contents', ...source])
  return {
    facts: trace.hasUntrackedReads
      ? undefined
      : [...traced, ...observed, ...read.filter(isConfig), ...(types ? [] : given)],
    programFacts: [...read.filter((fact) => !isConfig(fact)), ...(types ? given : [])],
  }
}

async function answer(batch: Batch): Promise<Reply> {
  // With nothing else to wait for, a promise that never settles ends the thread, and is reported.
  parentPort?.unref()
  const before = new Map(batch.session.known)
  try {
    const answer = await check(batch).catch((error: unknown) => ({ error: packError(error) }))
    const written = [...batch.session.known].filter(([file, bytes]) => before.get(file) !== bytes)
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
