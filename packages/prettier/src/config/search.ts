import { dirname } from 'node:path'
import { isInside, isPointer, type Resolver } from '@configurator/core'
import { isManifest, readData } from './read.ts'

/** In Prettier's order: within a directory, the first hides the rest. */
export const CONFIG_NAMES = [
  'package.json',
  'package.yaml',
  '.prettierrc',
  ...['json', 'yml', 'yaml', 'json5'].map((suffix) => `.prettierrc.${suffix}`),
  ...['js', 'ts', 'mjs', 'mts', 'cjs', 'cts'].flatMap((suffix) => [
    `.prettierrc.${suffix}`,
    `prettier.config.${suffix}`,
  ]),
  '.prettierrc.toml',
]

/** The name of a config of the project's that has made way for a pointer. */
export function localName(name: string): string | undefined {
  if (name === 'package.json') return '.prettierrc.local.json'
  const local = name.replace(/^(?:\.prettierrc|prettier\.config)(?=\.|$)/, '$&.local')
  return CONFIG_NAMES.includes(name) && local !== name ? local : undefined
}

export const LOCAL_NAMES = [...new Set(CONFIG_NAMES.flatMap((name) => localName(name) ?? []))]

export const ADAPTER = '@configurator/prettier'

/** What the project itself says about a directory. */
export interface OwnFiles {
  readonly config?: string | undefined
  /** The nearest pointer, unless `config` is nearer. */
  readonly pointer?: string | undefined
}

/** The config files in `dir`, in Prettier's order of preference. */
export function configsIn(resolver: Resolver, dir: string): string[] {
  const { files } = resolver
  return resolver.memo(`prettier\0configs-in\0${dir}`, () =>
    files
      .find(dir, CONFIG_NAMES)
      .filter((file) => !isManifest(file) || Boolean(readData(files, file))),
  )
}

export function ownConfigs(resolver: Resolver, dir: string): string[] {
  const { files } = resolver
  const configs = configsIn(resolver, dir).filter((file) => !isPointer(files, file, ADAPTER))
  return configs.length > 0 ? configs : files.find(dir, LOCAL_NAMES)
}

/** The config file that Prettier would choose among those in `dir`. */
export function configIn(resolver: Resolver, dir: string): string | undefined {
  return configsIn(resolver, dir)[0]
}

/** A pointer with no overrides. Where no preset configures Prettier, it asks for no formatting. */
export function isBarePointer({ files }: Resolver, file: string): boolean {
  const isBare = /^export default configure\(import\.meta\);?\s*$/m.test(files.text(file) ?? '')
  return isBare && isPointer(files, file, ADAPTER)
}

/** Searches from `dir` up to `top`. A pointer is no config of the project's, and hides none. */
export function ownFiles(resolver: Resolver, top: string, dir: string): OwnFiles {
  return resolver.memo(`prettier\0own-files\0${top}\0${dir}`, () => {
    if (!isInside(top, dir)) return {}
    const points = (file: string): boolean => isPointer(resolver.files, file, ADAPTER)
    const configs = configsIn(resolver, dir)
    const config = ownConfigs(resolver, dir)[0]
    const above = config !== undefined || dir === top ? {} : ownFiles(resolver, top, dirname(dir))
    return { config: config ?? above.config, pointer: configs.find(points) ?? above.pointer }
  })
}

export function hasStockConfig(resolver: Resolver, dir: string): boolean {
  const configs = configsIn(resolver, dir)
  if (ownConfigs(resolver, dir).length > 0) return true
  if (configs.length > 0) return !configs.every((file) => isBarePointer(resolver, file))
  return dirname(dir) !== dir && hasStockConfig(resolver, dirname(dir))
}

/** `false` only where no layer can be there. Nothing is loaded. */
export function isConfigured(resolver: Resolver, file: string): boolean {
  const dir = dirname(file)
  return resolver.memo(`prettier\0configured\0${dir}`, () => {
    const { presets = [] } = resolver.layersOf(file, 'prettier') ?? {}
    const names = [...CONFIG_NAMES, '.editorconfig']
    const inPreset = presets.some(
      (one) => one.isForeign === true || resolver.files.find(one.dir, names).length > 0,
    )
    return inPreset || hasStockConfig(resolver, dir)
  })
}
