import { join } from 'node:path'
import type { Preset } from '@configurator/core'
import type { Block } from '../block.ts'
import { expandShared } from '../eslintrc/expand.ts'
import type { Modules } from '../modules/modules.ts'
import { entryOf } from './entry.ts'
import { publishedKinds } from './kinds.ts'
import { loadPublished } from './load.ts'

/**
 * The layer of a package that was not written as a preset: a shareable config, or a command.
 * @throws `PRESET_HAS_NO_CONFIG`, and what `loadPublished` and `expandEslintrc` throw
 */
export async function foreignBlocks(preset: Preset, modules: Modules): Promise<Block[]> {
  const file = entryOf(modules.files, preset)
  if (file === undefined)
    return (await import('../compat/commands.ts')).commandBlocks(preset, modules)
  const { data } = await loadPublished(modules.files, preset, file)
  const blocks = await expandShared(
    { file, data },
    join(modules.projectDir, 'package.json'),
    modules,
  )
  return [...blocks, ...publishedKinds(blocks)]
}
