import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import {
  isEsModule,
  isPathSpecifier,
  isRecord,
  packageOf,
  resolveModule,
  type Files,
} from '@configurator/core'
import { specifiersIn, tokenize } from '@configurator/core/kit'

/** The modules of the plugins that a JavaScript config imports, by the objects that they export. */
export async function pluginModules(files: Files, source: string): Promise<Map<unknown, string>> {
  const modules = new Map<unknown, string>()
  const how = isEsModule(files, source) ? 'import' : 'require'
  for (const { value: specifier } of specifiersIn(tokenize(files.text(source) ?? ''))) {
    if (isPathSpecifier(specifier)) continue
    const file = resolveModule(files, specifier, source, how)
    if (!file || !packageOf(files, file)?.manifest.peerDependencies?.prettier) continue
    try {
      const exported: unknown =
        how === 'import' ? await import(pathToFileURL(file).href) : createRequire(source)(file)
      modules.set(exported, file)
      if (isRecord(exported)) modules.set(exported.default, file)
    } catch {
      // The config has loaded, so it holds nothing from a module that does not.
    }
  }
  return modules
}
