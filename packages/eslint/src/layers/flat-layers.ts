import { resolve } from 'node:path'
import { isRecord, type Preset, type Resolver } from '@configurator/core'
import type { Block } from '../eslintrc/expand.ts'
import { findEslint } from '../tool.ts'

/** Repairs the plugins and parsers of a flat config that is older than the ESLint that runs in `dir`. */
export async function forRunningEslint(
  resolver: Resolver,
  dir: string,
  major: number,
  blocks: Block[],
): Promise<Block[]> {
  if (major >= 10 || parseInt(findEslint(resolver, dir).version) < 10) return blocks
  return (await import('../compat/index.ts')).mendFlatBlocks(blocks)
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
