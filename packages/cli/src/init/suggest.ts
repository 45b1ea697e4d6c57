import { findBelow, findPackage, readManifest, type Resolver } from '@configurator/core'
import { selectFiles } from '../check/select-files.ts'
import { SHIPPED } from '../pipeline/plan/shipped-presets.ts'

export interface Suggestion {
  /** The shipped presets, the best first. */
  readonly presets: readonly [string, ...string[]]
  readonly reason: string
  /** The preset that a dependency suggests, whatever is installed. */
  readonly suited: { readonly preset: string; readonly sign: string } | undefined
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
  // One that the user has added alone is the one that was meant, be it a team's own.
  const added = Object.keys(readManifest(resolver.files, dir)?.devDependencies ?? {}).filter(
    (name) => {
      const { keywords, standalone } = findPackage(resolver.files, name, dir)?.manifest ?? {}
      return Boolean(standalone) && [keywords].flat().includes('configurator-preset')
    },
  )
  const [only] = added.length === 1 ? added : []
  const suited = SHIPPED.filter(({ signs }) => signs.length === 0 || signs.some(shows))
  const [best] = suited
  const sign = best?.signs.find(shows)
  const first = only ?? best?.name ?? '@configurator/preset-standard'
  const others = new Set([...suited, ...SHIPPED].map(({ name }) => name))
  return {
    presets: [first, ...[...others].filter((name) => name !== first)],
    reason: only ? 'it is installed' : `the project uses ${sign ?? 'neither react nor typescript'}`,
    suited: best && sign ? { preset: best.name, sign } : undefined,
  }
}
