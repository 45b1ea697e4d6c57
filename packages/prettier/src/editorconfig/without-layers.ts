import type { Resolver } from '@configurator/core'
import type { Options, ResolveConfigOptions } from 'prettier'
import type { Prettier } from '../load-prettier.ts'
import { editorconfigFor, presetEditorconfigs } from './cascade.ts'

/** Stock Prettier's options for a file that has no config layer, though a preset may have an .editorconfig. */
export async function resolveWithEditorconfig(
  resolver: Resolver,
  stock: Prettier,
  file: string,
  request: ResolveConfigOptions,
): Promise<Options | null> {
  if (!request.editorconfig || presetEditorconfigs(resolver, file).length === 0)
    return stock.resolveConfig(file, request)
  const below = (await editorconfigFor(resolver, file)).map(
    ([key, { value }]) => [key, value] as const,
  )
  const own = await stock.resolveConfig(file, { ...request, editorconfig: false })
  return below.length === 0 ? own : { ...Object.fromEntries(below), ...own }
}
