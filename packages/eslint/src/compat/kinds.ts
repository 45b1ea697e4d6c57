import { isConfiguratorError, packageOf } from '@configurator/core'
import { standIns } from '../eject/origins.ts'
import type { Block } from '../eslintrc/expand.ts'
import { nameFor } from '../marks.ts'
import type { Modules } from '../modules/modules.ts'
import type { FlatConfig, Plugin } from '../types.ts'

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
    if (isOld && scopes.length === 0) {
      if (parsesTypeScript(modules, block)) add({ files: TYPESCRIPT_FILES })
      for (const [prefix, plugin] of Object.entries(plugins))
        for (const [suffix, name] of await suffixProcessors(plugin))
          add({ files: [`**/*${suffix}`], processor: `${prefix}/${name}` })
    }
    result.push(block)
  }
  return result
}

/** Each suffix that a plugin has a processor for, with a name for it that flat config accepts. */
async function suffixProcessors(plugin: Plugin): Promise<[string, string][]> {
  let processors: [string, unknown][]
  try {
    await standIns.get(plugin)?.module.prepare(true)
    processors = Object.entries(plugin.processors ?? {})
  } catch (error) {
    // It fails again, and is reported, for a file that needs one of its rules.
    if (isConfiguratorError(error)) return []
    throw error
  }
  return processors.flatMap(([suffix, processor]) => {
    const [name] = processors.find(([key, one]) => one === processor && !key.includes('.')) ?? []
    return suffix.startsWith('.') && name !== undefined ? [[suffix, name]] : []
  })
}

function parsesTypeScript({ files }: Modules, { parser }: Block): boolean {
  const file = parser && standIns.get(parser)?.module.file
  const { name = '', keywords } = (file === undefined ? {} : packageOf(files, file)?.manifest) ?? {}
  return name.includes('typescript') || [keywords].flat().includes('typescript')
}
