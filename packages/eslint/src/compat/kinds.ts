import { packageOf } from '@configurator/core'
import { standIns } from '../eject/origins.ts'
import type { Block } from '../eslintrc/expand.ts'
import { nameFor } from '../marks.ts'
import type { Modules } from '../modules/modules.ts'
import type { FlatConfig } from '../types.ts'

const TYPESCRIPT_FILES = ['**/*.{ts,tsx,mts,cts}']

/**
 * Adds the kinds of file that old configs are made for. ESLint 8 was told of them by `--ext`, and
 * applied a processor that is named after a suffix to the files with that suffix.
 */
export async function withOldKinds(modules: Modules, blocks: readonly Block[]): Promise<Block[]> {
  const result: Block[] = []
  for (const block of blocks) {
    const { source, baseDir, scopes, isOld, plugins = {} } = block
    const add = (flat: FlatConfig): number =>
      result.push({ source, baseDir, scopes: [], flat: { name: nameFor(source), ...flat } })
    if (isOld && scopes.length === 0 && parsesTypeScript(modules, block))
      add({ files: TYPESCRIPT_FILES })
    for (const [prefix, plugin] of isOld ? Object.entries(plugins) : []) {
      await standIns.get(plugin)?.module.prepare(true)
      for (const suffix of Object.keys(plugin.processors ?? {}))
        if (suffix.startsWith('.'))
          add({ files: [`**/*${suffix}`], processor: `${prefix}/${suffix}` })
    }
    result.push(block)
  }
  return result
}

function parsesTypeScript({ files }: Modules, { parser }: Block): boolean {
  const file = parser && standIns.get(parser)?.module.file
  const { name = '', keywords } = (file === undefined ? {} : packageOf(files, file)?.manifest) ?? {}
  return name.includes('typescript') || [keywords].flat().includes('typescript')
}
