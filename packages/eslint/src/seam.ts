// All use of ESLint's private API is in this file.
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { ESLint } from 'eslint'
import type { Location, Lookup, Router } from './lookup-types.ts'
import { withRedirectedWorker } from './redirect-worker.ts'
import { requireChecked } from './require-checked.ts'
import type { FlatConfig } from './types.ts'

type Configs = FlatConfig | FlatConfig[] | null | undefined

interface LoaderOptions {
  configFile?: string | false | null
  baseConfig?: Configs
  overrideConfig?: Configs
  defaultConfigs?: Configs
}

interface ConfigLoader {
  locateConfigFileToUse: (query: {
    useConfigFile?: string | false | null
    cwd: string
    fromDirectory?: string
  }) => Promise<Location>
  calculateConfigArray: (
    file: string | undefined,
    basePath: string,
    options: LoaderOptions,
  ) => Promise<unknown>
}

const LOOKUP = Symbol.for('configurator.eslint.lookup')
type Patched = ConfigLoader & { [LOOKUP]?: Lookup }

const WORKER = 'lib/eslint/worker.js'

/** `--config` and `--no-config-lookup` turn the look-up off, and presets are part of it. */
const isLookupOff = (configFile: unknown): boolean =>
  typeof configFile === 'string' || configFile === false

const listOf = (configs: Configs): FlatConfig[] => [configs ?? []].flat()

function configLoaderOf(eslintDir: string): Patched {
  return requireChecked<{ ConfigLoader: Patched }>(
    eslintDir,
    'lib/config/config-loader.js',
    ({ ConfigLoader }) =>
      ['locateConfigFileToUse', 'calculateConfigArray'].every((name) =>
        Function.prototype.toString.call(ConfigLoader).includes(`ConfigLoader.${name}(`),
      ),
  ).ConfigLoader
}

/** @throws `SEAM_MOVED` */
export const hasSeam = (eslintDir: string): boolean => LOOKUP in configLoaderOf(eslintDir)

/**
 * Makes the ESLint in `eslintDir` use `lookup`, in this thread and in its workers. A second call
 * only replaces the look-up.
 * @throws `SEAM_MOVED`
 */
export function installSeam(eslintDir: string, lookup: Lookup, workerScript?: URL): void {
  const loader = configLoaderOf(eslintDir)
  const isInstalled = LOOKUP in loader
  loader[LOOKUP] = lookup
  if (isInstalled) return

  const current = (): Lookup => loader[LOOKUP] ?? lookup
  const { locateConfigFileToUse: locate, calculateConfigArray: calculate } = loader
  const startsAtCwd = askForEachFile(eslintDir)
  loader.locateConfigFileToUse = async (query) => {
    const { useConfigFile, cwd, fromDirectory = cwd } = query
    const stock = async (): Promise<Location> => {
      const fromCwd = startsAtCwd ? await locate({ ...query, fromDirectory: cwd }) : undefined
      return fromCwd?.configFilePath === undefined ? locate(query) : fromCwd
    }
    return isLookupOff(useConfigFile) ? locate(query) : current().locate(fromDirectory, cwd, stock)
  }
  loader.calculateConfigArray = async (configFilePath, basePath, options) => {
    const above = [...listOf(options.defaultConfigs), ...listOf(options.overrideConfig)]
    const configs = isLookupOff(options.configFile)
      ? undefined
      : await current().load({ configFilePath, basePath }, above)
    if (!configs) return calculate(configFilePath, basePath, options)
    return calculate(undefined, basePath, {
      ...options,
      baseConfig: [...listOf(options.baseConfig), ...configs],
    })
  }
  quietIgnoreWarning(eslintDir, current)
  if (workerScript) redirectWorkers(eslintDir, workerScript)
}

type Loader = Record<string, (path: string) => unknown>
type Create = (options: LoaderOptions & { cwd: string }, ...rest: unknown[]) => Loader

function helpersOf(eslintDir: string): { createConfigLoader: Create } {
  return requireChecked<{ createConfigLoader: Create }>(
    eslintDir,
    'lib/eslint/eslint-helpers.js',
    ({ createConfigLoader }) => typeof createConfigLoader === 'function',
  )
}

/**
 * ESLint 9 looks for one config, from the working directory, but the field governs file by file.
 * This must come before the ESLint class is loaded. It tells whether this is ESLint 9.
 */
function askForEachFile(eslintDir: string): boolean {
  const loaders = requireChecked<object>(eslintDir, 'lib/config/config-loader.js', () => true)
  if (!('LegacyConfigLoader' in loaders)) return false
  const helpers = helpersOf(eslintDir)
  const create = helpers.createConfigLoader
  helpers.createConfigLoader = (options, defaults, linter, ...rest) => {
    const hasFlag = (flag: string): boolean =>
      flag === 'v10_config_lookup_from_file' ||
      (linter as { hasFlag: typeof hasFlag }).hasFlag(flag)
    return create(
      options,
      defaults,
      isLookupOff(options.configFile) ? linter : { hasFlag },
      ...rest,
    )
  }
  return true
}

interface SuppressionsService {
  new (options: { cwd: string }): {
    applySuppressions(
      results: readonly ESLint.LintResult[],
      suppressions: unknown,
    ): { results: [ESLint.LintResult]; unused: Record<string, Record<string, { count: number }>> }
  }
  getSuppressedRuleIds?(suppressions: unknown, file: string, cwd: string): Set<string | null>
}

export function suppressionsService(eslintDir: string): SuppressionsService {
  return requireChecked<{ SuppressionsService: SuppressionsService }>(
    eslintDir,
    'lib/services/suppressions-service.js',
    (exports) => 'SuppressionsService' in exports,
  ).SuppressionsService
}

function warningsOf(eslintDir: string): { emitESLintIgnoreWarning?: (() => void) | undefined } {
  return requireChecked<{ WarningService: { prototype: object } }>(
    eslintDir,
    'lib/services/warning-service.js',
    (exports) => 'WarningService' in exports,
  ).WarningService.prototype
}

/** ESLint's constructor calls any .eslintignore unsupported, even one that we have read for it. */
export function withoutIgnoreWarning<T>(eslintDir: string, construct: () => T): T {
  const prototype = warningsOf(eslintDir)
  const emit = prototype.emitESLintIgnoreWarning
  prototype.emitESLintIgnoreWarning = () => undefined
  try {
    return construct()
  } finally {
    prototype.emitESLintIgnoreWarning = emit
  }
}

function quietIgnoreWarning(eslintDir: string, current: () => Lookup): void {
  const prototype = warningsOf(eslintDir)
  const emit = prototype.emitESLintIgnoreWarning
  prototype.emitESLintIgnoreWarning = function () {
    void Promise.resolve(current().readsIgnoreFile(process.cwd())).then((isRead) => {
      if (!isRead) emit?.call(this)
    })
  }
}

/** ESLint takes `Worker` from Node.js as it loads, so it is swapped for just that moment. */
function redirectWorkers(eslintDir: string, script: URL): void {
  const expected = pathToFileURL(join(eslintDir, WORKER)).href
  withRedirectedWorker(eslintDir, expected, script, () =>
    requireChecked<object>(eslintDir, 'lib/eslint/eslint.js', () =>
      Boolean(createRequire(expected).resolve('./worker.js')),
    ),
  )
}

/**
 * An ESLint instance has one loader, which never forgets a config. This gives each instance a
 * router between several. It must come before `installSeam`, which loads the ESLint class.
 * @throws `SEAM_MOVED`
 */
export function routeLoaders(eslintDir: string, route: <T>(create: () => T) => Router<T>): void {
  const helpers = helpersOf(eslintDir)
  const create = helpers.createConfigLoader
  helpers.createConfigLoader = (options, ...rest) => {
    const stock = create(options, ...rest)
    if (isLookupOff(options.configFile)) return stock
    const router = route(() => create(options, ...rest))
    const dirOf = (path: string): string => resolve(options.cwd, dirname(path))
    const loading = (method: string) => async (path: string) => {
      const loader = await router.fresh(dirOf(path))
      const configs = await loader[method]!(path)
      router.served.set(dirOf(path), loader)
      return configs
    }
    return {
      loadConfigArrayForFile: loading('loadConfigArrayForFile'),
      loadConfigArrayForDirectory: loading('loadConfigArrayForDirectory'),
      findConfigFileForPath: async (path) =>
        (await router.fresh(dirOf(path))).findConfigFileForPath!(path),
      getCachedConfigArrayForFile: (path) =>
        (router.served.get(dirOf(path)) ?? stock).getCachedConfigArrayForFile!(path),
    }
  }
}

/** Becomes one of the threads of `--concurrency`. */
export function startWorker(eslintDir: string): void {
  requireChecked(eslintDir, WORKER, () => true)
}

/** Becomes the `eslint` command. `onError` may take an error over, by giving an exit code. */
export function startCli(
  eslintDir: string,
  args: readonly string[],
  onError: (error: unknown) => number,
): void {
  type Cli = { execute: (...args: unknown[]) => Promise<number> }
  const cli = requireChecked<Cli>(
    eslintDir,
    'lib/cli.js',
    ({ execute }) => typeof execute === 'function',
  )
  const { execute } = cli
  cli.execute = (...args) => execute.apply(cli, args).catch(onError)
  process.argv = [process.execPath, join(eslintDir, 'bin/eslint.js'), ...args]
  requireChecked(eslintDir, 'bin/eslint.js', () => true)
}
