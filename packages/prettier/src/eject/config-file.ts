import { dirname, extname, isAbsolute, join } from 'node:path'
import {
  accessPath,
  Code,
  importFresh,
  isPointer,
  ModuleWriter,
  withoutPointer,
  type Change,
  type EjectRequest,
} from '@configurator/core'
import type { ConfigLayer } from '../config/layer.ts'
import type { Options } from '../config/load.ts'
import { OVERRIDES } from '../config/pointer.ts'
import { ADAPTER } from '../config/search.ts'
import { oldDefaults } from '../old-defaults.ts'
import { conditionsOf, selectors, type Block, type Condition } from '../pointer/conditions.ts'
import { pluginBlocks } from '../pointer/stock-config.ts'

const single = (globs: readonly string[]): unknown => (globs.length === 1 ? globs[0] : globs)

function selector(condition: Condition): object {
  const { files, excludeFiles } = selectors(condition)
  return { files, ...(excludeFiles.length > 0 && { excludeFiles }) }
}

function without(options: Options, keys: readonly string[]): Options {
  return Object.fromEntries(
    Object.entries(options).filter(([key, value]) => value !== undefined && !keys.includes(key)),
  )
}

/** The layers' options and overrides as one config in `dir`, without `plugins`. */
function merge(
  layers: readonly ConfigLayer[],
  dir: string,
): { options: Options; overrides: object[] } {
  const general = layers.map(({ config }) => without(config.options, ['plugins']))
  const overrides = layers.flatMap(({ config, baseDir }, index) => {
    // In one file an override beats every general option, but that of a higher layer has to win.
    const beaten = ['plugins', ...general.slice(index + 1).flatMap(Object.keys)]
    return config.overrides.flatMap((override): object[] => {
      const options = without(override.options, beaten)
      if (Object.keys(options).length === 0) return []
      const { files, excludeFiles } = override
      const excluded = excludeFiles.length > 0 && { excludeFiles: single(excludeFiles) }
      return baseDir === dir
        ? [{ files: single(files), ...excluded, options }]
        : conditionsOf(override, baseDir, dir).map((one) => ({ ...selector(one), options }))
    })
  })
  return { options: Object.fromEntries(general.flatMap(Object.entries)), overrides }
}

/**
 * The native config at `file`, and any module of the project's that it has to import.
 * @param below overrides that every layer beats
 * @throws `EJECT_UNSUPPORTED`
 */
export async function configFile(
  { resolver, project, belongings: assets }: EjectRequest,
  layers: readonly ConfigLayer[],
  file: string,
  below: readonly Block[],
): Promise<Change[]> {
  const dir = dirname(file)
  const { files } = resolver
  const writer = new ModuleWriter(files, assets, dir)
  const changes: Change[] = []
  const modules = new Map<ConfigLayer, unknown>()
  for (const layer of layers) {
    if (!/\.[cm]?js$/.test(layer.config.source)) continue
    const value = layer.config.returned ?? (await importFresh(files, layer.config.source)).default
    modules.set(layer, (value as { [OVERRIDES]?: unknown } | undefined)?.[OVERRIDES] ?? value)
  }

  /** A plugin that a config holds as an object can be had only from that config. */
  function refer(value: object): string | undefined {
    for (const [{ config, preset }, exported] of modules) {
      const path = accessPath(exported, value)
      if (path === undefined) continue
      const { source } = config
      const target = assets.take(source, config.file)
      if (preset || source !== config.file) {
        const name = writer.import(target, 'shared config')
        return (config.returned ? `(await ${name}())` : name) + path
      }
      const renamed = join(dirname(source), `prettier.project${extname(source)}`)
      const text = files.text(source) ?? ''
      const own = isPointer(files, source, ADAPTER) ? withoutPointer(source, text) : text
      changes.push({ action: 'write', file: renamed, text: own })
      return writer.import(renamed, 'project config') + path
    }
    return undefined
  }

  function plugin(entry: string | object): unknown {
    if (typeof entry !== 'string') return new Code(writer.print(entry, project.manifest, refer))
    if (entry.startsWith('data:')) return entry
    const target = assets.take(entry, layers.at(-1)?.config.source ?? project.manifest)
    // Prettier would look for a bare name from the working directory.
    return isAbsolute(target)
      ? writer.relative(target)
      : new Code(`import.meta.resolve(${JSON.stringify(target)})`)
  }

  const { options, overrides } = merge(layers, dir)
  overrides.unshift(
    ...below.flatMap((block) => {
      const left = without(block.options, Object.keys(options))
      return Object.keys(left).length > 0 ? { ...selector(block.condition), options: left } : []
    }),
  )
  const config: Record<string, unknown> = { ...oldDefaults(resolver, file), ...options }
  for (const { condition, options: chosen } of pluginBlocks(resolver, layers, dir)) {
    const plugins = (chosen.plugins as (string | object)[]).map(plugin)
    if (condition.all.length + condition.none.length === 0) config.plugins = plugins
    else overrides.push({ ...selector(condition), options: { plugins } })
  }
  if (overrides.length > 0) config.overrides = overrides
  const source = layers.at(-1)?.config.source ?? project.manifest
  const text = writer.text(
    writer.print(config, source, (one, must) => (must ? refer(one) : undefined)),
  )
  return [{ action: 'write', file, text }, ...changes]
}
