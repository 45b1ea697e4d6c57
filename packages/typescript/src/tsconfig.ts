// The shape of a tsconfig file, and where it has paths.
import { dirname, resolve } from 'node:path'
import type { BaseDefinition, Config } from '@configurator/core/kit'

export type Paths = Record<string, string[]>
type Dirs = Partial<Record<'baseUrl' | 'rootDir' | 'outDir' | 'declarationDir', string>>
export type Options = Config & Dirs & { paths?: Paths; types?: string[] }

export interface Tsconfig extends Config {
  compilerOptions?: Options
  files?: string[]
  include?: string[]
  exclude?: string[]
  references?: { path: string }[]
  /** Ours: a preset's own .d.ts files, and directories of them. */
  declarations?: string[]
}

export const MERGE = { 'compilerOptions.paths': 'replace', declarations: 'concat' } as const
export const PATH_OPTIONS = /^(?:baseUrl|rootDirs?|typeRoots|out(?:Dir|File)|declarationDir)$/
export const CONFIG_DIR = `$\{configDir}`

export const hasSource = ({ files, include }: Tsconfig): boolean =>
  files?.length !== 0 || Boolean(include?.length)

/** A path that starts at `dir`, for the tsconfig `file` that is being compiled. */
export const absolute = (dir: string, file: string, path: string): string =>
  resolve(
    dir,
    path.replace(CONFIG_DIR, () => dirname(file)),
  )

export const sources: BaseDefinition['sources'] = (config: Tsconfig, file, dir) => {
  const { files, include = files ? [] : [CONFIG_DIR], exclude = [] } = config
  const all = (paths: string[]): string[] => paths.map((path) => absolute(dir, file, path))
  return { include: all([...(files ?? []), ...include]), exclude: all(exclude) }
}

export const mapAliases = (paths: Paths, to: (path: string) => string): Paths =>
  Object.fromEntries(Object.entries(paths).map(([alias, list]) => [alias, list.map(to)]))

/** Passes each path but the aliases through `to`, which may drop it. */
export function mapPaths(
  config: Tsconfig,
  to: (path: string, key: string) => string | [],
): Tsconfig {
  const map = (values: Config, holdsPaths: (key: string) => boolean): Config => {
    const mapped = { ...values }
    for (const [key, value] of Object.entries(values).filter(([key]) => holdsPaths(key))) {
      const each = (one: string): string | [] =>
        key === 'types' && !/^[./]/.test(one) ? one : to(one, key)
      if (typeof value === 'string') mapped[key] = each(value)
      if (Array.isArray(value)) mapped[key] = value.map(String).flatMap(each)
      if (key !== 'types' && String(mapped[key]) === '' && String(value) !== '')
        mapped[key] = undefined
    }
    return mapped
  }
  const compilerOptions = map(
    config.compilerOptions ?? {},
    (key) => key === 'types' || PATH_OPTIONS.test(key),
  )
  return { ...map(config, (key) => /^(?:files|include|exclude)$/.test(key)), compilerOptions }
}
