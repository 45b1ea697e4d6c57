import { dirname, sep } from 'node:path'
import { ancestors, isInside, type Resolver } from '@configurator/core'
import { ignoredBy } from './ignores.ts'
import { configOf } from './resolve-config.ts'
import { findSources } from './sources.ts'

/**
 * Whether ESLint, on its way down from `cwd`, would stop short of a directory that has a config of
 * its own. Such a config is never loaded: a template's or a fixture's need not work where it lies.
 */
export function isBehindIgnore(resolver: Resolver, cwd: string, dir: string): Promise<boolean> {
  return resolver.memo(`eslint:behind\0${cwd}\0${dir}`, async () => {
    if (dir === cwd || !isInside(cwd, dir)) return false
    if (await isBehindIgnore(resolver, cwd, dirname(dir))) return true
    const outer = findSources(resolver, dirname(dir))
    if (!outer || findSources(resolver, dir)?.dir === outer.dir) return false
    const configs = (await configOf(resolver, outer)).map(({ config }) => config)
    return [...ancestors(dir)].some((one) => ignoredBy(configs, one + sep))
  })
}
