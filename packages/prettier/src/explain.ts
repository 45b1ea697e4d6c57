import { dirname, isAbsolute, join } from 'node:path'
import {
  importFresh,
  IgnoreRules,
  plainData,
  posixRelative,
  type Assignment,
  type Explanation,
  type IgnoreMatch,
  type Resolver,
  type Setting,
} from '@configurator/core'
import type { Options } from 'prettier'
import { parserFor, refused, stockOptions } from './plan.ts'
import { configFor, type FileConfig } from './config-for.ts'
import { OVERRIDES } from './config/pointer.ts'
import { ownFiles, hasStockConfig } from './config/search.ts'
import { editorconfigFor } from './editorconfig/cascade.ts'
import { ignoreOf } from './ignore-of.ts'
import { loadPrettier, type Prettier } from './load-prettier.ts'
import { validate } from './validate.ts'

/** Options that steer one call, and are no part of a style. */
const PER_CALL = /^(cursorOffset|rangeStart|rangeEnd|filepath|plugins)$/

/** @throws what `configFor`, `validate` and `loadPrettier` throw */
export async function explain(resolver: Resolver, file: string): Promise<Explanation> {
  const { tool, stock } = await loadPrettier(resolver, dirname(file))
  const config = await configFor(resolver, file)
  if (config) await validate(resolver, stock, config)
  const verdict = ignoreOf(resolver, file, { cwd: process.cwd() })
  const ignored = verdict
    ? verdict.ignored && { source: verdict.source, pattern: verdict.pattern }
    : stockIgnoreOf(resolver, file)

  try {
    const options: Options = config?.options ?? (await stockOptions(resolver, stock, file))
    const settings = config ? settingsOf(config) : await traceStock(resolver, stock, file, options)
    const parser = await parserFor(stock, file, options)
    const defaults = Object.entries({ ...(await defaultsOf(resolver, stock)), parser }).filter(
      ([key, value]) => value !== null && !settings.some((setting) => setting.key === key),
    )
    const skipped = !parser
      ? 'it has no parser for this kind of file'
      : config || settings.length > 0 || hasStockConfig(resolver, dirname(file))
        ? undefined
        : 'nothing configures it'
    return {
      tool,
      ...(ignored ? { ignored } : { skipped }),
      settings,
      defaults: Object.fromEntries(defaults),
      readsField: config && (await reworkedPointer(resolver, file)),
    }
  } catch (cause) {
    throw await refused(stock, file, cause)
  }
}

function settingsOf({ settings, plugins }: FileConfig): Setting[] {
  const plain = <T extends Assignment>(assignment: T): T => ({
    ...assignment,
    value: plainData(assignment.value),
  })
  return [
    ...[...settings].map(([key, { overrode, ...setting }]) => ({
      key,
      ...plain(setting),
      overrode: overrode.map(plain),
    })),
    ...plugins.map(({ name, value, source }) => pluginSetting(value, source, name)),
  ]
}

function pluginSetting(plugin: unknown, source: string, name = plugin): Setting {
  const value = typeof plugin === 'string' || plugin instanceof URL ? String(plugin) : '[object]'
  const named = typeof name === 'string' ? name : value
  const text = isAbsolute(named) ? posixRelative(dirname(source), named) : named
  return { key: 'plugins', value, text, source, overrode: [], isItem: true }
}

/** Stock Prettier reads one config file, over .editorconfig. */
async function traceStock(
  resolver: Resolver,
  stock: Prettier,
  file: string,
  { plugins = [], ...options }: Options,
): Promise<Setting[]> {
  const source = (await stock.resolveConfigFile(file)) ?? file
  const own = (await stock.resolveConfig(file, { editorconfig: false })) ?? {}
  const below = new Map(await editorconfigFor(resolver, file))
  const settings = Object.entries(options).map(([key, used]): Setting => {
    const value = plainData(used)
    const lower = below.get(key)
    if (!lower) return { key, value, source, overrode: [] }
    if (own[key] === undefined) return { key, value, source: lower.source, overrode: [] }
    return { key, value, source, overrode: [{ ...lower, value: plainData(lower.value) }] }
  })
  return [...settings, ...plugins.map((plugin) => pluginSetting(plugin, source))]
}

/** Stock Prettier reads these two in the working directory, each on its own. */
function stockIgnoreOf(resolver: Resolver, file: string): IgnoreMatch | undefined {
  const baseDir = process.cwd()
  const rules = resolver.memo(`prettier\0stock-ignores\0${baseDir}`, () =>
    ['.prettierignore', '.gitignore'].map((name) => {
      const path = join(baseDir, name)
      const text = resolver.files.text(path) ?? ''
      return new IgnoreRules(baseDir, [{ file: path, baseDir, text }])
    }),
  )
  const builtIn = new IgnoreRules(baseDir, [{ file: 'prettier', baseDir, text: 'node_modules' }])
  return [builtIn, ...rules].map((list) => list.match(file)).find(Boolean)
}

function defaultsOf(resolver: Resolver, stock: Prettier): Promise<Record<string, unknown>> {
  return resolver.memo(`prettier\0defaults\0${stock.version}`, async () => {
    const { options } = await stock.getSupportInfo()
    return Object.fromEntries(
      options.flatMap(({ name = '', default: value }) =>
        value === undefined || PER_CALL.test(name) ? [] : [[name, value]],
      ),
    )
  })
}

/** A pointer that awaits `configure` and exports something else has resolved the presets itself. */
async function reworkedPointer(resolver: Resolver, file: string): Promise<string | undefined> {
  const top = resolver.projectOf(file)?.dir ?? dirname(file)
  const { pointer } = ownFiles(resolver, top, dirname(file))
  if (pointer === undefined) return undefined
  return resolver.memo(`prettier\0reworked\0${pointer}`, async () => {
    const exported = (await importFresh(resolver.files, pointer)).default
    return OVERRIDES in Object(exported) ? undefined : pointer
  })
}
