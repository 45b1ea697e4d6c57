import { basename, dirname, join } from 'node:path'
import {
  ancestors,
  ancestorsInRepository,
  isPointer,
  isRecord,
  readManifest,
  type Files,
  type Preset,
  type Project,
  type Resolver,
} from '@configurator/core'
import { ADAPTER, ESLINTRC_NAMES, FLAT_NAMES, LOCAL_NAMES } from './file-names.ts'

/** The files that configure ESLint for one directory. Finding them runs no code. */
export interface Sources {
  readonly project: Project
  readonly presets: readonly Preset[]
  /** The nearest flat config inside the project. It may turn out to be a pointer. */
  readonly flat: string | undefined
  /** The project's own flat config, where `flat` is a pointer that has taken its name. */
  readonly local?: string | undefined
  /** The project's eslintrc files, nearest first. */
  readonly eslintrcs: readonly string[]
  /** The deepest directory with one of these: every directory beneath it has the same sources. */
  readonly dir: string
}

const ANY_FLAT_NAMES = [...FLAT_NAMES, ...LOCAL_NAMES]

/** Gives `undefined` where ESLint is to behave as stock. */
export function findSources(resolver: Resolver, dir: string): Sources | undefined {
  const layers = resolver.layersOf(join(dir, 'package.json'), 'eslint')
  if (!layers) return undefined
  const { files } = resolver
  const { project, presets } = layers
  const eslintrcs: string[] = []
  let flat: string | undefined
  let local: string | undefined
  let deepest: string | undefined
  for (const parent of ancestors(dir)) {
    const eslintrc = findEslintrc(files, parent)
    if (eslintrc !== undefined) eslintrcs.push(eslintrc)
    if (flat === undefined) {
      const [first, ...others] = files.find(parent, ANY_FLAT_NAMES)
      flat = first
      local = others.find((file) => LOCAL_NAMES.includes(basename(file)))
      if (local !== undefined && !isPointer(files, first ?? '', ADAPTER)) local = undefined
    }
    if (flat !== undefined || eslintrc !== undefined) deepest ??= parent
    if (parent === project.dir) break
  }
  if (deepest === undefined && !presets.some((preset) => findPresetConfig(files, preset)))
    return undefined
  return { project, presets, flat, local, eslintrcs, dir: deepest ?? project.dir }
}

export function ownConfigs({ files }: Resolver, dir: string): string[] {
  const flat = files.find(dir, ANY_FLAT_NAMES).filter((file) => !isPointer(files, file, ADAPTER))
  return [flat, findEslintrc(files, dir) ?? []].flat()
}

export function findEslintrc(files: Files, dir: string): string | undefined {
  const [file] = files.find(dir, ESLINTRC_NAMES)
  if (file !== undefined) return file
  return readManifest(files, dir)?.eslintConfig === undefined
    ? undefined
    : join(dir, 'package.json')
}

/** A foreign preset that turns out to hold no config is refused when it is loaded. */
export function findPresetConfig(files: Files, preset: Preset): string | undefined {
  if (preset.isForeign) return preset.entry ?? join(preset.dir, 'package.json')
  return files.find(preset.dir, FLAT_NAMES)[0] ?? findEslintrc(files, preset.dir)
}

/** Whether ESLint has any configuration for a file, from us or by its own look-up. */
export function isConfigured(resolver: Resolver, file: string): boolean {
  const dir = dirname(file)
  return resolver.memo(
    `eslint:configured\0${dir}`,
    () =>
      findSources(resolver, dir) !== undefined ||
      [...ancestors(dir)].some((parent) => resolver.files.find(parent, FLAT_NAMES).length > 0),
  )
}

/** Whether the field says `false` for ESLint, so that nobody expects it to lint a file. */
export function isTurnedOff({ files }: Resolver, file: string): boolean {
  let field: unknown
  for (const dir of ancestorsInRepository(files, dirname(file)))
    field ??= readManifest(files, dir)?.configurator
  if (!isRecord(field)) return field === false
  const byTool = new Map(
    Object.entries(field).map(([key, value]) => [key.trim().toLowerCase(), value]),
  )
  return (byTool.get('eslint') ?? byTool.get('default')) === false
}
