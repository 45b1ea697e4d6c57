import { createRequire } from 'node:module'
import { basename, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import {
  accessPath,
  importFresh,
  isEsModule,
  isInside,
  isPointer,
  packageOf,
  resolveModule,
  type EjectRequest,
  type ModuleWriter,
} from '@configurator/core'
import { oldMessages } from '../compat/messages.ts'
import { ADAPTER } from '../file-names.ts'
import { isOlderThan } from '../modules/written-for.ts'
import { standIns, type StandInModule } from '../origins.ts'
import { findEslint } from '../tool.ts'
import type { Entry } from '../types.ts'
import { importCompat } from './compat.ts'
import type { Target } from './target.ts'

const require = createRequire(import.meta.url)

export type Refer = (value: object, must: boolean) => string | undefined

/** Gives, for the values of each entry, the imports that stand for them. */
export async function references(
  request: EjectRequest,
  writer: ModuleWriter,
  entries: readonly Entry[],
  { major }: Target,
): Promise<(entry: Entry) => Refer> {
  const { resolver, project, belongings: assets } = request
  const { files } = resolver
  const exported = new Map<string, unknown>()
  for (const { source } of entries) {
    if (/\.[cm]?js$/.test(source) && !exported.has(source) && !isPointer(files, source, ADAPTER))
      exported.set(source, await importFresh(files, source))
  }
  const nameOf = (file: string): string =>
    packageOf(files, file)?.manifest.name?.replace('eslint-', '') ?? basename(file)

  async function importStandIn(standIn: object, hint?: string): Promise<string | undefined> {
    const { module, keys = [] } = standIns.get(standIn) ?? {}
    if (!module) return undefined
    const target = assets.take(module.file, module.namedBy)
    // What a config imports by name may be another build than the one that we required.
    const imported = resolveModule(files, target, module.namedBy, 'import')
    const file = target === module.file || /^[@\w][^:]*$/.test(target) ? imported : undefined
    const name =
      hint ?? `${/parser/.test(basename(module.file)) ? 'custom' : nameOf(module.file)} parser`
    const has = (value: unknown): boolean =>
      keys.some((key) => (value as Record<string, unknown> | undefined)?.[key] !== undefined)
    const all = (await module.call(() => import(pathToFileURL(file ?? module.file).href))) as {
      default?: { default?: unknown; meta?: { name?: string; version?: string } }
    }
    const local = name.replace(/parser parser$/, 'parser')
    if (has(all.default)) {
      const binding = writer.import(target, local)
      // Nothing else tells the new owner which release a bundled plugin is.
      const { name: original, version } = all.default?.meta ?? {}
      if (isInside(assets.copyDir, target) && original?.includes('eslint-plugin') && version)
        writer.note(binding, `${original} ${version}`)
      return binding
    }
    const isNested = !isEsModule(files, file ?? module.file) && has(all.default?.default)
    return isNested ? `${writer.import(target, local)}.default` : writer.import(target, local, true)
  }

  /** What was written for ESLint 9 needs no repair on it. */
  const isOld = (module: StandInModule | undefined): boolean =>
    module?.compat !== undefined &&
    (major >= 10 || isOlderThan(major, files, module.file) !== false)
  const hasOldPlugins = entries
    .flatMap(({ config }) => Object.values(config.plugins ?? {}))
    .some((plugin) => isOld(standIns.get(plugin)?.module))

  /** With the repairs that the stand-in has been making. */
  async function importRepaired(standIn: object, hint?: string): Promise<string | undefined> {
    const name = await importStandIn(standIn, hint)
    const module = standIns.get(standIn)?.module
    if (name === undefined || !module) return undefined
    const isParser = hint === undefined
    const repair = isParser ? 'repairParser' : 'repairPlugin'
    const repaired = isOld(module) ? `${importCompat(request, writer, repair)}(${name})` : name
    if (!isParser || !hasOldPlugins) return repaired
    const path = writer.path(assets.take(module.file, module.namedBy))
    return `${importCompat(request, writer, 'parserAt')}(${path}, ${repaired})`
  }

  const known = new Map<object, string | undefined>()
  for (const { config } of entries) {
    const { parser } = config.languageOptions ?? {}
    const named = Object.entries(config.plugins ?? {}).map(([key, one]) => [one, `${key} plugin`])
    for (const [value, hint] of [...named, [parser]] as [object | undefined, string?][]) {
      if (value && !known.has(value)) known.set(value, await importRepaired(value, hint))
    }
  }

  // ESLint takes no name with a dot, so a processor that is named after a suffix is given as itself.
  for (const plugin of entries.flatMap(({ config }) => Object.values(config.plugins ?? {}))) {
    const name = known.get(plugin)
    for (const [key, one] of Object.entries((name && plugin.processors) || {}))
      known.set(one, `${name}.processors[${JSON.stringify(key)}]`)
  }

  const globals = Object.entries(require('globals') as Record<string, object>)
  const eslint = join(findEslint(resolver, project.dir).dir, 'package.json')
  const library = (name: string, from: string, whole = false): string =>
    writer.import(assets.take(createRequire(from).resolve(name), from), name, whole)

  return ({ config, source }) =>
    (value, must) => {
      if (known.get(value) !== undefined) return known.get(value)
      if (value === oldMessages) return importCompat(request, writer, 'oldMessages')
      const [environment] = globals.find(([, names]) => names === value) ?? []
      if (environment !== undefined) {
        const name = library('globals', fileURLToPath(import.meta.url))
        return environment.includes('-') ? `${name}['${environment}']` : `${name}.${environment}`
      }
      if (!must && !known.has(value) && value !== config.processor) return undefined
      if (value === createRequire(eslint)('espree')) return library('espree', eslint, true)
      // A plugin with no `meta` was given one, on an object that inherits from it.
      const prototype = Reflect.getPrototypeOf(value)
      const wanted =
        known.has(value) && prototype && prototype !== Object.prototype ? prototype : value
      for (const file of [source, ...exported.keys()]) {
        const root = (exported.get(file) as { default?: unknown })?.default
        // Looking into `rules` would load every rule of a lazy plugin.
        const path = accessPath(root, wanted, ['rules'])
        if (path !== undefined)
          return writer.import(assets.take(file, project.manifest), `${nameOf(file)} module`) + path
      }
      return undefined
    }
}
