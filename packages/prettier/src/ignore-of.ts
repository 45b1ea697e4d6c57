import { dirname, join } from 'node:path'
import {
  ancestors,
  checkEncoding,
  covers,
  dirsDownTo,
  ignorePatterns,
  IgnoreRules,
  isConfiguratorError,
  isInside,
  posixRelative,
  repositoryOf,
  type IgnoreMatch,
  type IgnoreSource,
  type Layers,
  type Resolver,
} from '@configurator/core'
import { hasStockConfig } from './config/search.ts'
import { inOtherRepository } from './other-repository.ts'

const IGNORE_FILE = '.prettierignore'

export interface IgnoreRequest {
  /** Absolute paths of files that take the place of the project's .prettierignore and git's ignores. */
  readonly ignorePaths?: readonly string[] | undefined
  /** In a run from above the project, the .prettierignore there counts too, as it does in stock. */
  readonly cwd?: string | undefined
  readonly withNodeModules?: boolean | undefined
  /** The absolute paths on a command line, from which a walk has come to the file. */
  readonly named?: readonly string[] | undefined
}

export type Ignored = ({ readonly ignored: true } & IgnoreMatch) | { readonly ignored: false }

/**
 * Whether Prettier leaves a file alone, and why. Gives `undefined` where the field gives Prettier no
 * preset, and stock Prettier then decides.
 * @throws what `Resolver.layersOf` throws
 */
export function ignoreOf(
  resolver: Resolver,
  file: string,
  request: IgnoreRequest = {},
): Ignored | undefined {
  const { cwd, named } = request
  const above =
    inOtherRepository(resolver, file, cwd, named) ??
    (cwd === undefined ? undefined : ignoredOnTheWay(resolver, cwd, dirname(file), request))
  if (above) return { ignored: true, ...above }
  try {
    return ignoreInProject(resolver, file, request)
  } catch (error) {
    // An editor walks from nowhere, but a template that it opens is no more to be read.
    const top = isConfiguratorError(error) ? repositoryOf(resolver.files, dirname(file)) : undefined
    const match = top && cwd === undefined && ignoredOnTheWay(resolver, top, dirname(file), request)
    if (match) return { ignored: true, ...match }
    throw error
  }
}

/** Whether the ignores above `dir` cover it, or `undefined` if nothing configures Prettier there. */
export function ignoresDirectory(resolver: Resolver, dir: string): boolean | undefined {
  const top = resolver.projectOf(dir)?.dir ?? repositoryOf(resolver.files, dir) ?? dirname(dir)
  if (coverOf(resolver, dir, { cwd: top })) return true
  const isConfigured =
    Boolean(resolver.layersOf(dir, 'prettier')?.presets.length) ||
    hasStockConfig(resolver, dirname(dir))
  return isConfigured ? false : undefined
}

/** The pattern that keeps a walk from `cwd` out of a package on its way to `dir`. */
function ignoredOnTheWay(
  resolver: Resolver,
  cwd: string,
  dir: string,
  { ignorePaths }: IgnoreRequest,
): IgnoreMatch | undefined {
  return resolver.memo(['prettier\0way', cwd, dir, ...(ignorePaths ?? [])].join('\0'), () => {
    if (dirsDownTo(resolver.files, cwd, dir).length === 0) return undefined
    const above = ignoredOnTheWay(resolver, cwd, dirname(dir), { ignorePaths })
    if (above || !resolver.files.kind(join(dir, 'package.json'))) return above
    return coverOf(resolver, dir, { cwd, ignorePaths })
  })
}

/** The pattern by which the layers of its parent ignore all of `dir`. No file in it is read. */
function coverOf(
  resolver: Resolver,
  dir: string,
  { cwd, ignorePaths }: IgnoreRequest & { readonly cwd: string },
): IgnoreMatch | undefined {
  const layers = resolver.layersOf(dir, 'prettier')
  const own =
    layers &&
    (ignorePaths?.filter((path) => isInside(layers.project.dir, path)) ??
      ownFiles(resolver, layers.project.dir, dir))
  const isAbove = !layers || !isInside(layers.project.dir, cwd)
  const lists = [
    ...(layers && own ? [layeredRules(resolver, layers, own)] : []),
    ...(ignorePaths ?? (isAbove ? [join(cwd, IGNORE_FILE)] : [])).map((path) =>
      rulesOf(resolver, path),
    ),
  ]
  let match: IgnoreMatch | undefined
  const isCovered = covers(resolver.files, dir, (path, isDirectory) => {
    match = lists.map((rules) => rules.match(path, isDirectory)).find(Boolean)
    // Where no field governs, Prettier reads only the .gitignore of the working directory.
    const git = match || ignorePaths ? undefined : resolver.gitIgnoreOf(path, isDirectory)
    if (layers || git?.source === join(cwd, '.gitignore')) match ??= git
    return match !== undefined
  })
  return isCovered ? match : undefined
}

function ignoreInProject(
  resolver: Resolver,
  file: string,
  { ignorePaths, cwd, withNodeModules = false }: IgnoreRequest,
): Ignored | undefined {
  const layers = resolver.layersOf(file, 'prettier')
  if (!layers?.presets.length) return undefined
  const { dir } = layers.project

  if (!withNodeModules && posixRelative(dir, file).split('/').includes('node_modules')) {
    return { ignored: true, source: 'prettier', pattern: 'node_modules' }
  }
  const own = ignorePaths?.filter((path) => isInside(dir, path)) ?? ownFiles(resolver, dir, file)
  const alone =
    ignorePaths ?? (cwd === undefined || isInside(dir, cwd) ? [] : [join(cwd, IGNORE_FILE)])
  const match =
    layeredRules(resolver, layers, own).match(file) ??
    alone.map((path) => rulesOf(resolver, path).match(file)).find(Boolean) ??
    (ignorePaths ? undefined : resolver.gitIgnoreOf(file))
  return match ? { ignored: true, ...match } : { ignored: false }
}

/**
 * Stock Prettier reads the one in the working directory. Reading each one on the way down to the
 * file gives the same answer from any working directory.
 */
function ownFiles(resolver: Resolver, projectDir: string, file: string): string[] {
  return resolver.memo(`prettier\0ignore-files\0${projectDir}\0${dirname(file)}`, () =>
    [...ancestors(dirname(file))]
      .filter((dir) => isInside(projectDir, dir))
      .flatMap((dir) => resolver.files.find(dir, [IGNORE_FILE]))
      .reverse(),
  )
}

function layeredRules(resolver: Resolver, layers: Layers, own: readonly string[]): IgnoreRules {
  const { dir } = layers.project
  return resolver.memo(
    ['prettier\0ignore-layers', dir, ...own].join('\0'),
    () => new IgnoreRules(dir, layeredSources(resolver, layers, own)),
  )
}

function rulesOf(resolver: Resolver, path: string): IgnoreRules {
  return resolver.memo(
    `prettier\0ignore-file\0${path}`,
    () => new IgnoreRules(dirname(path), [read(resolver, path)]),
  )
}

function read(resolver: Resolver, file: string, baseDir = dirname(file)): IgnoreSource {
  const text = resolver.files.text(file) ?? ''
  checkEncoding(resolver.files, file, ignorePatterns(text))
  return { file, baseDir, text }
}

/**
 * What `ignoreOf` reads for the files beneath `dir`, as lists that each ignore on their own.
 * @param dirs `dir`, then those beneath it that may hold an ignore file, parents first
 */
export function ignoreSources(
  resolver: Resolver,
  dir: string,
  dirs: readonly string[],
): IgnoreSource[][] {
  const layers = resolver.layersOf(join(dir, IGNORE_FILE), 'prettier')
  if (!layers?.presets.length) return []
  const baseDir = layers.project.dir
  const own = dirs.flatMap((one) => ownFiles(resolver, baseDir, join(one, IGNORE_FILE)))
  return [
    layeredSources(resolver, layers, [...new Set(own)]),
    [...new Set(dirs.flatMap((one) => resolver.gitIgnoreSources(one)))],
    [{ file: layers.project.manifest, baseDir, text: 'node_modules/\n.configurator/' }],
  ]
}

function layeredSources(
  resolver: Resolver,
  layers: Layers,
  own: readonly string[],
): IgnoreSource[] {
  const { dir } = layers.project
  return [
    // A foreign package's ignore file is for its own source.
    ...layers.presets
      .filter(({ isForeign }) => !isForeign)
      .map((preset) => read(resolver, join(preset.dir, IGNORE_FILE), dir)),
    ...own.map((path) => read(resolver, path)),
  ]
}
