import { isConfiguratorError, isRecord, packageOf, type Files } from '@configurator/core'
import type { Block } from '../block.ts'
import { nameFor } from '../marks.ts'
import { standIns } from '../origins.ts'
import type { FlatConfig, Plugin } from '../types.ts'

export const TYPESCRIPT_FILES = '**/*.{ts,tsx,mts,cts}'
export const JSX_FILES = '**/*.jsx'

/** A config object that we add on behalf of a block. */
export function addedBlock(
  { source, baseDir }: Block,
  flat: FlatConfig,
  scopes: Block['scopes'] = [],
): Block {
  return { source, baseDir, scopes, flat: { name: nameFor(source), ...flat } }
}

export function parsesJsx(parserOptions: unknown): boolean {
  const features = isRecord(parserOptions) && parserOptions.ecmaFeatures
  return isRecord(features) && features.jsx === true
}

/**
 * The kinds of file that eslintrc configs are made for, to go below them. ESLint 8 was told of those
 * by `--ext`, and applied a processor that is named after a suffix to the files with that suffix.
 */
export async function eslintrcKinds(files: Files, blocks: readonly Block[]): Promise<Block[]> {
  const added = new Map<string, Block>()
  for (const block of blocks) {
    const { eslintrc, scopes, baseDir, plugins = {} } = block
    const add = (glob: string, more?: FlatConfig): void => {
      const key = JSON.stringify([glob, baseDir, scopes, more && Object.keys(more)])
      if (!added.has(key)) added.set(key, addedBlock(block, { files: [glob], ...more }, scopes))
    }
    if (eslintrc && scopes.length === 0) {
      if (parsesTypeScript(files, block)) add(TYPESCRIPT_FILES)
      if (parsesJsx(eslintrc.parserOptions) || (block.isOld && 'react' in plugins)) add(JSX_FILES)
    }
    for (const [prefix, plugin] of Object.entries(plugins)) {
      if (!block.isOld && !mayHaveProcessors(files, block, plugin)) continue
      for (const [suffix, processor] of await suffixProcessors(prefix, plugin))
        add(`**/*${suffix}`, { processor })
    }
  }
  return [...added.values()]
}

/** To ask a plugin would load it. Plugins that are named by prefix are in our own format. */
function mayHaveProcessors(files: Files, { eslintrc }: Block, plugin: Plugin): boolean {
  const { module } = standIns.get(plugin) ?? {}
  if (!module || isRecord(eslintrc?.plugins)) return false
  return module.isLoaded || (files.text(module.file)?.includes('processors') ?? false)
}

/** Flat config allows no dot in a processor's name, so it goes by another name, or as itself. */
async function suffixProcessors(
  prefix: string,
  plugin: Plugin,
): Promise<[string, NonNullable<FlatConfig['processor']>][]> {
  try {
    await standIns.get(plugin)?.module.prepare(true)
    const processors = Object.entries(plugin.processors ?? {})
    return processors.flatMap(([suffix, processor]) => {
      const [name] = processors.find(([key, one]) => one === processor && !key.includes('.')) ?? []
      return suffix.startsWith('.') ? [[suffix, name ? `${prefix}/${name}` : processor]] : []
    })
  } catch (error) {
    // It fails again, and is reported, for a file that needs one of its rules.
    if (isConfiguratorError(error)) return []
    throw error
  }
}

function parsesTypeScript(files: Files, { parser }: Block): boolean {
  const file = parser && standIns.get(parser)?.module.file
  const { name = '', keywords } = (file === undefined ? {} : packageOf(files, file)?.manifest) ?? {}
  return name.includes('typescript') || [keywords].flat().includes('typescript')
}
