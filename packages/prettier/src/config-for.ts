import type { Resolver } from '@configurator/core'
import type { ConfigLayer } from './config/layer.ts'
import { configLayers } from './config/layers.ts'
import type { Options } from './config/load.ts'
import { overridesFor } from './config/overrides.ts'
import { joinPlugins, resolvePlugin, type ResolvedPlugin } from './config/plugins.ts'
import { mergeSettings, type Assignment, type Setting } from './config/settings.ts'
import { editorconfigFor } from './editorconfig/cascade.ts'

export interface ConfigRequest {
  /** The absolute path of a config file that takes the place of the project's own. */
  readonly config?: string | undefined
  /** Whether .editorconfig counts. It does by default. */
  readonly editorconfig?: boolean | undefined
  /** Whether `overrides` count. They do by default; text that has no file name matches none. */
  readonly overrides?: boolean | undefined
}

export interface FileConfig {
  /** Ready for `prettier.format`. */
  readonly options: Options
  /** Each option but `plugins`, with the file that set it. */
  readonly settings: ReadonlyMap<string, Setting>
  readonly plugins: readonly ResolvedPlugin[]
  /** Lowest first, and never empty. */
  readonly layers: readonly ConfigLayer[]
}

/**
 * The Prettier configuration of a file, given by its absolute path. The file need not exist. Gives
 * `undefined` where there is no field or no layer, and stock Prettier then decides.
 * @throws what `Resolver.layersOf` throws, `SYNTAX_ERROR`, `MODULE_FAILED` and the `CONFIG_*` errors
 */
export async function configFor(
  resolver: Resolver,
  file: string,
  { config: named, editorconfig = true, overrides = true }: ConfigRequest = {},
): Promise<FileConfig | undefined> {
  const layers = await configLayers(resolver, file, named)
  if (layers.length === 0) return undefined

  const assignments: [string, Assignment][] = editorconfig
    ? await editorconfigFor(resolver, file)
    : []
  const pluginLists: ResolvedPlugin[][] = []
  for (const { config, baseDir, pluginFallbacks } of layers) {
    const blocks: { options: Options; files?: readonly string[] }[] = [
      { options: config.options },
      ...(overrides ? overridesFor(resolver, config, baseDir, file) : []),
    ]
    // Within a layer, an override's plugins replace the others, as they do in stock Prettier.
    let entries: (string | object)[] = []
    for (const { options, files } of blocks) {
      for (const [key, value] of Object.entries(options)) {
        if (key === 'plugins') entries = (value ?? entries) as typeof entries
        else assignments.push([key, { value, source: config.source, ...(files && { files }) }])
      }
    }
    pluginLists.push(
      entries.map((entry) => resolvePlugin(resolver, entry, config, pluginFallbacks)),
    )
  }

  const settings = mergeSettings(assignments)
  const plugins = joinPlugins(resolver, pluginLists)
  const options = Object.fromEntries([...settings].map(([key, { value }]) => [key, value]))
  if (plugins.length > 0) options.plugins = plugins.map(({ value }) => value)
  return { options, settings, plugins, layers }
}
