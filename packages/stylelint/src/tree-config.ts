import { sep } from 'node:path'
import {
  gitSourcesBelow,
  isInside,
  patternsFrom,
  posixRelative,
  type Resolver,
} from '@configurator/core'
import { movePath, type Config, type Setup } from '@configurator/core/kit'
import { relocate } from './layers.ts'

/** A pattern in the syntax of .gitignore as globs: for what it names, and for what lies beneath that. */
function globsOf(pattern: string): string[] {
  const [, negation = '', body = '', slash] = /^(!?)(.*?)(\/)?$/.exec(pattern) ?? []
  const glob = negation + (body.includes('/') ? body.replace(/^\//, '') : `**/${body}`)
  return slash ? [`${glob}/**`] : [glob, `${glob}/**`]
}

/** Globs for the files of a directory, less those of others in it. Stylelint cannot negate a glob here. */
function globsWithin(dir: string, except: readonly string[]): string[] {
  // Stylelint takes a backslash for a separator, so a class has to do the escaping.
  const plain = (path: string): string =>
    path.replaceAll(sep, '/').replace(/[*?[\]{}()|+@]/g, '[$&]')
  const others = except.map((one) => `(?!${plain(posixRelative(dir, one))}/)`).join('')
  // Stylelint compares drive letters by case, and VS Code writes them small.
  const spellings = new Set([
    dir.replace(/^[A-Z]:/, (drive) => drive.toLowerCase()),
    dir.replace(/^[a-z]:/, (drive) => drive.toUpperCase()),
  ])
  return [...spellings].flatMap((one) =>
    ['*', '*/**'].map((rest) => `${plain(one)}/${others}${rest}`),
  )
}

/** One config for all that lies beneath `dir`, as the stock command and a pointer can give no more. */
export function treeConfig(resolver: Resolver, dir: string, all: readonly Setup[]): Config {
  const nearest = all.findLast((setup) => isInside(setup.dir, dir))
  const setups = all.filter((setup) => setup === nearest || isInside(dir, setup.dir))
  const ignoreFiles = gitSourcesBelow(resolver, dir)
    .flatMap((source) => patternsFrom(dir, source))
    .flatMap(globsOf)

  const overrides = setups.map((setup) => {
    const path = movePath(setup.dir, dir)
    const { ignoreFiles: own = [], ...config } = relocate(setup.config, {
      module: (one) => one,
      path,
    })
    ignoreFiles.unshift(...setup.ignores.flatMap(globsOf).map(path), ...(own as string[]))
    const inner = setups.filter((other) => other !== setup && isInside(setup.dir, other.dir))
    return {
      files: globsWithin(
        setup.dir,
        inner.map((one) => one.dir),
      ),
      extends: [config],
    }
  })
  const [only, ...others] = overrides
  const config = only && nearest && others.length === 0 ? only.extends[0] : { overrides }
  return { rules: {}, ...config, ignoreFiles }
}
