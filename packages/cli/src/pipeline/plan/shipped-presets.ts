import { ConfiguratorError } from '@configurator/core'

interface Shipped {
  readonly name: string
  /** The dependencies that suggest this preset. */
  readonly signs: readonly string[]
  /** The packages whose whole job it takes over. */
  readonly replaces: readonly string[]
  /** The tools that it does not configure, so that editors need nothing for them. */
  readonly lacks?: readonly string[]
}

const STANDARD = [
  'standard',
  'eslint-config-standard',
  'eslint-config-standard-jsx',
  'neostandard',
  'snazzy',
]

/** `init` suggests the first for which the project has one of the `signs`, and else the last. */
export const SHIPPED: readonly Shipped[] = [
  {
    name: '@configurator/preset-oxc',
    signs: ['oxlint'],
    replaces: STANDARD,
    lacks: ['eslint', 'prettier'],
  },
  {
    name: '@configurator/preset-react',
    signs: ['react', 'react-scripts'],
    replaces: ['eslint-config-react-app'],
  },
  {
    name: '@configurator/preset-typescript',
    signs: ['typescript'],
    replaces: [...STANDARD, 'ts-standard', 'typescript-eslint'],
  },
  { name: '@configurator/preset-standard', signs: [], replaces: STANDARD },
]

export function lacks(preset: string, tool: string): boolean {
  return SHIPPED.some((one) => one.name === preset && one.lacks?.includes(tool))
}

export function replacedBy(presets: readonly string[]): string[] {
  return SHIPPED.filter(({ name }) => presets.includes(name)).flatMap(({ replaces }) => replaces)
}

/**
 * `react` and `typescript` are packages, but no presets. (`standard` is both.)
 * @throws `ARGUMENTS_INVALID`
 */
export function refuseShorthand(operand: string): void {
  const meant = SHIPPED.find(
    ({ name, signs }) => signs[0] === operand || name.endsWith(`/${operand}`),
  )
  if (!meant) return
  throw new ConfiguratorError('ARGUMENTS_INVALID', `"${operand}" is not a preset.`, {
    fix: `Did you mean "${meant.name}"?`,
  })
}
