import { basename, join } from 'node:path'
import { moduleFailed, readManifest, type Preset, type Resolver } from '@configurator/core'
import type { Block } from '../block.ts'
import { expandEslintrc } from '../eslintrc/expand.ts'
import { readEslintrc } from '../eslintrc/read.ts'
import { FLAT_NAMES, IGNORE_NAME } from '../file-names.ts'
import { flatBlocks, importFlatConfig } from '../flat.ts'
import { readIgnores } from '../ignores.ts'
import type { Modules } from '../modules/modules.ts'
import { withTypeScriptOf } from '../modules/typescript.ts'
import { newestMajor } from '../modules/written-for.ts'
import { foreignBlocks } from '../published/blocks.ts'
import { findPresetConfig } from '../sources.ts'
import { forRunningEslint, rootedAtProject } from './flat-layers.ts'

/** The major version of ESLint that a preset was written for, by the copy that it depends on. */
export function presetMajor({ files }: Resolver, { root, isForeign }: Preset): number {
  const range = isForeign ? undefined : readManifest(files, root)?.dependencies?.eslint
  return newestMajor(range) ?? 10
}

export async function presetBlocks(
  resolver: Resolver,
  preset: Preset,
  modules: Modules,
): Promise<Block[]> {
  if (preset.isForeign) return foreignBlocks(preset, modules)
  const { files, projectDir } = modules
  const file = findPresetConfig(files, preset)
  const major = presetMajor(resolver, preset)

  let blocks: Block[] = []
  if (file !== undefined && FLAT_NAMES.includes(basename(file))) {
    const exported = await withTypeScriptOf(files, [file], async () => {
      const { default: value } = await importFlatConfig(resolver, file)
      return { value: await called(value, file, projectDir) }
    })
    blocks = await flatBlocks(files, exported.value, file, projectDir)
    blocks = await forRunningEslint(modules, file, major < 10, blocks)
  } else if (file !== undefined) {
    const data = await readEslintrc(files, file)
    blocks = await expandEslintrc(data, file, projectDir, modules, major < 9)
  }
  return [
    ...blocks.map((block) => rootedAtProject(block, preset, projectDir)),
    ...readIgnores(files, join(preset.dir, IGNORE_NAME), projectDir),
  ]
}

/** A preset's flat config may be a function, since it cannot otherwise know the project. */
async function called(value: unknown, file: string, projectDir: string): Promise<unknown> {
  try {
    return await (typeof value === 'function'
      ? (value as (context: object) => unknown)({ projectDir })
      : value)
  } catch (cause) {
    throw moduleFailed(file, cause)
  }
}
