import {
  closest,
  ConfiguratorError,
  moduleFailed,
  notAConfig,
  type Files,
  type Preset,
} from '@configurator/core'
import { importEslintrc, readEslintrc } from '../eslintrc/read.ts'
import { withTypeScriptOf } from '../modules/typescript.ts'
import { configNames, findExport, isConfig, pluginExports, type Export } from './exports.ts'

export interface Published {
  /** The config, in either format. */
  readonly data: unknown
  /** The exports that it is made of. */
  readonly parts: readonly Export[]
}

/**
 * The config that a package in the field stands for.
 * @param file its module, or another build of it
 * @throws `PRESET_HAS_NO_CONFIG`, `MODULE_FAILED`, and the reader's errors
 */
export async function loadPublished(
  files: Files,
  preset: Preset,
  file: string,
): Promise<Published> {
  const namespace = /\.[cm]?js$/.test(file)
    ? await importEslintrc(files, file)
    : { default: await readEslintrc(files, file) }
  const found = findExport(namespace, preset.configName)
  if (!found) throw noSuchConfig(preset, file, configNames(namespace))

  const { value } = found
  let data: unknown
  try {
    data = await withTypeScriptOf(files, [file], async () =>
      typeof value === 'function' ? (value as () => unknown)() : value,
    )
  } catch (cause) {
    if (typeof value !== 'function') throw moduleFailed(file, cause)
    throw needsArguments(preset, found, moduleFailed(file, cause).problem, cause)
  }
  if (!isConfig(data)) {
    if (typeof value !== 'function' || Array.isArray(data)) throw notAConfig(preset, 'ESLint')
    throw needsArguments(preset, found, 'Its function gave no config for ESLint.')
  }
  const plugins = pluginExports(namespace, data)
  return {
    data: plugins.length > 0 ? [...plugins.map((one) => one.value), data] : data,
    parts: [...plugins, found],
  }
}

const moduleOf = ({ name }: Preset): string => name.replace(/#.*/, '')

function noSuchConfig(preset: Preset, file: string, names: readonly string[]): ConfiguratorError {
  if (names.length === 0) return notAConfig(preset, 'ESLint')
  const wanted = preset.configName ?? 'recommended'
  const plain = (name: string): string => name.replace(/\W/g, '').toLowerCase()
  const guess =
    names.find((name) => plain(name) === plain(wanted)) ??
    closest(wanted, names) ??
    names.find((name) => name.includes(wanted)) ??
    names[0]
  return new ConfiguratorError(
    'PRESET_HAS_NO_CONFIG',
    `"${moduleOf(preset)}" has no config called "${wanted}". It has: ${names.join(', ')}.`,
    { file, fix: `Name one, or a list of them: "configurator": "${moduleOf(preset)}#${guess}"` },
  )
}

function needsArguments(
  preset: Preset,
  { path }: Export,
  reason: string,
  cause?: unknown,
): ConfiguratorError {
  const [first, ...rest] = path.filter((key, index) => key !== 'default' || index === 0)
  const binding = first === 'default' ? 'shared' : `{ ${first} as shared }`
  const callee = ['shared', ...rest].join('.')
  return new ConfiguratorError(
    'MODULE_FAILED',
    `"${preset.name}" was called with no arguments. ${reason}`,
    {
      file: preset.entry,
      fix: [
        "If it needs options, put this in a preset's config/eslint.config.mjs, and name that preset:",
        `  import ${binding} from '${moduleOf(preset)}'`,
        '',
        `  export default ${callee}({ /* its options */ })`,
      ].join('\n'),
      cause,
    },
  )
}
