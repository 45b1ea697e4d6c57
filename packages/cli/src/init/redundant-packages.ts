import { basename, join } from 'node:path'
import { isRecord, packageOf, readManifest, type Adapter } from '@configurator/core'
import { isOurs } from '../our-names.ts'
import { wordsOf } from '../package-commands.ts'
import { packagesIn } from '../pipeline/plan/field.ts'
import { replacedBy } from '../pipeline/plan/shipped-presets.ts'
import type { LoadedProject } from '../pipeline/try/load-project.ts'

export interface RedundantPackage {
  readonly name: string
  /** What has to stop using it first: files, or scripts. */
  readonly usedBy: readonly string[]
}

/** The devDependencies that a preset brings or replaces. `configs` are the project's own. */
export function redundantPackages(
  { resolver, project }: LoadedProject,
  adapters: readonly Adapter[],
  configs: readonly string[],
): RedundantPackage[] {
  const { files } = resolver
  const manifest = readManifest(files, project.dir) ?? {}
  const presets = packagesIn(manifest.configurator)
  const brought = new Set(adapters.some((one) => 'lint' in one) ? replacedBy(presets) : [])
  for (const { tool, editorSetup } of adapters) {
    for (const { dir } of resolver.layersOf(project.manifest, tool)?.presets ?? []) {
      const owner = packageOf(files, join(dir, 'preset.json'))
      if (!owner || owner.dir === project.dir) continue
      const { name = '', dependencies, devDependencies } = owner.manifest
      // Our presets bundle the plugins that they list as devDependencies.
      for (const one of Object.keys({ ...dependencies, ...(isOurs(name) && devDependencies) }))
        if (editorSetup?.addOns.test(one)) brought.add(one)
    }
  }

  const scripts = Object.entries(isRecord(manifest.scripts) ? manifest.scripts : {})
  return Object.keys(manifest.devDependencies ?? {})
    .filter((name) => brought.has(name) && !presets.includes(name))
    .map((name) => {
      const runs = scripts.filter(([, script]) => wordsOf(script).includes(name))
      const mentions = configs.filter((file) => names(textOf(file), name))
      return {
        name,
        usedBy: [
          ...mentions.map((file) => basename(file)),
          ...runs.map(([key]) => `the script "${key}"`),
        ],
      }
    })

  function textOf(file: string): string {
    if (file !== project.manifest) return files.text(file) ?? ''
    const isConfig = (key: string): boolean => adapters.some(({ tool }) => key.startsWith(tool))
    return JSON.stringify(Object.entries(manifest).filter(([key]) => isConfig(key)))
  }
}

/** In full, or by the short name that configs allow. A false alarm only makes the advice careful. */
function names(text: string, name: string): boolean {
  const short = name.replace(/\w+-(?:plugin|config)-?/, '').replace(/\/$/, '')
  const words = text.split(/[\s'"`:,[\]{}()]+/)
  return words.some((word) =>
    [name, short].some((one) => word === one || word.startsWith(`${one}/`)),
  )
}
