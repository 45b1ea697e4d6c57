// A plugin of one tool may run another tool in a worker thread, and ask it for its configuration.
// Adapters do not import each other, so the other one is found as it is installed, and preloaded.
import { syncBuiltinESMExports } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import type { WorkerOptions } from 'node:worker_threads'
import type { Project, Resolver } from '../layers/resolver.ts'
import { readManifest } from '../packages/manifest.ts'
import { findPackage, packageOf } from '../packages/packages.ts'
import { resolveModule } from '../packages/resolve-module.ts'

interface Request {
  readonly resolver: Resolver
  readonly project: Project
  readonly tool: string
}

/** The latest for each tool and project. */
const requests = new Map<string, Request>()

/** From now on, `tool` reads the presets in each worker thread of a package that depends on it. */
export function sharePresetsWithWorkers(resolver: Resolver, project: Project, tool: string): void {
  if (requests.size === 0) wrapWorker()
  requests.set(`${tool}\0${project.dir}`, { resolver, project, tool })
}

/** The same in this thread, if the project or a preset has a plugin of `host` that depends on `tool`. */
export function sharePresetsWithPlugins(
  resolver: Resolver,
  project: Project,
  host: string,
  tool: string,
): Promise<void> {
  return resolver.memo(`share\0${host}\0${tool}\0${project.dir}`, async () => {
    const { files } = resolver
    const presets = resolver.layersOf(project.manifest, host)?.presets ?? []
    for (const dir of [project.dir, ...presets.map(({ root }) => root)]) {
      const { dependencies, devDependencies } = readManifest(files, dir) ?? {}
      for (const name of Object.keys({ ...dependencies, ...devDependencies })) {
        const plugin = name.includes(host) ? findPackage(files, name, dir) : undefined
        const preload =
          plugin && preloadFor({ resolver, project, tool }, join(plugin.dir, 'package.json'))
        if (preload) await import(pathToFileURL(preload).href)
      }
    }
  })
}

function wrapWorker(): void {
  const threads = process.getBuiltinModule('node:worker_threads')
  threads.Worker = new Proxy(threads.Worker, {
    construct(Worker, [entry, options]: [string | URL, WorkerOptions?], subclass) {
      const file = options?.eval ? undefined : pathOf(entry)
      const preloads = file
        ? [...requests.values()].flatMap((one) => preloadFor(one, file) ?? [])
        : []
      const flags = [...new Set(preloads)].map((one) => `--import=${pathToFileURL(one).href}`)
      // First, as Node.js reads no flag after an empty argument, and synckit passes one.
      const execArgv = [...flags, ...(options?.execArgv ?? [])]
      const settings = flags.length > 0 ? { ...options, execArgv } : options
      return Reflect.construct(Worker, [entry, settings], subclass) as object
    },
  })
  syncBuiltinESMExports()
}

function pathOf(entry: string | URL): string | undefined {
  if (typeof entry === 'string') return resolve(entry)
  return entry.protocol === 'file:' ? fileURLToPath(entry) : undefined
}

function preloadFor({ resolver, project, tool }: Request, file: string): string | undefined {
  const { files } = resolver
  const { name, dependencies, peerDependencies } = packageOf(files, file)?.manifest ?? {}
  if (!(tool in { ...dependencies, ...peerDependencies })) return undefined
  const presets = resolver.layersOf(project.manifest, tool)?.presets ?? []
  if (presets.length === 0) return undefined

  // With nothing hoisted, an adapter resolves only from the project, a drop-in or the command.
  const adapter = `@configurator/${tool}`
  const homes = [project.dir, ...presets.map(({ root }) => root)]
  const carriers = homes.flatMap((dir) =>
    [tool, '@configurator/cli'].flatMap((carrier) => findPackage(files, carrier, dir)?.dir ?? []),
  )
  for (const dir of [...homes, ...carriers, ...runningFrom()]) {
    const preload = resolveModule(files, `${adapter}/worker-preload`, join(dir, 'package.json'))
    if (preload !== undefined) return preload
  }
  resolver.warn(`${name} runs ${tool} without the preset. Install ${adapter} in ${project.dir}.`)
  return undefined
}

/** The directories of this code and of the program, for a command that the project does not install. */
function runningFrom(): string[] {
  return [fileURLToPath(import.meta.url), ...process.argv.slice(1, 2)].map(dirname)
}
