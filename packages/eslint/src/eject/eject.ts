import { basename, dirname, join, sep } from 'node:path'
import {
  ancestors,
  cannotEject,
  findBelow,
  isInside,
  isPointer,
  ModuleWriter,
  withoutPointer,
  type Change,
  type Ejection,
  type EjectRequest,
} from '@configurator/core'
import { sideBySideBin } from '@configurator/core/kit'
import { ADAPTER, ESLINTRC_NAMES, FLAT_NAMES, IGNORE_NAME, LOCAL_NAMES } from '../file-names.ts'
import { ignoredBy } from '../ignores.ts'
import { namedInSettings, served, suppliersOf } from '../modules/preset-dependencies.ts'
import { resolveConfig } from '../resolve-config.ts'
import { findSources } from '../sources.ts'
import { configFile, type Region } from './config-file.ts'
import { checkCommandOf, leaveAlone, skipsCopies } from './leave-alone.ts'
import { withNested } from './nested.ts'
import { polish } from './polish.ts'
import { configPath, targetFor } from './target.ts'

const NAMES = ['package.json', ...ESLINTRC_NAMES, ...FLAT_NAMES, ...LOCAL_NAMES]

/**
 * One native config for each directory at which the configuration changes, as stock ESLint takes
 * the nearest.
 * @throws `EJECT_UNSUPPORTED`, and what `resolveConfig` throws
 */
export async function eject(request: EjectRequest): Promise<Ejection> {
  const { resolver, project, belongings: assets, top } = request
  const hasPreset = Boolean(resolver.layersOf(project.manifest, 'eslint')?.presets.length)
  const { regions, skipped, projects } = hasPreset ? await survey(request) : NOTHING
  if (regions.length === 0) return leaveAlone(request, NAMES)

  const { version, legacy, command } = targetFor(request, project.dir)
  if (legacy === undefined) assets.dependOnTool('eslint', version)
  else {
    const bin = sideBySideBin('eslint', [`${command}.config.mjs`, `${command}.config.mts`])
    assets.dependOnToolSideBySide('eslint', version, legacy, bin)
  }

  const configs = [...regions.map(({ sources }) => configPath(request, sources)), ...projects]
  const changes: Change[] = []
  for (const region of regions)
    changes.push(...(await configFile(request, region, { skipped, configs })))
  for (const region of regions) takeNamedModules(request, region)
  if (!findSources(resolver, top)) changes.push(...rootConfig(request))

  const ejection: Ejection = {
    changes,
    polish: (file, text, format) => polish(resolver, file, text, format),
    checkCommand: checkCommandOf(command),
  }
  // The legacy version goes on reading the project's own files.
  if (legacy !== undefined) return { ...ejection, markCopy: skipsCopies(request) }
  const { movedKeys, removed } = mergedFiles(request, regions)
  return { ...ejection, movedKeys, changes: [...changes, ...removed] }
}

interface Survey {
  readonly regions: readonly Region[]
  readonly skipped: readonly string[]
  /** The ejected configs of the other projects beneath this one. */
  readonly projects: readonly string[]
}

const NOTHING: Survey = { regions: [], skipped: [], projects: [] }

async function survey(request: EjectRequest): Promise<Survey> {
  const { resolver, project } = request
  const { files } = resolver
  const regions: Region[] = []
  const skipped: string[] = []
  const projects: string[] = []
  for (const dir of [project.dir, ...findBelow(resolver, project.dir, NAMES)]) {
    const outer = regions.findLast(({ sources }) => isInside(sources.dir, dir))
    const configs = outer?.entries.map(({ config }) => config) ?? []
    const isIgnored = [...ancestors(dir)].some((one) => ignoredBy(configs, one + sep))
    if (isIgnored || skipped.some((one) => isInside(one, dir))) continue
    const sources = findSources(resolver, dir)
    if (
      outer &&
      !sources?.presets.length &&
      resolver.projectOf(join(dir, 'package.json')) !== project
    ) {
      const hasFlat = sources ? sources.flat !== undefined : files.find(dir, FLAT_NAMES).length > 0
      if (!sources && !hasFlat) refuseInheritance(outer, dir)
      if (!hasFlat || targetFor(request, outer.sources.dir).readsOneConfig) skipped.push(dir)
    } else if (sources?.project.dir === dir && sources.project !== project) {
      projects.push(configPath(request, sources))
    }
    if (sources?.project !== project || sources.dir !== dir) continue
    if (sources.presets.some((preset) => preset.dir === dir)) continue
    const { flat } = sources
    if (flat !== undefined && isPointer(files, flat, ADAPTER))
      withoutPointer(flat, files.text(flat) ?? '')
    // The last entry is git's ignores, as a function.
    regions.push({ sources, entries: (await resolveConfig(resolver, sources)).slice(0, -1) })
  }
  return { regions, skipped, projects }
}

/** For a workspace whose root has no config, so that ESLint can be run there. */
function rootConfig(request: EjectRequest): Change[] {
  const { resolver, belongings: assets, top } = request
  const { command, legacy, readsOneConfig } = targetFor(request, request.project.dir)
  if (legacy === undefined && resolver.files.find(top, FLAT_NAMES).length > 0) return []
  const writer = new ModuleWriter(resolver.files, assets, top)
  const configs = findBelow(resolver, top, ['package.json']).flatMap((dir) => {
    const sources = findSources(resolver, dir)
    return sources?.project.dir === dir && sources.presets.length > 0
      ? configPath(request, sources)
      : []
  })
  const own = "[{ ignores: ['**/*', '!**/*/'] }]"
  const text = writer.text(readsOneConfig ? withNested(writer, top, own, configs) : own)
  const note = '// Each package has a config of its own. This one lets ESLint go down to them.\n'
  const suffix = readsOneConfig && configs.some((file) => file.endsWith('ts')) ? 'mts' : 'mjs'
  return [{ action: 'write', file: join(top, `${command}.config.${suffix}`), text: note + text }]
}

/** The project's eslintrc files and ignore patterns, which the new configs spell out. */
function mergedFiles(
  { project }: EjectRequest,
  regions: readonly Region[],
): { movedKeys: { manifest: string; key: string }[]; removed: Change[] } {
  const merged = new Set(regions.flatMap(({ entries }) => entries.map(({ source }) => source)))
  const own = [
    ...regions.flatMap(({ sources }) => sources.eslintrcs),
    join(project.dir, IGNORE_NAME),
  ].filter((file, index, all) => merged.has(file) && all.indexOf(file) === index)
  const manifests = own.filter((file) => basename(file) === 'package.json')
  const movedKeys = manifests.map((manifest) => ({ manifest, key: 'eslintConfig' }))
  if (merged.has(project.manifest))
    movedKeys.push({ manifest: project.manifest, key: 'eslintIgnore' })
  const files = own.filter((file) => !manifests.includes(file))
  return { movedKeys, removed: files.map((file) => ({ action: 'remove', file })) }
}

/** A package with no preset runs as stock, and so would take the whole of the new config above it. */
function refuseInheritance({ sources: { flat }, entries }: Region, dir: string): void {
  if (!entries.some(({ source }) => source === flat)) return
  const problem = `this package has no preset, but uses the ESLint config in ${dirname(flat ?? dir)}.`
  throw cannotEject(problem, dir, 'Give it an eslint.config.mjs of its own.')
}

/** Plugins load these by themselves, so no config imports them. */
function takeNamedModules(
  { resolver, belongings: assets }: EjectRequest,
  { sources, entries }: Region,
): void {
  const isNamed = namedInSettings(entries)
  for (const supplier of suppliersOf(resolver.files, sources)) {
    for (const name of Object.keys(supplier.manifest.dependencies ?? {})) {
      // The default resolver is named nowhere, and `typescript` is the short name of another.
      const isResolver = name.includes('eslint-import-resolver-')
      if (isResolver || served.has(name) || (name !== 'typescript' && isNamed?.(name)))
        assets.dependOn(name, supplier, true)
    }
  }
}
