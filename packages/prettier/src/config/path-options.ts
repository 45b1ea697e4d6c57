import { extname, isAbsolute, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { moduleFailed, type Resolver } from '@configurator/core'
import type { Plugin } from 'prettier'
import type { ConfigLayer } from './layer.ts'
import { isPrettierOption, type Options } from './load.ts'
import { resolvePlugin } from './plugins.ts'

/**
 * The presets' layers, with each relative path among their plugins' options made absolute from the
 * project. A plugin would look from the working directory, or from the config that Prettier finds.
 * @throws `MODULE_NOT_FOUND`, `MODULE_FAILED`
 */
export async function withProjectPaths(
  resolver: Resolver,
  layers: readonly ConfigLayer[],
): Promise<ConfigLayer[]> {
  async function isDeclaredPath(key: string, layer: ConfigLayer, block: Options): Promise<boolean> {
    const lists = [
      ...layers.map((one) => [one, one.config.options] as const),
      [layer, block] as const,
    ]
    for (const [{ config, pluginFallbacks }, { plugins = [] }] of lists) {
      for (const entry of (plugins ?? []) as (string | object)[]) {
        const plugin = await load(resolvePlugin(resolver, entry, config, pluginFallbacks).value)
        if (plugin.options?.[key]?.type === 'path') return true
      }
    }
    return false
  }

  async function anchor(layer: ConfigLayer, block: Options): Promise<Options> {
    const options = { ...block }
    const anchored = (one: unknown): unknown =>
      isRelative(one) ? resolve(layer.baseDir, one) : one
    for (const [key, value] of Object.entries(block)) {
      if (isPrettierOption(key) || ![value].flat().some(isRelative)) continue
      if (
        looksLikePath(resolver, layer.baseDir, value) ||
        (await isDeclaredPath(key, layer, block))
      )
        options[key] = Array.isArray(value) ? value.map(anchored) : anchored(value)
    }
    return options
  }

  return Promise.all(
    layers.map(async (layer) => {
      const { config } = layer
      const overrides = await Promise.all(
        config.overrides.map(async (one) => ({
          ...one,
          options: await anchor(layer, one.options),
        })),
      )
      return {
        ...layer,
        config: { ...config, options: await anchor(layer, config.options), overrides },
      }
    }),
  )
}

function isRelative(value: unknown): value is string {
  return typeof value === 'string' && value !== '' && !isAbsolute(value)
}

/** Many plugins declare a path as a string. Lists are left out: import sorters' hold "./" as a pattern. */
function looksLikePath({ files }: Resolver, dir: string, value: unknown): boolean {
  if (typeof value !== 'string' || /[*?^|<>:"\p{Cc}]/u.test(value)) return false
  if (/^\.\.?[\\/]./.test(value)) return true
  return extname(value) !== '' && value.length < 256 && files.kind(resolve(dir, value)) === 'file'
}

async function load(plugin: string | object): Promise<Plugin> {
  if (typeof plugin !== 'string') return plugin
  try {
    const url = isAbsolute(plugin) ? pathToFileURL(plugin).href : plugin
    const module = (await import(url)) as Plugin & { default?: Plugin }
    return module.default ?? module
  } catch (cause) {
    throw moduleFailed(plugin, cause)
  }
}
