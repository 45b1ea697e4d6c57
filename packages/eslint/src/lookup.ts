import { basename, dirname, join, sep } from 'node:path'
import { findBelow, isConfiguratorError, type Resolver } from '@configurator/core'
import { isBehindIgnore } from '@configurator/core/kit'
import { FLAT_NAMES } from './file-names.ts'
import type { Lookup } from './lookup-types.ts'
import { nameFor } from './marks.ts'
import { unifyPlugins } from './plugins.ts'
import { configOf } from './resolve-config.ts'
import { findEslintrc, findSources, type Sources } from './sources.ts'
import { walker } from './walker.ts'

/** The look-up that honours the field. `resolverFor` gives the resolver to use for a directory. */
export function createLookup(resolverFor: (dir: string) => Resolver): Lookup {
  return {
    async locate(dir, cwd, stock) {
      const resolver = resolverFor(dir)
      const sources = await sourcesFrom(resolver, cwd, dir)
      if (sources) {
        // Never a flat config's own path: a package with `false` may need that one as it is.
        const configFilePath =
          findEslintrc(resolver.files, sources.dir) ?? join(sources.dir, 'package.json')
        return { configFilePath, basePath: sources.project.dir }
      }
      const location = await stock()
      if (location.configFilePath !== undefined || !hasProjects(resolverFor(cwd), cwd, dir))
        return location
      return { configFilePath: join(dir, 'package.json'), basePath: dir }
    },

    async load({ configFilePath, basePath }, above) {
      if (configFilePath === undefined || FLAT_NAMES.includes(basename(configFilePath)))
        return undefined
      const resolver = resolverFor(dirname(configFilePath))
      const sources = findSources(resolver, dirname(configFilePath))
      if (!sources) return [{ name: nameFor(basePath), ignores: [(path) => !path.endsWith(sep)] }]
      const entries = await configOf(resolver, sources)
      return unifyPlugins(entries, above).map(({ config }) => config)
    },

    readsIgnoreFile(dir) {
      try {
        const sources = findSources(resolverFor(dir), dir)
        return sources?.project.dir === dir && sources.flat === undefined
      } catch (error) {
        // A broken field is reported by the request that needs it, and not by a constructor.
        if (isConfiguratorError(error)) return true
        throw error
      }
    },
  }
}

/**
 * A named file may lie in an ignored template, whose package.json does not parse. The layers above
 * then answer for it, and ignore it.
 */
async function sourcesFrom(
  resolver: Resolver,
  cwd: string,
  dir: string,
): Promise<Sources | undefined> {
  try {
    return findSources(resolver, dir)
  } catch (error) {
    if (!isConfiguratorError(error) || !(await isBehindIgnore(resolver, walker, cwd, dir)))
      throw error
    return sourcesFrom(resolver, cwd, dirname(dir))
  }
}

/**
 * ESLint gives up at the first directory that has no config. In a monorepo where some packages
 * have one, the files of such a directory are skipped instead.
 */
function hasProjects(resolver: Resolver, cwd: string, dir: string): boolean {
  if (dir !== cwd && findSources(resolver, cwd)) return true
  return resolver.memo(`eslint:projects\0${cwd}`, () =>
    findBelow(resolver, cwd, ['package.json']).some((below) => findSources(resolver, below)),
  )
}
