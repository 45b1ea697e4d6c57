import { isPathSpecifier, isRecord, splitSpecifier } from '@configurator/core'
import { fullName } from '../modules/names.ts'

/** A module that an eslintrc names. */
export interface Named {
  readonly written: string
  readonly specifier: string
  /** Whether ESLint takes a path in its place. */
  readonly role: 'config' | 'parser' | 'other'
}

const strings = (value: unknown): string[] =>
  [value].flat(2).filter((one) => typeof one === 'string')

/** The names in an eslintrc's data and its overrides. Nothing is resolved. */
export function namesIn(data: unknown): Named[] {
  if (!isRecord(data)) return []
  const named =
    (role: Named['role'], specifierOf = (name: string): string => name) =>
    (written: string): Named => ({ written, role, specifier: specifierOf(written) })
  const plugin = named('other', (name) => fullName(name, 'plugin'))
  const extended = strings(data.extends).filter((name) => !name.startsWith('eslint:'))
  const ofPlugins = extended.flatMap((name) => /^plugin:(.+)\/[^/]+$/.exec(name)?.[1] ?? [])
  const { parser, babelOptions } = isRecord(data.parserOptions) ? data.parserOptions : {}
  const { presets, plugins } = isRecord(babelOptions) ? babelOptions : {}
  const inOptions = [isRecord(parser) ? Object.values(parser) : parser, presets, plugins]
  return [
    ...extended.filter((name) => !name.startsWith('plugin:')).map(named('config', configSpecifier)),
    ...[...strings(data.plugins), ...ofPlugins].map(plugin),
    ...strings(data.parser).map(named('parser')),
    ...inOptions.flatMap(strings).map(named('other')),
    ...[data.overrides].flat().flatMap(namesIn),
  ]
}

function configSpecifier(name: string): string {
  if (isPathSpecifier(name)) return name
  return name.startsWith('.') ? `./${name}` : fullName(name, 'config')
}

export function packagesIn(data: unknown): string[] {
  return namesIn(data)
    .filter(({ specifier }) => !isPathSpecifier(specifier))
    .map(({ specifier }) => splitSpecifier(specifier).name)
}
