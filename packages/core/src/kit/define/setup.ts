import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { ConfiguratorError } from '../../errors/errors.ts'
import type { Files } from '../../files/files.ts'
import { isInside } from '../../files/paths.ts'
import { IgnoreRules, type IgnoreSource } from '../../ignore/ignore-rules.ts'
import { findBelow } from '../../ignore/walk.ts'
import { notAConfig } from '../../layers/foreign-package.ts'
import type { Preset } from '../../layers/preset.ts'
import type { Layers, Project, Resolver } from '../../layers/resolver.ts'
import { findTool, type Tool } from '../../packages/find-tool.ts'
import { addCommand } from '../../packages/package-manager.ts'
import { patternsFrom } from '../eject/tree.ts'
import { cacheDirOf, writeCached } from '../generated/cache-dir.ts'
import { checksum } from '../generated/header.ts'
import { hasBase, optedIn } from './base/own-configs.ts'
import { localName, ownConfigs, presetConfig } from './config-files.ts'
import type { Layer, Setup, ToolDefinition } from './definition.ts'
import { layersOf, type Place, type Source } from './layers.ts'
import { mergeConfigs } from './merge.ts'
import { runProgram } from './program/run-program.ts'

export function toolFor(
  definition: ToolDefinition,
  resolver: Resolver,
  dir: string,
): Tool | undefined {
  const { tool, module } = definition
  const adapterDir = dirname(fileURLToPath(module))
  return resolver.memo(`${tool}\0tool\0${dir}`, () =>
    findTool(resolver, dir, { ...definition.package, tool, adapterDir }),
  )
}

/** @throws `TOOL_NOT_INSTALLED` */
export function requireTool(definition: ToolDefinition, resolver: Resolver, dir: string): Tool {
  const tool = toolFor(definition, resolver, dir)
  if (tool) return tool
  const { name, supported } = definition.package
  throw new ConfiguratorError('TOOL_NOT_INSTALLED', `${name} ${supported} is not installed.`, {
    file: dir,
    fix: `Run \`${addCommand(resolver.files, dir, name)}\`.`,
  })
}

/**
 * The one function from a directory to a tool's configuration. There is none without a field, or
 * where no layer configures the tool.
 * @throws what `Resolver.layersOf` and `layersOf` throw
 */
export function setupIn(
  definition: ToolDefinition,
  resolver: Resolver,
  start: string,
): Promise<Setup | undefined> {
  return resolver.memo(`${definition.tool}\0setup\0${start}`, async () => {
    const found = resolver.layersOf(join(start, 'package.json'), definition.tool)
    if (!found) return undefined
    const hasOwn = ownConfigs(definition, resolver.files, start).length > 0
    if (!hasOwn && start !== found.project.dir && isInside(found.project.dir, start))
      return setupIn(definition, resolver, dirname(start))
    const setup = await loadSetup(definition, resolver, found, start)
    return setup.layers.length > 0 ? setup : undefined
  })
}

/** The set-ups of the project around a directory, and of all projects beneath it. Outermost first. */
export async function setupsAround(
  definition: ToolDefinition,
  resolver: Resolver,
  start: string,
): Promise<Setup[]> {
  const { configNames, tool } = definition
  const names = ['package.json', ...configNames, ...configNames.map(localName)]
  const top = resolver.projectOf(join(start, 'package.json'))?.dir ?? start
  const setups: Setup[] = []
  for (const dir of [top, ...findBelow(resolver, top, names)]) {
    const outer = setups.findLast((one) => isInside(one.dir, dir))
    if (outer?.ignoreOf(join(dir, 'package.json'))) continue
    // A preset that is kept in the project is not the project's own config.
    const { presets = [] } = resolver.layersOf(join(dir, 'package.json'), tool) ?? {}
    if (presets.some((preset) => preset.dir === dir)) continue
    const setup = await setupIn(definition, resolver, dir)
    if (setup?.dir === dir) setups.push(setup)
  }
  return setups
}

/** Those of one project that have a preset among their layers, unless it has yet to opt in. */
export async function setupsOf(
  definition: ToolDefinition,
  resolver: Resolver,
  project: Project,
): Promise<Setup[]> {
  if (hasBase(definition)) {
    const setup = await setupIn(definition, resolver, project.dir)
    return setup && (await optedIn(definition, setup)).length > 0 ? [setup] : []
  }
  const all = await setupsAround(definition, resolver, project.dir)
  return all.filter((one) => one.project === project && one.layers.some(({ preset }) => preset))
}

function presetSource(
  definition: ToolDefinition,
  { files }: Resolver,
  preset: Preset,
  baseDir: string,
): Source[] {
  const file = preset.isForeign ? preset.entry : presetConfig(definition, files, preset.dir)
  if (file === undefined && preset.isForeign) throw notAConfig(preset, definition.title)
  return file === undefined ? [] : [{ file, preset, baseDir }]
}

function defaultSources(
  { defaults }: ToolDefinition,
  files: Files,
  { project, presets }: Layers,
): Source[] {
  if (!defaults) return []
  const own = files.text(join(project.dir, defaults.name)) ?? ''
  return presets
    .filter(({ isForeign }) => !isForeign)
    .flatMap((preset) =>
      files.find(preset.dir, [defaults.name]).map((file) => {
        const config = defaults.convert(files.text(file) ?? '', own)
        return { file, preset, baseDir: project.dir, config }
      }),
    )
}

/** One for a directory that may have no field and no layer yet, to read its own configs with. */
export async function bareSetup(
  definition: ToolDefinition,
  resolver: Resolver,
  dir: string,
): Promise<Setup> {
  const manifest = join(dir, 'package.json')
  const project = resolver.projectOf(manifest) ?? { dir, manifest, field: new Map() }
  const found = await setupIn(definition, resolver, dir)
  return found ?? loadSetup(definition, resolver, { project, presets: [] }, dir)
}

export async function loadSetup(
  definition: ToolDefinition,
  resolver: Resolver,
  { project, presets }: Layers,
  dir: string,
  onModule?: Place['onModule'],
): Promise<Setup> {
  const { files } = resolver
  const sources: Source[] = [
    ...presets.flatMap((preset) => presetSource(definition, resolver, preset, project.dir)),
    ...ownConfigs(definition, files, dir)
      .slice(0, 1)
      .map((file) => ({ file, preset: undefined, baseDir: dir })),
  ]
  if (sources.length > 0)
    sources.unshift(...defaultSources(definition, files, { project, presets }))
  const fallbacks = [
    ...presets.map((one) => join(one.dir, 'preset.json')).reverse(),
    project.manifest,
  ]
  const place = { files, dir, fallbacks, ...(onModule && { onModule }) }
  const layers: Layer[] = []
  for (const source of sources) layers.push(...(await layersOf(definition, place, source)))

  const { ignoreName, ignoreKey = '' } = definition
  const inFiles = [...presets.filter((one) => !one.isForeign), project].flatMap(
    (layer): IgnoreSource[] => {
      const [file] = ignoreName === undefined ? [] : files.find(layer.dir, [ignoreName])
      return file === undefined
        ? []
        : [{ file, baseDir: project.dir, text: files.text(file) ?? '' }]
    },
  )
  const inConfigs = layers.map(({ file, config, preset }): IgnoreSource => ({
    file,
    baseDir: preset ? project.dir : dir,
    text: ([config[ignoreKey] ?? []].flat() as string[]).join('\n'),
  }))
  const rules = new IgnoreRules(project.dir, [...inFiles, ...inConfigs])
  // The stock tool cannot see a preset's ignore file, so its config takes those patterns if it can.
  const inKey = ignoreKey ? inFiles.filter(({ file }) => dirname(file) !== project.dir) : []
  const patterns = [...inKey, ...inConfigs].flatMap((source) => patternsFrom(dir, source))

  const setup: Setup = {
    resolver,
    project,
    dir,
    layers,
    config: {
      ...mergeConfigs(
        definition,
        layers.map(({ config }) => config),
        layers.map(({ preset }) => preset),
      ),
      ...(patterns.length > 0 && { [ignoreKey]: patterns }),
    },
    ignores: inFiles
      .filter((source) => !inKey.includes(source))
      .flatMap((source) => patternsFrom(dir, source)),
    get tool() {
      return requireTool(definition, resolver, dir)
    },
    ignoreOf: (path, isDirectory) =>
      rules.match(path, isDirectory) ?? resolver.gitIgnoreOf(path, isDirectory),
    cacheFile(name, text) {
      const cacheDir = join(cacheDirOf(project.dir, definition.tool), checksum(dir).slice(0, 8))
      const path = join(cacheDir, name)
      writeCached(project.dir, cacheDir, text === undefined ? [] : [{ path, text }])
      return join(project.dir, path)
    },
    layersOf: (file) =>
      layersOf(
        definition,
        { files, dir, fallbacks: [], setupOf: (one) => setupIn(definition, resolver, one) },
        { file, preset: undefined, baseDir: dirname(file) },
      ),
    run: (args, { input, cwd = dir } = {}) =>
      runProgram(definition, files, requireTool(definition, resolver, cwd), cwd, args, input),
  }
  return setup
}
