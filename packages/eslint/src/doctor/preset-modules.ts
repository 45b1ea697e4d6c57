import { basename } from 'node:path'
import {
  isInside,
  packageOf,
  posixRelative,
  readManifest,
  splitSpecifier,
  type Manifest,
  type Preset,
  type Reference,
  type Resolver,
} from '@configurator/core'
import { expandEslintrc } from '../eslintrc/expand.ts'
import { readEslintrc } from '../eslintrc/read.ts'
import { FLAT_NAMES } from '../file-names.ts'
import { foreignBlocks } from '../published/blocks.ts'
import { Modules, type Chain } from '../modules/modules.ts'
import { findPresetConfig, type Sources } from '../sources.ts'

class RecordedModules extends Modules {
  readonly resolved: { specifier: string; chain: Chain; file: string }[] = []

  override resolve(specifier: string, chain: Chain, what: string): string {
    const file = super.resolve(specifier, chain, what)
    this.resolved.push({ specifier, chain, file })
    return file
  }
}

/**
 * Loads every plugin and parser that a preset's eslintrc names, which a run does only on demand,
 * and adds to `references` those that the preset has to supply.
 * @throws `MODULE_NOT_FOUND`, `MODULE_FAILED`, and the reader's errors
 */
export async function loadPresetModules(
  resolver: Resolver,
  sources: Sources,
  preset: Preset,
  references: Reference[],
): Promise<void> {
  const { files } = resolver
  const modules = new RecordedModules(resolver, sources)
  for (const layer of sources.presets) {
    if (layer.isForeign) await foreignBlocks(layer, modules)
    const file = layer.isForeign ? undefined : findPresetConfig(files, layer)
    if (file === undefined || FLAT_NAMES.includes(basename(file))) continue
    await expandEslintrc(await readEslintrc(files, file), file, sources.project.dir, modules)
  }

  const root = packageOf(files, preset.dir)?.dir ?? preset.root
  const isOwn = (file: string): boolean =>
    isInside(root, file) && !posixRelative(root, file).includes('node_modules/')
  const lower = sources.presets
    .filter(({ dir }) => !isOwn(dir))
    .map((layer) => readManifest(files, layer.root))
  for (const { specifier, chain, file } of modules.resolved) {
    const namedBy = chain.find(isOwn)
    if (namedBy === undefined) continue
    // A shared config brings its dependencies, but leaves its peers to the preset.
    const shared = chain.filter((link) => !isOwn(link)).map((link) => packageOf(files, link))
    const { name } = splitSpecifier(specifier)
    const supplies = (manifest: Manifest | undefined): boolean =>
      manifest?.name === name || manifest?.dependencies?.[name] !== undefined
    if (![...lower, ...shared.map((found) => found?.manifest)].some(supplies))
      references.push({ namedBy, specifier, file })
  }

  const plugins = [...modules.plugins.values()].map(({ module }) => module)
  for (const module of [...plugins, ...modules.parsers]) {
    await module.prepare(true)
    module.load([])
  }
}
