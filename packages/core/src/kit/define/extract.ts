import { basename, isAbsolute, join } from 'node:path'
import type { ExtractRequest } from '../../adapter/extraction.ts'
import { findPackage } from '../../packages/packages.ts'
import { Extraction } from '../extract/extraction.ts'
import { isScript } from '../extract/module-syntax.ts'
import { movedConfigScript, moveImport } from '../extract/move-module.ts'
import { isPointer, pointerText } from '../pointer.ts'
import { extractShared } from './base/opt-in.ts'
import { hasBase } from './base/own-configs.ts'
import { ownConfigs, readConfig } from './config-files.ts'
import type { ToolDefinition } from './definition.ts'
import { bareSetup } from './setup.ts'

/**
 * Plans the move of a project's config and ignore file, with the modules that the config names.
 * @throws `CONFIG_NOT_MOVABLE`, and what `readConfig` throws
 */
export async function extract(
  definition: ToolDefinition,
  request: ExtractRequest,
): Promise<Extraction | undefined> {
  const { resolver, dir } = request
  if (hasBase(definition))
    return extractShared(definition, await bareSetup(definition, resolver, dir), request)
  const { files } = resolver
  const { configNames, manifestKey = '', extendsKey = '', ignoreName, pointer } = definition
  const [file] = ownConfigs(definition, files, dir)
  if (file === undefined) return undefined
  const extraction = new Extraction(request)
  extraction.needTool(definition.package.name)

  const config = await readConfig(definition, files, file)
  const isManifest = basename(file) === 'package.json'
  const name = isManifest
    ? configNames.find((one) => one.endsWith('.json'))
    : basename(file).replace('.local', '')
  const target = extraction.target(name ?? configNames[0] ?? '')
  let text = isManifest ? `${JSON.stringify(config, null, 2)}\n` : (files.text(file) ?? '')
  if (isManifest) extraction.keys.set(manifestKey, undefined)
  else extraction.moved.set(file, target)
  if (isScript(file)) text = movedConfigScript(extraction, text, file, target)
  const module = (specifier: string): string => {
    const moved = isAbsolute(specifier)
      ? specifier
      : moveImport(extraction, specifier, file, target)
    if (moved !== specifier) text = text.replaceAll(specifier, () => moved)
    return specifier
  }
  for (const parent of [config[extendsKey]].flat()) if (typeof parent === 'string') module(parent)
  definition.relocate?.(config, { module, path: (path) => path })
  extraction.files.set(target, text)

  const [ignores] = ignoreName === undefined ? [] : files.find(dir, [ignoreName])
  if (ignores !== undefined) {
    extraction.moved.set(ignores, extraction.target(basename(ignores)))
    extraction.writeIgnores(basename(ignores), files.text(ignores) ?? '', [])
  }
  // The project's scripts and editors go on running the stock tool.
  const isRunAlone = findPackage(files, definition.package.name, dir) !== undefined
  if (pointer && isRunAlone && !isPointer(files, join(dir, pointer.name), pointer.adapter)) {
    extraction.changes.push({
      action: 'write',
      file: join(dir, pointer.name),
      text: pointerText(pointer.adapter),
    })
    extraction.keptPackages.add(pointer.adapter)
  }
  return extraction
}
