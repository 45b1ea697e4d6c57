import { dirname, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import {
  ConfiguratorError,
  findTool,
  moduleFailed,
  type Resolver,
  type Tool,
  type ToolRequirement,
} from '@configurator/core'

export type Prettier = typeof import('prettier')

export const PRETTIER: ToolRequirement = {
  name: 'prettier',
  tool: 'prettier',
  supports: ({ major }) => major === 3,
  supported: 'version 3',
  adapterDir: dirname(fileURLToPath(import.meta.url)),
}

/**
 * The copy of Prettier that runs in `dir`.
 * @throws `TOOL_NOT_INSTALLED`, `MODULE_FAILED`
 */
export function loadPrettier(
  resolver: Resolver,
  dir: string,
): Promise<{ tool: Tool; stock: Prettier }> {
  return resolver.memo(`prettier\0tool\0${dir}`, async () => {
    const tool = findTool(resolver, dir, PRETTIER)
    if (!tool) {
      throw new ConfiguratorError('TOOL_NOT_INSTALLED', 'Prettier 3 is not installed.', {
        fix: "Install this project's dependencies again.",
      })
    }
    return { tool, stock: await importPrettier(tool.dir) }
  })
}

/**
 * The stock Prettier in `dir`.
 * @throws `MODULE_FAILED`
 */
export async function importPrettier(dir: string): Promise<Prettier> {
  const entry = join(dir, 'index.mjs')
  try {
    return (await import(pathToFileURL(entry).href)) as Prettier
  } catch (cause) {
    throw moduleFailed(entry, cause)
  }
}
