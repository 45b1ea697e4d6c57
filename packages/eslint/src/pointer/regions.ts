import { dirname } from 'node:path'
import {
  findBelow,
  findPackage,
  isConfiguratorError,
  isInside,
  type Resolver,
} from '@configurator/core'
import { isInTree } from '@configurator/core/kit'
import { ESLINTRC_NAMES, FLAT_NAMES } from '../file-names.ts'
import { flatBlocks } from '../flat.ts'
import { resolveConfig } from '../resolve-config.ts'
import { findSources, type Sources } from '../sources.ts'
import type { FlatConfig } from '../types.ts'
import { isCoveredBy } from '../walk.ts'

/** A directory beneath a pointer at which the configuration changes. */
export interface Region {
  readonly dir: string
  readonly sources: Sources | undefined
  readonly configs: readonly FlatConfig[]
  /** Kept until a file of the region is linted: one broken package must not stop the others. */
  readonly error?: Error
}

/**
 * Stock ESLint asks a pointer once, for the whole tree beneath it, so the nested packages and
 * eslintrc files have to be found beforehand. The pointer's own region comes first.
 */
export async function findRegions(
  resolver: Resolver,
  pointer: string,
  overrides: unknown[],
): Promise<Region[]> {
  const { files } = resolver
  const top = dirname(pointer)
  // ESLint 10 goes to a nested flat config by itself. ESLint 9 looks only from the working directory.
  const asksNearest = parseInt(findPackage(files, 'eslint', top)?.manifest.version ?? '10') >= 10
  const project = resolver.projectOf(pointer)

  async function configsOf(sources: Sources | undefined): Promise<FlatConfig[]> {
    if (!sources)
      return (await flatBlocks(files, overrides, pointer, top)).flatMap(({ flat }) => flat ?? [])
    const hasNearer = sources.flat !== undefined && !isInside(dirname(sources.flat), top)
    const entries =
      sources.project === project && !hasNearer
        ? await resolveConfig(resolver, { ...sources, flat: pointer }, overrides)
        : await resolveConfig(resolver, sources)
    return entries.map(({ config }) => config)
  }

  const own = findSources(resolver, top)
  const regions: Region[] = [{ dir: top, sources: own, configs: await configsOf(own) }]
  const passed: string[] = []
  const names = ['package.json', ...ESLINTRC_NAMES, ...FLAT_NAMES]
  for (const dir of findBelow(resolver, top, names, isInTree)) {
    if (asksNearest && files.find(dir, FLAT_NAMES).length > 0) passed.push(dir)
    if (passed.some((parent) => isInside(parent, dir))) continue
    const outer = regionOf(regions, dir)
    if (isCoveredBy(resolver, outer?.configs ?? [], dir)) continue
    try {
      const sources = findSources(resolver, dir)
      if (outer?.error === undefined && sources?.dir === outer?.sources?.dir) continue
      regions.push({ dir, sources, configs: await configsOf(sources) })
    } catch (error) {
      if (!isConfiguratorError(error)) throw error
      regions.push({ dir, sources: undefined, configs: [], error })
    }
  }
  return regions
}

/** Parents come before their children, so the last region that holds a directory is the nearest. */
export function regionOf(regions: readonly Region[], dir: string): Region | undefined {
  return regions.findLast((region) => isInside(region.dir, dir))
}
