import { isBuiltin } from 'node:module'
import { dirname } from 'node:path'
import type { EjectedAssets } from '../../adapter/ejected-assets.ts'
import type { Files } from '../../files/files.ts'
import { ancestors } from '../../files/paths.ts'
import { declaredRange, readManifest } from '../../packages/manifest.ts'
import { readModuleGraph } from '../../packages/module-graph.ts'
import { findPackage } from '../../packages/packages.ts'
import { splitSpecifier } from '../../packages/specifier.ts'
import { cannotEject } from './ejection.ts'

const BARE_IMPORT = /\b(?:from|require\(|import\(?)\s*["']([@\w][^"'\n]*)["']/g

/**
 * Declares what one of the project's own modules imports, where only a preset has been installing
 * it.
 * @throws `EJECT_UNSUPPORTED`
 */
export function keepImports(files: Files, assets: EjectedAssets, entry: string): void {
  for (const [file, text] of readModuleGraph(entry)) {
    for (const [, specifier = ''] of text.matchAll(BARE_IMPORT)) {
      const { name } = splitSpecifier(specifier)
      const found = isBuiltin(specifier) ? undefined : findPackage(files, name, dirname(file))
      if (!found) continue
      const isOurs = name.startsWith('@configurator/')
      if (isOurs && file === entry && /\bconfigure\b/.test(text) && !name.includes('preset'))
        continue
      if (isOurs) throw cannotEject(`this module imports ${name}.`, file, 'Remove that import.')
      const isDeclared = [...ancestors(dirname(file))].some(
        (dir) =>
          assets.isSource(dir) && declaredRange(readManifest(files, dir), name) !== undefined,
      )
      const isPreset = assets.presets.some(({ dir }) => dir === found.dir)
      if (isDeclared && !isPreset) continue
      const by = assets.presets.find(({ manifest }) => declaredRange(manifest, name) !== undefined)
      assets.depend(name, found, by, true)
    }
  }
}
