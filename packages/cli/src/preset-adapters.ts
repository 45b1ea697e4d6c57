// The adapters that presets name in preset.json. Each serves only the projects of those presets.
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import {
  ConfiguratorError,
  findBelow,
  isConfiguratorError,
  moduleFailed,
  Resolver,
  type Adapter,
  type Project,
} from '@configurator/core'
import { adapterModulesOf, checkAdapter, unlessBroken } from '@configurator/core/kit'
import { ADAPTERS, loadAdapters } from './adapters.ts'
import { COMMAND_NAMES } from './command.ts'

/** By tool, the files that have been found to export an adapter for it. */
const modules = new Map<string, Set<string>>()

export const commandOf = ({ tool, command = tool }: Adapter): string => command

/** @throws `MODULE_FAILED`, `ADAPTER_INVALID` */
export async function importAdapter(file: string): Promise<Adapter> {
  const exports: unknown = await import(pathToFileURL(file).href).catch((cause: unknown) => {
    throw moduleFailed(file, cause)
  })
  const adapter = checkAdapter(exports, file)
  if (!COMMAND_NAMES.some((name) => name === commandOf(adapter))) return adapter
  throw new ConfiguratorError('ADAPTER_INVALID', `"${commandOf(adapter)}" is a command already.`, {
    file,
    fix: 'Give the adapter another `command`.',
  })
}

/**
 * The adapters that are always there, and those of these projects. A tool has one: the first.
 * @throws `ADAPTER_NOT_INSTALLED`, and what `importAdapter` throws
 */
export async function adaptersOf(
  resolver: Resolver,
  projects: Iterable<Project>,
): Promise<Adapter[]> {
  const byTool = new Map((await loadAdapters()).map((adapter) => [adapter.tool, adapter]))
  const files = new Set([...projects].flatMap((project) => adapterModulesOf(resolver, project)))
  for (const file of files) {
    const adapter = await importAdapter(file)
    if (ADAPTERS.has(adapter.tool)) continue
    modules.set(adapter.tool, (modules.get(adapter.tool) ?? new Set<string>()).add(file))
    if (!byTool.has(adapter.tool)) byTool.set(adapter.tool, adapter)
  }
  return [...byTool.values()]
}

/** `adaptersOf` the projects of these files. */
export function adaptersOfFiles(resolver: Resolver, files: readonly string[]): Promise<Adapter[]> {
  const dirs = [...new Set(files.map((file) => dirname(file)))]
  const projects = dirs.flatMap(
    (dir) => unlessBroken(() => resolver.projectOf(join(dir, 'package.json'))) ?? [],
  )
  return adaptersOf(resolver, new Set(projects))
}

/** `adaptersOf` the project of a directory, and of those beneath that, as they are on disk now. */
export function adaptersAround(cwd: string): Promise<Adapter[]> {
  const resolver = new Resolver({ onWarning: () => {} })
  const top = unlessBroken(() => resolver.projectOf(join(cwd, 'package.json')))?.dir ?? cwd
  const dirs = [top, ...(unlessBroken(() => findBelow(resolver, top, ['package.json'])) ?? [])]
  return adaptersOfFiles(
    resolver,
    dirs.map((dir) => join(dir, 'package.json')),
  )
}

/**
 * `adaptersAround`, or the built-in adapters if one fails to load: the command may be what fixes
 * that.
 */
export function loadableAdaptersAround(cwd: string): Promise<Adapter[]> {
  return adaptersAround(cwd).catch((error: unknown) => {
    if (isConfiguratorError(error)) return loadAdapters()
    throw error
  })
}

/** The file of the adapter that a project's presets bring for a tool. */
export function moduleFor(resolver: Resolver, tool: string, project: Project): string | undefined {
  return adapterModulesOf(resolver, project).find((file) => modules.get(tool)?.has(file))
}

/** Whether an adapter applies to a file. */
export function serves(resolver: Resolver, { tool }: Adapter, file: string): boolean {
  if (ADAPTERS.has(tool)) return true
  return resolver.memo(`serves\0${tool}\0${dirname(file)}`, () => {
    const project = unlessBroken(() => resolver.projectOf(file))
    return (
      project !== undefined && unlessBroken(() => moduleFor(resolver, tool, project)) !== undefined
    )
  })
}

/** Those of the adapters that serve a project. */
export function serving(
  resolver: Resolver,
  adapters: readonly Adapter[],
  { manifest }: Project,
): Adapter[] {
  return adapters.filter((adapter) => serves(resolver, adapter, manifest))
}
