import { resolve } from 'node:path'
import { isRecord, type Preset } from '@configurator/core'
import type { Block } from '../block.ts'
import type { Modules } from '../modules/modules.ts'
import { reachablePlugins } from '../modules/reachable-plugins.ts'

/**
 * Repairs those plugins and parsers of a flat config that are older than the ESLint that runs.
 * @param isOld whether the config itself was written for an ESLint before 10
 */
export async function forRunningEslint(
  modules: Modules,
  source: string,
  isOld: boolean,
  blocks: Block[],
): Promise<Block[]> {
  const hasCode = blocks.some(({ flat }) => flat?.plugins ?? flat?.languageOptions?.parser)
  if (!hasCode || modules.eslintMajor < 10) return blocks
  const { hasOld, current } = reachablePlugins(modules.files, source)
  if (!isOld && !hasOld) return blocks
  return (await import('../compat/blocks.ts')).repairFlatBlocks(blocks, current)
}

/** `tsconfigRootDir: import.meta.dirname` means the project, as it did before it was in a preset. */
export function rootedAtProject(block: Block, preset: Preset, projectDir: string): Block {
  const { flat, eslintrc } = block
  const options = flat?.languageOptions?.parserOptions ?? eslintrc?.parserOptions
  if (!isRecord(options) || typeof options.tsconfigRootDir !== 'string') return block
  if (resolve(options.tsconfigRootDir) !== preset.dir) return block
  const parserOptions = { ...options, tsconfigRootDir: projectDir }
  return flat
    ? { ...block, flat: { ...flat, languageOptions: { ...flat.languageOptions, parserOptions } } }
    : { ...block, eslintrc: { ...eslintrc, parserOptions } }
}
