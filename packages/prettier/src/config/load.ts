import {
  checkEncoding,
  ConfiguratorError,
  isRecord,
  lineOfKey,
  moduleFailed,
  notAConfig,
  resolveModule,
  type Files,
  type Preset,
  type Resolver,
} from '@configurator/core'
import { readConfig } from './read.ts'

export type Options = Readonly<Record<string, unknown>>

export interface Override {
  readonly files: readonly string[]
  readonly excludeFiles: readonly string[]
  readonly options: Options
}

/** A config file, checked and normalised. */
export interface LoadedConfig {
  readonly file: string
  /** Where the settings are written: `file`, or the shared config that it names. */
  readonly source: string
  readonly options: Options
  readonly overrides: readonly Override[]
  /** What a shareable config gave when it was called, if it is a function. */
  readonly returned?: unknown
  /** The module that each plugin came from, of those that it holds as objects. */
  readonly pluginModules?: ReadonlyMap<unknown, string>
}

const OPTION =
  /^(?:semi|useTabs|endOfLine|parser|plugins|overrides|trailingComma|arrowParens|quoteProps)$|^(?:bracket|experimental|embedded|jsx|single|html|vue)[A-Z]|[a-z](?:Width|Wrap|Pragma)$/

/** Whether an option is Prettier's own, by the look of its name. */
export const isPrettierOption = (key: string): boolean => OPTION.test(key)

type Fail = (problem: string, fix: string, key?: string) => ConfiguratorError

/**
 * Loads a config file, following a string to the shared config that it names.
 * @throws `CONFIG_INVALID`, `CONFIG_NOT_FOUND`, and what `readConfig` throws
 */
export function loadConfig(resolver: Resolver, file: string): Promise<LoadedConfig> {
  const { files } = resolver
  return resolver.memo(`prettier\0load\0${file}`, async () => {
    const written = await readConfig(files, file)
    if (typeof written !== 'string' || written === '')
      return withPluginModules(files, normalise(files, written, file, file))
    const source = resolveModule(files, written, file)
    if (source === undefined) {
      const problem = `Cannot find the shared config "${written}".`
      throw new ConfiguratorError('CONFIG_NOT_FOUND', problem, {
        file,
        fix: 'Install it as a dependency of the package that holds this file, or correct the name.',
      })
    }
    return withPluginModules(files, normalise(files, await readConfig(files, source), file, source))
  })
}

/**
 * Loads a shareable config that is named as a preset.
 * @throws `PRESET_HAS_NO_CONFIG`, and what `loadConfig` throws
 */
export function loadShared(resolver: Resolver, preset: Preset): Promise<LoadedConfig> {
  const { entry } = preset
  return resolver.memo(
    `prettier\0shared\0${entry ?? preset.dir}\0${preset.configName}`,
    async () => {
      if (entry === undefined) throw notAConfig(preset, 'Prettier')
      const { files } = resolver
      const exported = await readConfig(files, entry)
      const returned =
        typeof exported === 'function' ? await call(exported as () => unknown, entry) : undefined
      const written = select(preset, returned ?? exported)
      if (!isOptions(written)) throw notAConfig(preset, 'Prettier')
      return withPluginModules(files, { ...normalise(files, written, entry, entry), returned })
    },
  )
}

/** The entry of `configs` that the field names, or else `recommended`, or the export as it is. */
function select({ name, entry, configName }: Preset, exported: unknown): unknown {
  const configs = isRecord(exported) && isRecord(exported.configs) ? exported.configs : undefined
  if (configName === undefined && (!configs || isOptions(exported))) return exported
  const wanted = configName ?? 'recommended'
  if (configs && Object.hasOwn(configs, wanted)) return configs[wanted]
  const choices = Object.keys(configs ?? {}).map((key) => `#${key}`)
  const specifier = name.replace(/#.*/, '')
  throw new ConfiguratorError(
    'PRESET_HAS_NO_CONFIG',
    `"${specifier}" has no Prettier config called "${wanted}".`,
    {
      file: entry,
      fix: `Name ${(choices.length > 0 ? choices : ['']).map((choice) => `"${specifier}${choice}"`).join(' or ')}.`,
    },
  )
}

async function call(factory: () => unknown, file: string): Promise<unknown> {
  try {
    return await factory()
  } catch (cause) {
    throw moduleFailed(file, cause)
  }
}

async function withPluginModules(files: Files, config: LoadedConfig): Promise<LoadedConfig> {
  const plugins = [config, ...config.overrides].flatMap(({ options }) => options.plugins)
  if (!plugins.some((plugin) => isRecord(plugin) && !(plugin instanceof URL))) return config
  const { pluginModules } = await import('./plugin-objects.ts')
  return { ...config, pluginModules: await pluginModules(files, config.source) }
}

/** Prettier passes over unknown options, so a library or another tool's config would mean its defaults. */
function isOptions(value: unknown): boolean {
  if (!isRecord(value) || 'rules' in value || 'extends' in value) return false
  if (Object.values(value).some((one) => typeof one === 'function')) return false
  const keys = Object.keys(value).filter((key) => key !== '$schema')
  return keys.length === 0 || keys.some(isPrettierOption)
}

/**
 * Checks what a config file, or one argument of a pointer, says.
 * @throws `CONFIG_INVALID`
 */
export function normalise(
  files: Files,
  written: unknown,
  file: string,
  source: string,
): LoadedConfig {
  const fail: Fail = (problem, fix, key) =>
    new ConfiguratorError('CONFIG_INVALID', problem, {
      file: source,
      line: key === undefined ? undefined : lineOfKey(files.text(source), key),
      fix,
    })
  if (written === undefined && /\.[cm]?[jt]s$/.test(source)) {
    throw fail('This config has no default export.', 'Add `export default { ... }`.')
  }
  const { overrides, ...options } = optionsOf(checkEncoding(files, source, written) || {}, fail)
  delete options.$schema
  const list: unknown = overrides ?? []
  if (!Array.isArray(list)) {
    throw fail(
      '"overrides" is not a list.',
      'Write [{ "files": ..., "options": ... }].',
      'overrides',
    )
  }
  return { file, source, options, overrides: list.map((entry) => overrideOf(entry, fail)) }
}

function optionsOf(value: unknown, fail: Fail): Record<string, unknown> {
  if (!isRecord(value)) {
    throw fail("Prettier's options must be an object.", 'Write, for example, { "semi": false }.')
  }
  const plugins: unknown = value.plugins ?? []
  const isPlugin = (entry: unknown): boolean =>
    (typeof entry === 'string' && entry !== '') || isRecord(entry)
  if (!Array.isArray(plugins) || !plugins.every(isPlugin)) {
    throw fail('"plugins" is not a list of plugins.', 'Write ["prettier-plugin-name"].', 'plugins')
  }
  return value
}

function overrideOf(entry: unknown, fail: Fail): Override {
  const { files, excludeFiles, options } = isRecord(entry) ? entry : ({} as Options)
  const globs = (value: unknown, key: string): string[] => {
    const list: unknown[] = [value].flat()
    if (list.every((glob): glob is string => typeof glob === 'string' && glob !== '')) return list
    throw fail(`An override has no valid "${key}".`, 'Give a glob or a list of globs.', 'overrides')
  }
  return {
    files: globs(files, 'files'),
    excludeFiles: globs(excludeFiles || [], 'excludeFiles'),
    options: optionsOf(options ?? {}, fail),
  }
}
