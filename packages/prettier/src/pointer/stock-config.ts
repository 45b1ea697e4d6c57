// Stock Prettier does not tell a config which file it is for. So what `configFor` and `ignoreOf`
// work out for one file is written here, from the same layers, as overrides for all files.
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { findBelow, isConfiguratorError, isInside, type Resolver } from '@configurator/core'
import { isInTree, isRepository } from '@configurator/core/kit'
import type { Config } from 'prettier'
import type { ConfigLayer } from '../config/layer.ts'
import { configLayers, ownLayer } from '../config/layers.ts'
import { loadConfig } from '../config/load.ts'
import { joinPlugins, resolvePlugin, type ResolvedPlugin } from '../config/plugins.ts'
import { pointerConfigs, type Pointer } from '../config/pointer.ts'
import { ownFiles } from '../config/search.ts'
import { editorconfigBlocks } from '../editorconfig/blocks.ts'
import { checkForStock } from '../editorconfig/cascade.ts'
import { ignoresDirectory, ignoreSources } from '../ignore-of.ts'
import { ALWAYS, both, conditionsOf, rebase, selectors, type Block } from './conditions.ts'
import { ignoredBy } from './ignores.ts'
import { scopesOf } from './scopes.ts'

/** The bundler puts every chunk beside the entry points. */
const plugins = [fileURLToPath(new URL('pointer-plugin.js', import.meta.url))]
const IGNORED = { plugins, parser: 'configurator-ignored', requirePragma: true, endOfLine: 'auto' }
const FAILED = { plugins, parser: 'configurator-failed' }
const LANDMARKS = ['package.json', '.git', '.gitignore', '.prettierignore', '.editorconfig']

/**
 * One stock config for every file that Prettier would bring to a pointer.
 * @throws what `configFor` throws for the pointer's own directory
 */
export async function stockConfig(resolver: Resolver, pointer: Pointer): Promise<Config> {
  const root = dirname(pointer.file)
  const { below, shut } = surveyFrom(resolver, root)
  const blocks: Block[] = []
  const scopes = scopesOf(resolver, root, below)
  for (const { dir, condition } of scopes) {
    const dirs = [dir, ...below.filter((other) => other !== dir && isInside(dir, other))]
    let own: Block[]
    try {
      const layers = await layersIn(resolver, pointer, dir)
      const inner = scopes.filter((other) => other.dir !== dir && isInside(dir, other.dir))
      const ownDirs = dirs.filter((one) => !inner.some((other) => isInside(other.dir, one)))
      for (const one of ownDirs) await checkForStock(resolver, one)
      own = [
        ...(await editorconfigBlocks(resolver, [dir, ...ownDirs.slice(1)], root)),
        ...layers.flatMap((layer) => optionBlocks(layer, root)),
        ...pluginBlocks(resolver, layers, root),
        ...ignoreSources(resolver, dir, ownDirs)
          .flatMap((sources) => ignoredBy(sources, root))
          .map((ignored) => ({ condition: ignored, options: IGNORED })),
      ]
    } catch (error) {
      // A broken package fails its own files, and no others.
      if (dir === root || !isConfiguratorError(error)) throw error
      own = [{ condition: ALWAYS, options: { ...FAILED, configuratorError: error.message } }]
    }
    blocks.push(...own.map((block) => ({ ...block, condition: both(block.condition, condition) })))
  }

  for (const dir of shut)
    blocks.push({ condition: { all: rebase('**/*', dir, root), none: [] }, options: IGNORED })

  // Text that has no file name matches no override.
  const general = blocks.filter(
    ({ condition }) => condition.all.length + condition.none.length === 0,
  )
  return {
    ...Object.fromEntries(general.flatMap(({ options }) => Object.entries(options))),
    overrides: blocks.map(({ condition, options }) => ({ ...selectors(condition), options })),
  }
}

/** The directories that may change the configuration, and those that are not to be entered at all. */
function surveyFrom(resolver: Resolver, root: string): { below: string[]; shut: string[] } {
  const shut: string[] = []
  const below = findBelow(resolver, root, LANDMARKS, isInTree).filter((dir) => {
    if (shut.some((other) => isInside(other, dir))) return false
    if (!isIgnoredDir(resolver, dir)) return true
    shut.push(dir)
    return false
  })
  return { below, shut }
}

function isIgnoredDir(resolver: Resolver, dir: string): boolean {
  // To a run inside it, another repository is a project of its own.
  if (isRepository(resolver.files, dir)) return !isInside(dir, process.cwd())
  if (!resolver.files.kind(join(dir, 'package.json')) || isInside(dir, process.cwd())) return false
  try {
    return ignoresDirectory(resolver, dir) === true
  } catch (error) {
    // The error comes again when the layers above it are read.
    if (isConfiguratorError(error)) return false
    throw error
  }
}

async function layersIn(resolver: Resolver, pointer: Pointer, dir: string): Promise<ConfigLayer[]> {
  const file = join(dir, 'package.json')
  if (resolver.layersOf(file, 'prettier')?.presets.length) {
    return configLayers(resolver, file, undefined, pointer)
  }
  // With no preset, a pointer is as any config that stock Prettier finds.
  const root = dirname(pointer.file)
  const { config } = ownFiles(resolver, root, root)
  const beside = config === undefined ? [] : [await loadConfig(resolver, config)]
  return [...beside, ...(await pointerConfigs(resolver, pointer))].map((one) => ownLayer(one, []))
}

function blocksOf({ config, baseDir }: ConfigLayer, root: string): Block[] {
  return [
    { condition: ALWAYS, options: config.options },
    ...config.overrides.flatMap((override) =>
      conditionsOf(override, baseDir, root).map((condition) => ({
        condition,
        options: override.options,
      })),
    ),
  ]
}

function optionBlocks(layer: ConfigLayer, root: string): Block[] {
  return blocksOf(layer, root).map(({ condition, options }) => ({
    condition,
    options: Object.fromEntries(
      Object.entries(options).filter(([key, value]) => key !== 'plugins' && value !== undefined),
    ),
  }))
}

/** Prettier replaces `plugins` where we join them, so each choice of one list a layer is spelt out. */
export function pluginBlocks(
  resolver: Resolver,
  layers: readonly ConfigLayer[],
  root: string,
): Block[] {
  let choices = [{ condition: ALWAYS, lists: [] as ResolvedPlugin[][] }]
  for (const layer of layers) {
    const lists = blocksOf(layer, root)
      .filter(({ options }, index) => index === 0 || options.plugins)
      .map(({ condition, options }) => ({
        condition,
        list: ((options.plugins ?? []) as (string | object)[]).map((entry) =>
          resolvePlugin(resolver, entry, layer.config, layer.pluginFallbacks),
        ),
      }))
    choices = choices.flatMap((a) =>
      lists.map((b) => ({
        condition: both(a.condition, b.condition),
        lists: [...a.lists, b.list],
      })),
    )
  }
  return choices
    .filter(({ lists }, index) => index > 0 || lists.flat().length > 0)
    .map(({ condition, lists }) => ({
      condition,
      options: { plugins: joinPlugins(resolver, lists).map(({ value }) => value) },
    }))
}
