import { existsSync, readdirSync, realpathSync, statSync, type Dirent } from 'node:fs'
import { basename, dirname, join, relative, resolve, sep } from 'node:path'
import { codeOf, ConfiguratorError, isInside, isTemporary, type Resolver } from '@configurator/core'
import {
  cannotRead,
  isEntered,
  isRepository,
  NEVER_ENTERED,
  spellingOnDisk,
} from '@configurator/core/kit'

export interface Selection {
  /** The real paths of what was named, or of the working directory. */
  readonly roots: readonly { readonly path: string; readonly isDirectory: boolean }[]
  /** Sorted, and each once. */
  readonly files: readonly string[]
  /** The files on the command line, whether they were taken or not. */
  readonly named: readonly string[]
  /** The outermost files and directories that were left out because git ignores them. */
  readonly ignored: readonly string[]
  /** Whether those are known to be tracked files. */
  readonly isTracked: boolean
  /** Files and directories that no tool can open, as their names are not UTF-8. */
  readonly misnamed: readonly string[]
}

/**
 * The files at or beneath `paths` that git does not ignore. A link is followed, and another
 * repository entered, only when it is named: like git, the walk passes over the rest, so it cannot
 * loop or lead `--fix` out of the tree.
 * @param enters the test of a directory, as for `findBelow`
 * @throws `PATH_NOT_FOUND`, `FILE_UNREADABLE`
 */
export function selectFiles(
  resolver: Resolver,
  cwd: string,
  paths: readonly string[],
  enters: typeof isEntered = isEntered,
): Selection {
  const files = new Set<string>()
  const ignored = new Set<string>()
  const misnamed = new Set<string>()
  const visit = (path: string, isDirectory: boolean, isNamed: boolean): void => {
    // What the repository around it ignores is no concern of one that is named.
    const isOwnTop = isNamed && isDirectory && isRepository(resolver.files, path)
    if (!isOwnTop && resolver.gitIgnoreOf(path, isDirectory)) ignored.add(path)
    else if (isMisnamed(path)) misnamed.add(path)
    else if (!isDirectory) files.add(path)
    else if (isNamed || enters(resolver, path)) {
      for (const entry of reading(path, () => entriesOf(path))) {
        if (NEVER_ENTERED.has(entry.name) || isTemporary(entry.name)) continue
        if (entry.isFile() || entry.isDirectory())
          visit(join(path, entry.name), entry.isDirectory(), false)
      }
    }
  }

  const roots = rootsOf(cwd, paths)
  for (const { path, isDirectory } of roots) visit(path, isDirectory, true)
  return {
    roots,
    files: [...files].sort(),
    named: filesAmong(roots),
    ignored: [...ignored],
    isTracked: false,
    misnamed: [...misnamed],
  }
}

/**
 * Those of git's changed `files` that `selectFiles` would take, found without a walk.
 * @throws `PATH_NOT_FOUND`, `FILE_UNREADABLE`
 */
export function selectAmong(
  resolver: Resolver,
  cwd: string,
  paths: readonly string[],
  files: readonly string[],
): Selection {
  const roots = rootsOf(cwd, paths)
  const isReached = (file: string): boolean =>
    roots.some(
      ({ path }) =>
        isInside(path, file) &&
        !relative(path, file)
          .split(sep)
          .some((name) => NEVER_ENTERED.has(name)),
    )
  const reached = files.filter(isReached).sort()
  const seen = reached.filter((file) => !resolver.gitIgnoreOf(file))
  const taken = seen.filter((file) => !isMisnamed(file))
  return {
    roots: taken.map((path) => ({ path, isDirectory: false })),
    files: taken,
    named: filesAmong(roots),
    ignored: reached.filter((file) => resolver.gitIgnoreOf(file)),
    isTracked: true,
    misnamed: seen.filter(isMisnamed),
  }
}

/** Node.js reads a byte that is not UTF-8 as U+FFFD, and the name then leads nowhere. */
function isMisnamed(path: string): boolean {
  return path.includes('\uFFFD') && !existsSync(path)
}

function filesAmong(roots: Selection['roots']): string[] {
  return [...new Set(roots.flatMap(({ path, isDirectory }) => (isDirectory ? [] : path)))]
}

function rootsOf(cwd: string, paths: readonly string[]): Selection['roots'] {
  return (paths.length > 0 ? paths : ['.']).map((name) => rootAt(resolve(cwd, name)))
}

function entriesOf(dir: string): Dirent[] {
  try {
    return readdirSync(dir, { withFileTypes: true })
  } catch (error) {
    // A build or another run has removed it since its parent was listed.
    if (codeOf(error) === 'ENOENT') return []
    throw error
  }
}

function rootAt(named: string): Selection['roots'][number] {
  const isListed = (): boolean =>
    existsSync(dirname(named)) &&
    entriesOf(dirname(named)).some(({ name }) => name === basename(named))
  if (isMisnamed(named) && reading(named, isListed)) return { path: named, isDirectory: false }
  const path = reading(named, () => spellingOnDisk(realpathSync(named)))
  const stats = reading(named, () => statSync(path))
  if (stats.isFile() || stats.isDirectory()) return { path, isDirectory: stats.isDirectory() }
  throw new ConfiguratorError('FILE_UNREADABLE', 'This is neither a file nor a directory.', {
    file: named,
    fix: 'Name the files or directories to check.',
  })
}

function reading<T>(file: string, read: () => T): T {
  try {
    return read()
  } catch (cause) {
    if (codeOf(cause) === 'ENOENT' || codeOf(cause) === 'ENOTDIR') {
      throw new ConfiguratorError('PATH_NOT_FOUND', 'No such file or directory.', {
        file,
        fix: 'Check the spelling. Paths are files or directories, not globs.',
        cause,
      })
    }
    throw cannotRead(file, cause)
  }
}
