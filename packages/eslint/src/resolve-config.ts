import { dirname, join, sep } from 'node:path'
import type { Resolver } from '@configurator/core'
import { inDirectory, isRepository, sharePresetsWithWorkers } from '@configurator/core/kit'
import type { Block } from './block.ts'
import { eslintrcKinds } from './eslintrc/kinds.ts'
import { translate } from './eslintrc/translate.ts'
import { ignoreBlocks } from './ignores.ts'
import { otherLanguages } from './languages.ts'
import { ownEslintrcBlocks, ownFlatBlocks } from './layers/own-blocks.ts'
import { presetBlocks, presetMajor } from './layers/preset-blocks.ts'
import { isGenerated, nameFor } from './marks.ts'
import { Modules } from './modules/modules.ts'
import { servePresetDependencies } from './modules/preset-dependencies.ts'
import { fitPresetRules } from './preset-rules.ts'
import type { Sources } from './sources.ts'
import { declaredMajor } from './tool.ts'
import type { Entry } from './types.ts'

/** ESLint 8 skipped these by itself. */
const DOTFILES = '.*\n!.eslintrc.*'

/**
 * The flat config for a directory, lowest layer first, with every glob anchored by `basePath`.
 * Every route to ESLint goes through here. A pointer that is being evaluated passes its
 * `overrides`, as it cannot be imported from within itself.
 * @throws `CONFIG_INVALID`, `MODULE_NOT_FOUND`, `MODULE_FAILED`, and the reader's errors
 */
export async function resolveConfig(
  resolver: Resolver,
  sources: Sources,
  overrides?: unknown[],
): Promise<Entry[]> {
  const { project, presets, flat, dir } = sources
  sharePresetsWithWorkers(resolver, project, 'prettier')
  const modules = new Modules(resolver, sources)
  servePresetDependencies(resolver.files, sources)
  const root = flat === undefined ? project.dir : dirname(flat)

  const { blocks: own, readsEslintrc } = await ownFlatBlocks(resolver, sources, modules, overrides)
  // `[...(await configure(import.meta)), more]` holds every layer already.
  if (own[0]?.source === flat && own.some((block) => isGenerated(block.flat)))
    return translate(own, modules, root)

  const blocks: Block[] = []
  for (const preset of presets)
    blocks.push(...(await inDirectory(project.dir, () => presetBlocks(resolver, preset, modules))))

  const isOwnOld = sources.eslintrcs.length > 0 && declaredMajor(resolver, dir) < 9
  const eslintrcs = readsEslintrc ? await ownEslintrcBlocks(sources, modules, isOwnOld) : []
  const kinds = await eslintrcKinds(resolver.files, [...blocks, ...eslintrcs])
  let layers = [...kinds, ...blocks, ...eslintrcs]
  if (layers.some(({ isOld }) => isOld)) {
    const compat = await import('./compat/blocks.ts')
    layers = compat.adaptBlocks(resolver, modules, [...kinds, ...blocks], eslintrcs)
    if (isOwnOld || presets.some((preset) => presetMajor(resolver, preset) < 9))
      layers.unshift(...ignoreBlocks(DOTFILES, project.manifest, project.dir))
  }
  const entries = await translate([...layers, ...own], modules, root)
  // A shared config that the project extends as well is the project's choice.
  const presetSources = new Set(blocks.map(({ source }) => source))
  for (const { source } of [...eslintrcs, ...own]) presetSources.delete(source)
  const isPreset = ({ source }: Entry): boolean => presetSources.has(source)
  const fitted = fitPresetRules(resolver, dir, entries, isPreset)
  servePresetDependencies(resolver.files, sources, fitted)
  return [...fitted, ...otherLanguages(fitted), gitIgnores(resolver, project.dir)]
}

/** `resolveConfig`, worked out once for each resolver. */
export function configOf(resolver: Resolver, sources: Sources): Promise<Entry[]> {
  return resolver.memo(`eslint:config\0${sources.dir}`, () => resolveConfig(resolver, sources))
}

/** Last, so that no layer's `!pattern` brings back what git ignores, or another repository. */
function gitIgnores(resolver: Resolver, dir: string): Entry {
  const source = join(dir, '.gitignore')
  // ESLint marks a directory with a trailing separator.
  const ignored = (path: string): boolean => {
    const { files } = resolver
    const isDirectory = path.endsWith(sep)
    const entry = isDirectory ? path.slice(0, -1) : path
    if (resolver.gitIgnoreOf(entry, isDirectory)) return true
    // ESLint would stop at the first name that it cannot open.
    if (entry.includes('\uFFFD') && !files.kind(entry)) {
      resolver.warn(`Not linted, as the name is not UTF-8: ${entry}.`)
      return true
    }
    return isDirectory && isRepository(files, entry)
  }
  return { source, config: { name: nameFor(source), basePath: dir, ignores: [ignored] } }
}
