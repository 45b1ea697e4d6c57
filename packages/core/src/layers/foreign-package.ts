import { dirname, join } from 'node:path'
import { ConfiguratorError } from '../errors/errors.ts'
import type { Files } from '../files/files.ts'
import { isRecord } from '../files/shape.ts'
import type { Manifest } from '../packages/manifest.ts'
import type { Package } from '../packages/packages.ts'
import { resolveModule } from '../packages/resolve-module.ts'
import { splitConfigName, splitSpecifier } from '../packages/specifier.ts'
import { toolInName, toolsInManifest, toolSubpaths, type Candidate } from './package-tools.ts'
import type { Preset } from './preset.ts'

// Packages that were not written for us are known by conventions that hold for any tool.
// What they hold, and whether it is a config after all, is for the tool's adapter to say.

/** Who asks for a preset. */
export interface Requester {
  readonly tool: string
  /** Whether the field names it under this tool's own key. */
  readonly isNamedForTool: boolean
}

export type Foreign = Pick<Preset, 'tools' | 'entry' | 'configName'>

/** A package that holds configs, and does not say which to take. */
export interface Undecided {
  readonly problem: string
  readonly fix: string
}

const ONLY_IN_PRESETS = /^(?:preset\.json|package\.json|\.\w+(?:rc|config|ignore)\b.*)$/
const MODULE_CONFIG = /^(\w+)\.config\./

/** What a package is good for if it is no preset of our kind, or `undefined` if it is or may be one. */
export function foreignPackage(
  files: Files,
  specifier: string,
  found: Package,
  baseDir: string,
  { tool, isNamedForTool }: Requester,
): Foreign | Undecided | undefined {
  const [module, configName] = splitConfigName(specifier)
  const { name, subpath } = splitSpecifier(module)
  const candidate = { ...found, name, baseDir, askingTool: tool }
  const configDir = join(found.dir, subpath, 'config')
  const mayBeOurs = configName === undefined && files.kind(configDir) === 'directory'
  const contents = mayBeOurs ? (files.list(configDir) ?? []) : []
  const hasOurs = contents.some((entry) => ONLY_IN_PRESETS.test(entry) && !/^\.git/.test(entry))
  if (hasOurs || (configName === undefined && callsItselfPreset(found.manifest))) return undefined

  const configured = contents.flatMap((entry) => MODULE_CONFIG.exec(entry)?.[1] ?? [])
  if (configured.includes(tool)) return undefined
  const named = toolInName(files, candidate)
  const isBare = named === undefined && subpath === ''
  if (isBare && configName === undefined) {
    const tools = toolsRunBy(files, found, contents)
    if (tools.length > 0 && !tools.some((one) => configured.includes(one))) return { tools }
  }
  const hasData = contents.some((entry) => entry.startsWith(`${tool}.`)) && named === undefined
  if (configured.length > 0 || hasData) return undefined

  const at = (path: string, tools: readonly string[]): Foreign | undefined => {
    const entry = resolveModule(files, path, join(baseDir, 'package.json'))
    return entry === undefined ? undefined : { tools, entry, ...(configName && { configName }) }
  }
  const subpaths = isBare ? toolSubpaths(files, candidate) : new Map<string, string[]>()
  if (subpaths.get(tool)?.includes(tool)) return at(`${name}/${tool}`, [tool])
  if (subpaths.has(tool)) return chooseSubpath(files, candidate, subpaths)

  const told = isNamedForTool ? tool : named
  const served = [...subpaths.keys()]
  const tools = told === undefined ? toolsInManifest(files, candidate, subpath, served) : [told]
  if (tools.length === 1)
    return at(module, tools) ?? (served.length > 0 ? { tools: served } : undefined)
  if (tools.length === 0) return served.length > 0 ? { tools: served } : undefined
  return {
    problem: `"${specifier}" does not say which tool it configures.`,
    fix: `Write ${tools.map((one) => JSON.stringify({ [one]: specifier })).join(' or ')}.`,
  }
}

function chooseSubpath(
  files: Files,
  { name, dir, manifest, askingTool }: Candidate,
  subpaths: ReadonlyMap<string, readonly string[]>,
): Undecided {
  const expand = (subpath: string): string[] => {
    const target = JSON.stringify(Reflect.get(Object(manifest.exports), `./${subpath}`))
    const [, before] = (subpath.includes('*') && /"([^"*]*)\*/.exec(target)) || []
    if (before === undefined) return [`${name}/${subpath}`]
    return (files.list(dirname(join(dir, `${before}*`))) ?? [])
      .flatMap((entry) => [entry.replace(/\..*/, ''), entry])
      .map((entry) => `${name}/${subpath.replace('*', entry)}`)
      .filter((one) => resolveModule(files, one, join(dir, 'package.json')) !== undefined)
  }
  const choices = (tool: string): string[] => [...new Set(subpaths.get(tool)?.flatMap(expand))]
  const isGeneral = (one: string): boolean => /\/(?:core|base|recommended|default)$/.test(one)
  const field = Object.fromEntries(
    [...subpaths.keys()].map((tool) => [tool, choices(tool).find(isGeneral) ?? choices(tool)[0]]),
  )
  return {
    problem: `"${name}" has several configs for ${askingTool}: ${choices(askingTool).join(', ')}.`,
    fix: `Name those that you want, in a list if need be: "configurator": ${JSON.stringify(field)}`,
  }
}

/** Such a package without its config/ is broken, whatever else it looks like. */
function callsItselfPreset({ bin, keywords, dependencies }: Manifest): boolean {
  return (
    (isRecord(bin) && 'configurator' in bin) ||
    [keywords].flat().includes('configurator-preset') ||
    Object.keys(dependencies ?? {}).some((name) => name.startsWith('@configurator/'))
  )
}

/** A command such as `standard` depends on a tool, and holds or depends on a config for it. */
function toolsRunBy(
  files: Files,
  { dir, manifest }: Package,
  contents: readonly string[],
): string[] {
  if (manifest.bin === undefined) return []
  const dependencies = Object.keys(manifest.dependencies ?? {})
  const atRoot = files.list(dir) ?? []
  return dependencies.filter(
    (tool) =>
      contents.includes(`${tool}.js`) ||
      atRoot.includes(`${tool}rc.json`) ||
      dependencies.some((other) => other.startsWith(`${tool}-config-`)),
  )
}

/** The error of an adapter that finds no config for its tool in a foreign preset. */
export function notAConfig({ name, root, entry }: Preset, title: string): ConfiguratorError {
  return new ConfiguratorError(
    'PRESET_HAS_NO_CONFIG',
    `"${name}" is not a preset, nor a shareable config for ${title}.`,
    {
      file: entry ?? root,
      fix: `Name a package with a config/ directory, or a module that exports a config for ${title}.`,
    },
  )
}
