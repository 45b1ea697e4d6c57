import { dirname, join } from 'node:path'
import { isInside, isPointer, type Preset, type Project, type Resolver } from '@configurator/core'
import type { ConfigLayer } from './layer.ts'
import { loadConfig, loadShared, type LoadedConfig } from './load.ts'
import { withProjectPaths } from './path-options.ts'
import { pointerConfigs, type Pointer } from './pointer.ts'
import { ADAPTER, configIn, ownFiles } from './search.ts'

/**
 * The config files over a file, lowest first. There are none where the field gives no preset.
 * @param named a config file that takes the place of the project's own
 * @param running the pointer that asks, which must not be imported while it may still be loading
 */
export async function configLayers(
  resolver: Resolver,
  file: string,
  named: string | undefined,
  running?: Pointer,
): Promise<ConfigLayer[]> {
  const { project, presets = [] } = resolver.layersOf(file, 'prettier') ?? {}
  if (!project || presets.length === 0) return []

  const layers = await resolver.memo(`prettier\0preset-layers\0${project.dir}`, () =>
    presetLayers(resolver, project, presets),
  )

  // Editors and scripts hand back the path that we found, and a preset must still apply only once.
  const isPreset = (path: string): boolean =>
    layers.some(({ config }) => config.file === resolver.files.realpath(path))
  const isSearch = named === undefined || isPreset(named)
  const found = ownFiles(resolver, project.dir, dirname(isSearch ? file : named))
  const { config, pointer } =
    isSearch || isPointer(resolver.files, named, ADAPTER)
      ? { ...found, ...(!isSearch && { pointer: named }) }
      : { config: named, pointer: undefined }

  const own = config === undefined || isPreset(config) ? [] : [await loadConfig(resolver, config)]
  if (running) {
    if (isInside(project.dir, running.file)) own.push(...(await pointerConfigs(resolver, running)))
  } else if (pointer !== undefined) {
    own.push(...(await pointerConfigs(resolver, pointer)))
  }
  const pluginFallbacks = [
    project.manifest,
    ...presets.map(({ root }) => join(root, 'package.json')).reverse(),
  ]
  return [...layers, ...own.map((loaded) => ownLayer(loaded, pluginFallbacks))]
}

async function presetLayers(
  resolver: Resolver,
  project: Project,
  presets: readonly Preset[],
): Promise<ConfigLayer[]> {
  const layers: ConfigLayer[] = []
  for (const preset of presets) {
    if (preset.isForeign) {
      // Stock Prettier finds a shared config's plugins from the project, so they are often peers.
      const config = await loadShared(resolver, preset)
      layers.push({ config, preset, baseDir: project.dir, pluginFallbacks: [project.manifest] })
      continue
    }
    const path = configIn(resolver, preset.dir)
    if (path === undefined) continue
    const config = await loadConfig(resolver, path)
    layers.push({ config, preset, baseDir: project.dir, pluginFallbacks: [] })
  }
  return withProjectPaths(resolver, layers)
}

export function ownLayer(config: LoadedConfig, pluginFallbacks: readonly string[]): ConfigLayer {
  return { config, preset: undefined, baseDir: dirname(config.file), pluginFallbacks }
}
