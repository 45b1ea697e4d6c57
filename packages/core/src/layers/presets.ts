import { join, resolve } from 'node:path'
import { ConfiguratorError } from '../errors/errors.ts'
import { LIMITS } from '../errors/limits.ts'
import type { Files } from '../files/files.ts'
import { locatePreset } from './locate-preset.ts'
import { checkContents } from './preset-contents.ts'
import { readPresetSettings } from './preset-settings.ts'
import type { Preset } from './preset.ts'

/**
 * Presets and all that they extend, lowest layer first. One that is reached twice keeps its first
 * place. No code of a preset is run.
 * @param isNamedForTool whether the specifiers stand under the tool's own key
 * @throws `EXTENDS_CYCLE`, `EXTENDS_TOO_DEEP`, `PRESET_INVALID`, and what `locatePreset` and
 * `checkContents` throw
 */
export function expandPresets(
  files: Files,
  specifiers: readonly string[],
  namedBy: string,
  tool: string,
  isNamedForTool = false,
): Preset[] {
  const layers = new Map<string, Preset>()

  function visit(specifier: string, file: string, baseDir: string, chain: readonly Preset[]): void {
    const preset = locatePreset(files, specifier, file, baseDir, {
      tool: tool.toLowerCase(),
      isNamedForTool: isNamedForTool && chain.length === 0,
    })
    if (preset.isForeign) {
      const id = `${preset.entry ?? preset.dir}#${preset.configName}`
      layers.set(id, layers.get(id) ?? preset)
      return
    }
    if (layers.has(preset.dir)) return
    const path = [...chain, preset]
    checkExtendsChain(
      path.map(({ dir, name }) => ({ id: dir, name })),
      file,
    )
    const settings = join(preset.dir, 'preset.json')
    const { extends: parents, adapters } = readPresetSettings(files, settings)
    checkContents(files, preset, tool, parents.length + adapters.length > 0)
    for (const parent of parents) visit(parent, settings, preset.root, path)
    layers.set(preset.dir, preset)
  }

  for (const specifier of specifiers) visit(specifier, namedBy, resolve(namedBy, '..'), [])
  return [...layers.values()]
}

/**
 * Checks the newest link of any chain of `extends`, which `file` names.
 * @throws `EXTENDS_CYCLE`, `EXTENDS_TOO_DEEP`
 */
export function checkExtendsChain(
  chain: readonly { id: string; name: string }[],
  file: string,
): void {
  const start = chain.findIndex(({ id }) => id === chain.at(-1)?.id)
  if (start < chain.length - 1) {
    const cycle = chain.slice(start).map(({ name }) => name)
    throw new ConfiguratorError(
      'EXTENDS_CYCLE',
      `"extends" goes in a cycle: ${cycle.join(' -> ')}.`,
      {
        file,
        fix: 'Remove one of these links.',
      },
    )
  }
  if (chain.length - 1 > LIMITS.extendsDepth) {
    const problem = `"extends" goes over the limit of ${LIMITS.extendsDepth} levels.`
    throw new ConfiguratorError('EXTENDS_TOO_DEEP', problem, { file, fix: 'Shorten the chain.' })
  }
}
