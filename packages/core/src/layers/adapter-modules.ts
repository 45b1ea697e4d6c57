import { join } from 'node:path'
import type { Adapter } from '../adapter/adapter.ts'
import { ConfiguratorError, isConfiguratorError } from '../errors/errors.ts'
import { lineOfKey } from '../files/lines.ts'
import { resolveModule } from '../packages/resolve-module.ts'
import { isPathSpecifier } from '../packages/specifier.ts'
import { readPresetSettings } from './preset-settings.ts'
import type { Preset } from './preset.ts'
import { expandPresets } from './presets.ts'
import type { Project, Resolver } from './resolver.ts'

/**
 * The files of the adapters that a project's presets name, under any key of its field. Nothing is run.
 * @throws `ADAPTER_NOT_INSTALLED`
 */
export function adapterModulesOf(resolver: Resolver, project: Project): readonly string[] {
  return resolver.memo(`adapters\0${project.dir}`, () => [
    ...new Set(presetsOf(resolver, project).flatMap((preset) => namedBy(resolver, preset))),
  ])
}

/** A preset that cannot be found is reported by each tool that it is for. */
export function presetsOf({ files }: Resolver, { field, manifest }: Project): Preset[] {
  return [...field].flatMap(([key, specifiers]) => {
    try {
      return expandPresets(files, specifiers, manifest, key, key !== 'default')
    } catch (error) {
      if (isConfiguratorError(error)) return []
      throw error
    }
  })
}

function namedBy({ files }: Resolver, { dir, root, isForeign }: Preset): string[] {
  if (isForeign) return []
  const file = join(dir, 'preset.json')
  return readPresetSettings(files, file).adapters.map((specifier) => {
    // A path starts at the preset, as in `extends`, or else beside preset.json.
    const found =
      resolveModule(files, specifier, join(root, 'package.json'), 'import') ??
      resolveModule(files, specifier, file, 'import')
    if (found !== undefined) return found
    throw new ConfiguratorError(
      'ADAPTER_NOT_INSTALLED',
      `The adapter "${specifier}" is not installed.`,
      {
        file,
        line: lineOfKey(files.text(file), 'adapters'),
        fix: isPathSpecifier(specifier)
          ? 'Correct the path, which starts at the directory that holds config/.'
          : `Add "${specifier}" to this preset's dependencies, and install them.`,
      },
    )
  })
}

/**
 * The adapter among a module's exports.
 * @throws `ADAPTER_INVALID`
 */
export function checkAdapter(exports: unknown, file: string): Adapter {
  type Exports = { adapter?: Partial<Adapter>; default?: Exports } | undefined
  const adapter = (exports as Exports)?.adapter ?? (exports as Exports)?.default?.adapter
  const expected = {
    tool: 'string',
    title: 'string',
    fixRank: 'number',
    run: 'function',
    check: 'function',
  }
  const typeOf = (key: string): string => typeof Reflect.get(adapter ?? {}, key)
  const lacking = Object.entries(expected).filter(([key, type]) => typeOf(key) !== type)
  if (lacking.length === 0) return adapter as Adapter
  const problem = adapter
    ? `This adapter lacks ${lacking.map(([key]) => key).join(', ')}.`
    : 'This module exports no `adapter`.'
  throw new ConfiguratorError('ADAPTER_INVALID', problem, {
    file,
    fix: 'Export `adapter`, as `defineAdapter` from @configurator/core/kit makes it.',
  })
}
