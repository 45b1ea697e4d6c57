import { dirname, sep } from 'node:path'
import { ancestors, covers, type Resolver } from '@configurator/core'
import { ignoredBy } from './ignores.ts'
import { configOf } from './resolve-config.ts'
import { findSources, isConfigured } from './sources.ts'
import type { FlatConfig } from './types.ts'

/**
 * Whether ESLint, coming from the parent of `dir`, would lint nothing in it.
 * @throws what `resolveConfig` throws
 */
export async function ignoresDirectory(
  resolver: Resolver,
  dir: string,
): Promise<boolean | undefined> {
  const outer = findSources(resolver, dirname(dir))
  if (!outer && !isConfigured(resolver, dir)) return undefined
  const entries = outer
    ? await configOf(resolver, outer)
    : ((await (await import('./layers/layered.ts')).layeredFor(resolver, dirname(dir)))?.entries ??
      [])
  return isCoveredBy(
    resolver,
    entries.map(({ config }) => config),
    dir,
  )
}

export function isCoveredBy(
  { files }: Resolver,
  configs: readonly FlatConfig[],
  dir: string,
): boolean {
  const ignores = (path: string, isDirectory: boolean): boolean =>
    ignoredBy(configs, isDirectory ? path + sep : path) !== undefined
  return (
    [...ancestors(dirname(dir))].some((one) => ignores(one, true)) || covers(files, dir, ignores)
  )
}
