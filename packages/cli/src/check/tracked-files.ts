import { lstatSync } from 'node:fs'
import { join } from 'node:path'
import { isInside, posixRelative, repositoryOf, type Resolver } from '@configurator/core'
import { groupBy } from '../group-by.ts'
import { spawnGit } from './run-git.ts'

/** More would risk the length that Windows allows a command line. */
const MAX_PATHSPECS = 50

/**
 * The files that git tracks at or beneath `paths`. It starts git only for a repository that holds
 * one of them, and gives none where git is absent, as nothing can be committed there.
 */
export function trackedFiles(resolver: Resolver, cwd: string, paths: readonly string[]): string[] {
  const { files } = resolver
  const own = repositoryOf(files, cwd)
  const byRepository = groupBy(paths, (path) => repositoryOf(files, join(path, '..')) ?? '')
  return [...byRepository].flatMap(([root, inside]) => {
    if (root === '') return []
    // A hook in a linked work tree exports GIT_DIR. Its GIT_INDEX_FILE is the commit being made.
    const dropped = ['GIT_DIR', 'GIT_WORK_TREE', ...(root === own ? [] : ['GIT_INDEX_FILE'])]
    const env = Object.fromEntries(
      Object.entries(process.env).filter(([name]) => !dropped.includes(name)),
    )
    const wanted =
      inside.length > MAX_PATHSPECS
        ? ['--ignored', '--exclude-standard']
        : ['--', ...inside.map((path) => posixRelative(root, path))]
    const args = ['--literal-pathspecs', 'ls-files', '-z', '--cached', ...wanted]
    const { status, stdout, stderr, error } = spawnGit(root, args, { env })
    if (error) return []
    if (status !== 0) {
      // A .git that only marks a project's root has no index, and is not worth a warning.
      if (files.kind(join(root, '.git', 'index')))
        resolver.warn(
          `git could not list the tracked files that it ignores: ${String(stderr).split('\n')[0]}`,
        )
      return []
    }
    return [...new Set(String(stdout).split('\0').slice(0, -1))]
      .map((name) => join(root, name))
      .filter((file) => inside.some((path) => isInside(path, file)) && isFile(file))
  })
}

function isFile(path: string): boolean {
  try {
    return lstatSync(path).isFile()
  } catch {
    // It is in the index, but there is nothing on disk that could have been checked.
    return false
  }
}
