import { ConfiguratorError, findBelow, readManifest, type Resolver } from '@configurator/core'
import { selectFiles } from '../check/select-files.ts'

interface Shipped {
  readonly name: string
  /** A dependency that speaks for it. */
  readonly signs: readonly string[]
  /** The packages whose whole job it takes over. */
  readonly replaces: readonly string[]
}

const STANDARD = [
  'standard',
  'eslint-config-standard',
  'eslint-config-standard-jsx',
  'neostandard',
  'snazzy',
]

/** The first whose sign the project shows is suggested, and else the last. */
const SHIPPED: readonly Shipped[] = [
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

export interface Suggestion {
  /** The shipped presets, the best first. */
  readonly presets: readonly [string, ...string[]]
  readonly reason: string
}

/** From the dependencies of the package in `dir`, and of those beneath it if it is a workspace. */
export function suggestPreset(resolver: Resolver, dir: string, isWorkspace: boolean): Suggestion {
  const dirs = [dir, ...(isWorkspace ? findBelow(resolver, dir, ['package.json']) : [])]
  const names = dirs.flatMap((one) => {
    const { dependencies, devDependencies, peerDependencies } =
      readManifest(resolver.files, one) ?? {}
    return Object.keys({ ...dependencies, ...devDependencies, ...peerDependencies })
  })
  const isTyped = (): boolean =>
    selectFiles(resolver, dir, []).files.some((file) => /(?<!\.d)\.(?:[cm]?ts|tsx)$/.test(file))
  const shows = (sign: string): boolean =>
    names.includes(sign) || (sign === 'typescript' && isTyped())
  const best = SHIPPED.find(({ signs }) => signs.some(shows))
  const first = best?.name ?? '@configurator/preset-standard'
  return {
    presets: [first, ...SHIPPED.map(({ name }) => name).filter((name) => name !== first)],
    reason: `the project uses ${best?.signs.find(shows) ?? 'neither react nor typescript'}`,
  }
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
