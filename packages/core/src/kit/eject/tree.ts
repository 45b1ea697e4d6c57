import { join } from 'node:path'
import { ignorePatterns, rebase, type IgnoreSource } from '../../ignore/ignore-rules.ts'
import { isInside, posixRelative } from '../../files/paths.ts'
import { isRepository } from '../../ignore/repository.ts'
import type { Resolver } from '../../layers/resolver.ts'
import { findBelow, isInTree } from '../../ignore/walk.ts'

/** Every entry beneath `dir` that git sees, and the outermost of those that it does not. */
export function* entriesBelow(
  resolver: Resolver,
  dir: string,
): Generator<{ path: string; isDirectory: boolean }> {
  const { files } = resolver
  for (const name of files.list(dir) ?? []) {
    const path = join(dir, name)
    if (['node_modules', '.git', '.configurator'].includes(name)) continue
    const isDirectory = files.kind(path) === 'directory'
    yield { path, isDirectory }
    const isEntered = isDirectory && files.realpath(path) === join(files.realpath(dir) ?? dir, name)
    if (isEntered && isInTree(resolver, path)) yield* entriesBelow(resolver, path)
  }
}

/** The ignore files that git reads for anything beneath `dir`, lowest first, then the other repositories there. */
export function gitSourcesBelow(resolver: Resolver, dir: string): IgnoreSource[] {
  const found = findBelow(resolver, dir, ['.gitignore', '.git'])
  const others = found.filter((one) => isRepository(resolver.files, one))
  const dirs = [dir, ...found.filter((one) => !others.includes(one))]
  return [
    ...new Set(dirs.flatMap((one) => resolver.gitIgnoreSources(one))),
    ...others
      .filter((one) => !resolver.gitIgnoreOf(one, true))
      .map((one) => ({
        file: join(one, '.git'),
        baseDir: dir,
        text: `/${posixRelative(dir, one).replace(/[\\*?[\]]/g, '\\$&')}/`,
      })),
  ]
}

/** The patterns of an ignore file as they would be written in `dir`, above it or beneath it. */
export function patternsFrom(dir: string, { text, baseDir }: IgnoreSource): string[] {
  if (isInside(dir, baseDir))
    return ignorePatterns(text).map((pattern) => rebase(pattern, posixRelative(dir, baseDir)))
  return ignorePatterns(text).flatMap((pattern) => {
    const negation = pattern.startsWith('!') ? '!' : ''
    const body = pattern.slice(negation.length)
    const path = body.slice(0, -1).includes('/') ? body.replace(/^\//, '') : `**/${body}`
    if (path.startsWith('**/')) return pattern
    const segments = path.split('/')
    for (const name of posixRelative(baseDir, dir).split('/')) {
      if (segments[0] === '**') break
      if (![name, '*'].includes(segments.shift() ?? '')) return []
    }
    return segments.join('') === '' ? [] : `${negation}/${segments.join('/')}`
  })
}
