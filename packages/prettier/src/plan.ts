import { dirname, relative, sep } from 'node:path'
import {
  ancestors,
  ConfiguratorError,
  isConfiguratorError,
  isInside,
  isPathSpecifier,
  resolveModule,
  summaryOf,
  type Resolver,
} from '@configurator/core'
import type { Options } from 'prettier'
import { configFor } from './config-for.ts'
import { hasStockConfig } from './config/search.ts'
import { resolveWithEditorconfig } from './editorconfig/without-layers.ts'
import { ignoreOf } from './ignore-of.ts'
import { loadPrettier, type Prettier } from './load-prettier.ts'
import { oldDefaults } from './old-defaults.ts'
import { inOtherRepository } from './other-repository.ts'
import { validate } from './validate.ts'

export interface Job {
  readonly file: string
  readonly stock: Prettier
  readonly options: Options
}

/**
 * How to format a file, unless it is ignored, has no configuration or is of an unknown kind.
 * @param above options that go on top of the layers
 * @throws what `configFor`, `validate` and `loadPrettier` throw
 */
export async function plan(
  resolver: Resolver,
  cwd: string,
  file: string,
  above: Options = {},
): Promise<Job | undefined> {
  const verdict = ignoreOf(resolver, file, { cwd })
  if (verdict?.ignored) return undefined
  // Before any config is read: one in an ignored directory may be broken.
  if (!verdict && (await isIgnoredByStock(resolver, cwd, file))) return undefined
  // Even from inside, where Prettier would find the overrides of the project around it.
  if (!verdict && inOtherRepository(resolver, file, undefined)) return undefined
  const config = await configFor(resolver, file)
  if (!config && !hasStockConfig(resolver, dirname(file))) return undefined

  const { stock } = await loadPrettier(resolver, dirname(file))
  if (config) await validate(resolver, stock, config)
  try {
    const layered: Options = config?.options ?? (await stockOptions(resolver, stock, file))
    const options = {
      ...oldDefaults(resolver, file),
      ...layered,
      ...above,
      plugins: [layered.plugins ?? [], above.plugins ?? []].flat(),
    }
    const parser = await parserFor(stock, file, options)
    return parser ? { file, stock, options: { ...options, parser, filepath: file } } : undefined
  } catch (cause) {
    throw await refused(stock, file, cause)
  }
}

/** In a project, each package's own .prettierignore counts, as it does when Prettier is run there. */
async function isIgnoredByStock(resolver: Resolver, cwd: string, file: string): Promise<boolean> {
  const top = resolver.projectOf(file)?.dir
  const inner = [...ancestors(dirname(file))].filter((dir) => top && isInside(top, dir))
  const ignorePath = [cwd, ...inner].flatMap((dir) => resolver.files.find(dir, ['.prettierignore']))
  if (ignorePath.length === 0) return relative(cwd, file).split(sep).includes('node_modules')
  const { stock } = await loadPrettier(resolver, dirname(file))
  return (await stock.getFileInfo(file, { ignorePath, resolveConfig: false })).ignored
}

/** The parser that the options name, or else the one that Prettier or a plugin has for the file. */
export async function parserFor(
  stock: Prettier,
  file: string,
  { parser, plugins }: Options,
): Promise<Options['parser'] | null> {
  const lookUp = { plugins, resolveConfig: false, withNodeModules: true }
  return parser ?? (await stock.getFileInfo(file, lookUp)).inferredParser
}

/** What stock Prettier threw over the config of `file`, as an error of ours. */
export async function refused(stock: Prettier, file: string, cause: unknown): Promise<Error> {
  if (isConfiguratorError(cause)) return cause
  const reason = cause instanceof Error ? cause.message : summaryOf(cause)
  return new ConfiguratorError('CONFIG_INVALID', `Prettier cannot load this config: ${reason}`, {
    file: (await stock.resolveConfigFile(file)) ?? file,
    fix: 'Fix it, or install what it names.',
    cause,
  })
}

export async function stockOptions(
  resolver: Resolver,
  stock: Prettier,
  file: string,
): Promise<Options> {
  // A new resolver is a new view of the disk, which Prettier's own cache must not outlive.
  await resolver.memo(`prettier\0clear-cache\0${stock.version}`, () => stock.clearConfigCache())
  const options =
    (await resolveWithEditorconfig(resolver, stock, file, { editorconfig: true })) ?? {}
  if (!options.plugins || !resolver.projectOf(file)) return options
  // Prettier would look from the working directory, which need not be that of the file's package.
  const plugins = options.plugins.map((plugin) =>
    typeof plugin === 'string' && !isPathSpecifier(plugin) && !plugin.includes(':')
      ? (resolveModule(resolver.files, plugin, file, 'import') ?? plugin)
      : plugin,
  )
  return { ...options, plugins }
}
