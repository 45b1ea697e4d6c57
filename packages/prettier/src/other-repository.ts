import { dirname, join } from 'node:path'
import {
  ancestorsInRepository,
  isInside,
  repositoryOf,
  type IgnoreMatch,
  type Resolver,
} from '@configurator/core'
import { configsIn, isBarePointer } from './config/search.ts'

/**
 * Why a file is left alone, if it lies in a submodule, clone or work tree inside a project. From
 * outside, such a repository is formatted only if it is named, and by a configuration of its own.
 * @param named the paths on the command line. Without them, the file itself was asked for.
 * @throws what `Resolver.layersOf` throws
 */
export function inOtherRepository(
  resolver: Resolver,
  file: string,
  cwd: string | undefined,
  named: readonly string[] = [file],
): IgnoreMatch | undefined {
  const { files } = resolver
  const dir = dirname(file)
  const root = resolver.memo(`prettier\0repository\0${dir}`, () => repositoryOf(files, dir))
  if (root === undefined || (cwd !== undefined && (cwd === root || !isInside(cwd, root))))
    return undefined
  if (!isInProject(resolver, root, cwd)) return undefined
  const isConfigured = (): boolean =>
    Boolean(resolver.layersOf(file, 'prettier')?.presets.length) ||
    [...ancestorsInRepository(files, dir)].some((one) =>
      configsIn(resolver, one).some((config) => !isBarePointer(resolver, config)),
    )
  if (named.some((path) => isInside(root, path)) && isConfigured()) return undefined
  return { source: join(root, '.git'), pattern: 'another repository' }
}

/** A repository that merely lies beneath some package.json is none of our business. */
function isInProject(resolver: Resolver, root: string, cwd: string | undefined): boolean {
  const outer = repositoryOf(resolver.files, dirname(root))
  if (outer === root || (outer === undefined && cwd === undefined)) return false
  return [cwd ?? outer, dirname(root)].some((dir) => {
    try {
      return dir !== undefined && resolver.projectOf(join(dir, 'package.json')) !== undefined
    } catch {
      // What is broken out there is reported for the files that it governs.
      return false
    }
  })
}
