import { dirname, parse } from 'node:path'
import { pathToFileURL } from 'node:url'
import {
  isConfiguratorError,
  moduleFailed,
  packError,
  type Adapter,
  type Resolver,
} from '@configurator/core'
import { ToolHost, Trace } from '@configurator/core/facts'
import { adapterModulesOf, checkAdapter, unlessBroken } from '@configurator/core/kit'
import { KeptTexts, RestartNeeded } from './kept-texts.ts'
import type { Reply, Request } from './messages.ts'
import { methodsOf } from './methods.ts'

const modules = process.argv.splice(2)
const send = process.send?.bind(process)
// A plugin that finds this takes itself for a worker of its own tool.
delete process.send
// Under CI=true, typescript-eslint would otherwise take every text from the disk, once.
process.env.TSESTREE_SINGLE_RUN = 'false'

const trace = new Trace(import.meta.url)
const kept = new KeptTexts(trace)
const host = new ToolHost(trace)
/** One for each directory, so that a request need only check the files that its answer came from. */
const resolvers = new Map<string, Resolver>()
const adapters: Adapter[] = []

function resolverFor(dir: string): Resolver {
  const resolver = resolvers.get(dir) ?? host.createResolver()
  resolvers.set(dir, resolver)
  return resolver
}

/** Those that are always there, and those that the file's presets bring for other tools. */
async function adaptersFor(resolver: Resolver, file: string): Promise<Adapter[]> {
  const byTool = new Map(adapters.map((adapter) => [adapter.tool, adapter]))
  const project = unlessBroken(() => resolver.projectOf(file))
  for (const module of project ? adapterModulesOf(resolver, project) : []) {
    const exports = await host.import(pathToFileURL(module).href).catch((cause: unknown) => {
      throw moduleFailed(module, cause)
    })
    const adapter = checkAdapter(exports, module)
    if (!byTool.has(adapter.tool)) byTool.set(adapter.tool, adapter)
  }
  return [...byTool.values()]
}

async function answer({ method, params, buffers, forget }: Request): Promise<Reply> {
  for (const dir of forget) resolvers.delete(dir)
  const resolver = resolverFor(dirname(params.filePath))
  let outcome: Pick<Reply, 'result' | 'error' | 'needsRestart' | 'needsRetry'>
  try {
    for (const url of modules.splice(0))
      adapters.push(((await host.import(url)) as { adapter: Adapter }).adapter)
    const methods = methodsOf(await adaptersFor(resolver, params.filePath), resolver, kept)
    outcome = { result: await methods[method]({ text: '', ...params }, buffers) }
  } catch (error) {
    outcome = {
      error: packError(error),
      needsRestart: !isConfiguratorError(error) || error.cause !== undefined,
      needsRetry: error instanceof RestartNeeded,
    }
  }
  const { observed, traced } = host.takeFacts(resolver)
  // Windows lets nobody remove or rename a directory that a process is in.
  process.chdir(parse(process.execPath).root)
  return {
    ...outcome,
    ...(trace.isUnreliable && { needsRestart: true }),
    isInterdependent: kept.isInterdependent,
    warnings: host.takeWarnings(),
    observed,
    // The server's environment is fixed when it starts.
    traced: traced.filter(([question]) => question !== 'variable' && question !== 'environment'),
  }
}

process.on('message', (request: Request) => {
  // With nothing else to wait for, a promise that never settles ends the process, and is reported.
  process.channel?.unref()
  void answer(request).then((reply) => {
    process.channel?.ref()
    send?.(reply)
  })
})
process.on('disconnect', () => process.exit())
