import { basename, dirname, join } from 'node:path'
import {
  Code,
  isInside,
  ModuleWriter,
  posixRelative,
  type Change,
  type EjectRequest,
} from '@configurator/core'
import { isFlat } from '../eslintrc/validate.ts'
import { FLAT_NAMES } from '../file-names.ts'
import { isGenerated } from '../marks.ts'
import { needsTypes } from '../modules/optional-types.ts'
import { optionalTypePlugins } from '../origins.ts'
import { pluginsOf } from '../plugins.ts'
import { entryOf } from '../published/entry.ts'
import { loadPublished } from '../published/load.ts'
import type { Sources } from '../sources.ts'
import type { Entry } from '../types.ts'
import { importOptionalTypes } from './compat.ts'
import type { Element } from './element.ts'
import { gitIgnores } from './git-ignores.ts'
import { layOut } from './layout.ts'
import { withNested } from './nested.ts'
import { writtenObject } from './objects.ts'
import { ownConfigs } from './own-configs.ts'
import { parsesOurModules } from './polish.ts'
import { references } from './references.ts'
import { runsOf } from './runs.ts'
import { spread } from './spread.ts'
import { configPath, targetFor } from './target.ts'
import { takeTypeScript } from './typescript.ts'

const ONE_PLUGIN = `/** ESLint refuses two copies of a plugin under one prefix, so the last serves all. */
function sharePlugins(configs) {
  const last = Object.assign({}, ...configs.map(({ plugins }) => plugins))
  const shared = (plugins) => Object.fromEntries(Object.keys(plugins).map((key) => [key, last[key]]))
  return [{ plugins: last }, ...configs.map((one) => (one.plugins ? { ...one, plugins: shared(one.plugins) } : one))]
}`

/** A directory at which the configuration changes. */
export interface Region {
  readonly sources: Sources
  readonly entries: readonly Entry[]
}

/** What lies around a region. */
export interface Surroundings {
  /** Directories that ESLint is to leave alone. */
  readonly skipped: readonly string[]
  /** The paths of all the ejected configs. */
  readonly configs: readonly string[]
}

/**
 * The native config for `sources.dir`. Data is spelt out, and a flat config stays a module.
 * @throws `EJECT_UNSUPPORTED`
 */
export async function configFile(
  request: EjectRequest,
  region: Region,
  { skipped, configs }: Surroundings,
): Promise<Change[]> {
  const { resolver, belongings: assets } = request
  const { sources } = region
  const { dir, flat, local } = sources
  const target = targetFor(request, dir)
  const writer = new ModuleWriter(resolver.files, assets, dir)
  const modules = await flatModules(request, sources)
  const isModule = (entry: Entry): boolean =>
    modules.has(entry.source) && !isGenerated(entry.config)
  const entries = withoutReplacedPlugins(region.entries, isModule)
  const hasOverrides = entries.some((entry) => isModule(entry) && entry.source === flat)
  const own = ownConfigs(resolver.files, sources, target.legacy !== undefined, hasOverrides)

  const spelt = entries.filter((entry) => !isModule(entry))
  const referFor = await references(request, writer, spelt, target)
  const runs = runsOf(request, sources, entries, isModule)
  const parts: Element[] = []
  for (const entry of entries) {
    const { source, config } = entry
    const refer = referFor(entry)
    const run = runs.get(entry)
    if (run) {
      const module = { ...run, source, ownPath: own.paths.get(source) }
      const code = await spread(request, writer, sources, target, module)
      parts.push({ source, value: new Code(code), refer })
    } else if (!isModule(entry) && !(source === flat && config.ignores)) {
      // What a pointer ignores are the files of our set-up, which are going.
      const value = writtenObject(request, writer, config, dir)
      if (value) parts.push({ source, value, refer })
    }
  }

  const elements = layOut(request, writer, parts, dir)
  const ignore = (why: string, ignores: readonly string[]): void => {
    if (ignores.length > 0) elements.push(`\n// ${why}\n${JSON.stringify({ ignores })}`)
  }
  const globsOf = (dirs: readonly string[]): string[] =>
    dirs
      .filter((path) => isInside(dir, path))
      .map((path) => `${posixRelative(dir, path).replace(/[*?[\]{}()!]/g, '\\$&')}/`)
  ignore('Copies of plugins and other files that came with the presets', globsOf(request.copyDirs))
  ignore('Packages that are not linted', globsOf(skipped))
  const file = configPath(request, sources)
  const isTyped = file.endsWith('ts')
  if (isTyped || local !== undefined) {
    const names = [file, ...own.paths.values()].map((path) => basename(path))
    ignore("The project's settings may demand types, which these do not have", [
      ...names,
      'prettier*.config.mjs',
    ])
  } else if (!(await parsesOurModules(resolver, dir))) {
    ignore('These use newer syntax than the settings above allow', [
      `**/{eslint,prettier}${target.legacy === undefined ? '' : '*'}.config.mjs`,
    ])
  }
  const layers = entries.map(({ config }) => config)
  const { before, after } = gitIgnores(request, writer, layers, dir, target)

  let exported = `[\n${[...before, ...elements, ...after].join(',\n')}\n]`
  if (sharesPlugins(region.entries, isModule)) {
    writer.declare(ONE_PLUGIN)
    exported = `sharePlugins(${exported})`
  }
  const typed = JSON.stringify(typedPrefixes(region.entries))
  if (typed !== '[]') exported = `${importOptionalTypes(request, writer)}(${exported}, ${typed})`
  if (target.readsOneConfig) exported = withNested(writer, dir, exported, configs)
  takeTypeScript(request, writer)

  // The project's tsconfig.json may include it, and its imports have no types.
  const text = (isTyped ? '// @ts-nocheck\n' : '') + writer.text(exported)
  // The project's config has to leave before this one can take its name.
  const moves = flat !== undefined && dirname(flat) === dir ? own.changes : []
  return [
    ...moves.filter((change) => change.action !== 'remove' || change.file !== file),
    { action: 'write', file, text },
  ]
}

/** The files that are imported whole: every flat config, whoever's it is. */
async function flatModules(
  { resolver }: EjectRequest,
  { flat, local, presets }: Sources,
): Promise<Set<string | undefined>> {
  const modules = new Set([flat, local])
  for (const preset of presets) {
    for (const name of FLAT_NAMES) modules.add(join(preset.dir, name))
    const entry = entryOf(resolver.files, preset)
    if (entry === undefined || !/\.[cm]?js$/.test(entry)) continue
    if (isFlat((await loadPublished(resolver.files, preset, entry)).data)) modules.add(entry)
  }
  return modules
}

/** Where a module's copy of a plugin serves, no other has to be imported or installed. */
function withoutReplacedPlugins(
  entries: readonly Entry[],
  isModule: (entry: Entry) => boolean,
): Entry[] {
  const last = new Map(
    entries.flatMap((entry) =>
      pluginsOf(entry.config).map(([prefix]) => [prefix, isModule(entry)]),
    ),
  )
  return entries.map((entry) => {
    if (isModule(entry) || !entry.config.plugins) return entry
    const plugins = pluginsOf(entry.config)
      .filter(([prefix]) => !last.get(prefix))
      .map(([prefix, one]) => [prefix, optionalTypePlugins.get(one)?.plugin ?? one] as const)
    return { ...entry, config: { ...entry.config, plugins: Object.fromEntries(plugins) } }
  })
}

function sharesPlugins(entries: readonly Entry[], isModule: (entry: Entry) => boolean): boolean {
  const prefixes = (entry: Entry): string[] => Object.keys(entry.config.plugins ?? {})
  const isShared = (a: Entry, b: Entry): boolean =>
    a.source !== b.source && prefixes(a).some((prefix) => prefixes(b).includes(prefix))
  return entries.filter(isModule).some((a) => entries.some((b) => isShared(a, b)))
}

/** The plugins of which a preset turns on a rule that needs types. */
function typedPrefixes(entries: readonly Entry[]): string[] {
  const plugins = new Map(entries.flatMap(({ config }) => pluginsOf(config)))
  return [...plugins].flatMap(([prefix, wrapper]) => {
    const { plugin, names = [] } = optionalTypePlugins.get(wrapper) ?? {}
    const isTyped = (name: string): boolean => needsTypes(plugin?.rules?.[name])
    return names.some(isTyped) ? prefix : []
  })
}
