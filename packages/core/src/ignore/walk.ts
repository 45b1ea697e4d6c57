import { readdirSync, type Dirent } from 'node:fs'
import { basename, join } from 'node:path'
import type { Adapter } from '../adapter/adapter.ts'
import { codeOf, ConfiguratorError, isConfiguratorError, summaryOf } from '../errors/errors.ts'
import type { Resolver } from '../layers/resolver.ts'
import { readManifest } from '../packages/manifest.ts'
import { ifReadable } from './git/settings.ts'
import { isRepository } from './repository.ts'
import { isIgnoredByAll } from './tool-ignores.ts'

export const NEVER_ENTERED: ReadonlySet<string> = new Set([
  '.git',
  '.hg',
  '.jj',
  '.sl',
  '.svn',
  'node_modules',
])

const GONE_OR_CLOSED = new Set(['ENOENT', 'ENOTDIR', 'EACCES', 'EPERM'])

/** For each directory that `surveyBelow` has seen, whether walks enter it. */
function surveyOf(resolver: Resolver): Map<string, boolean> {
  return resolver.memo('survey', () => new Map<string, boolean>())
}

/** Whether any walk may go from its parent into `dir`: not another repository, nor what git ignores. */
export function isInTree(resolver: Resolver, dir: string): boolean {
  if (NEVER_ENTERED.has(basename(dir)) || resolver.gitIgnoreOf(dir, true)) return false
  // An unreadable directory is reported or skipped by whoever lists it.
  return !ifReadable(() => isRepository(resolver.files, dir))
}

/**
 * Whether a walk for packages and configs goes into `dir`. Where the tools have not been asked, as
 * before a preset is installed, a package.json that does not parse marks a template: no package
 * manager could install it.
 */
export function isEntered(resolver: Resolver, dir: string): boolean {
  if (!isInTree(resolver, dir)) return false
  const surveyed = surveyOf(resolver).get(dir)
  if (surveyed !== undefined) return surveyed
  try {
    readManifest(resolver.files, dir)
    return true
  } catch (error) {
    if (!isConfiguratorError(error)) throw error
    return !['SYNTAX_ERROR', 'MANIFEST_INVALID'].includes(error.code)
  }
}

/**
 * Asks the tools about the directories beneath `root`. From then on, this resolver's walks keep out
 * of those that all of them ignore, and enter the rest, be their package.json broken or not.
 * @param asked the resolver that knows the tools' ignores, where `resolver` has no field yet
 * @throws `FILE_UNREADABLE`
 */
export async function surveyBelow(
  resolver: Resolver,
  adapters: readonly Adapter[],
  root: string,
  asked: Resolver = resolver,
): Promise<void> {
  for (const entry of entriesOf(root)) {
    const dir = join(root, entry.name)
    if (!entry.isDirectory() || !isInTree(resolver, dir)) continue
    const isOpen = !(await isIgnoredByAll(asked, adapters, dir))
    surveyOf(resolver).set(dir, isOpen)
    if (isOpen) await surveyBelow(resolver, adapters, dir, asked)
  }
}

/**
 * The directories beneath `root` that hold a file with one of these names, parents first. Links are
 * not followed. With `.git` among the names, other repositories are found, though not entered.
 * @param enters the test of a directory, for a caller that applies its own ignores
 * @throws `FILE_UNREADABLE`
 */
export function findBelow(
  resolver: Resolver,
  root: string,
  names: readonly string[],
  enters: (resolver: Resolver, dir: string) => boolean = isEntered,
): string[] {
  const wanted = new Set(names)
  const found: string[] = []
  function visit(dir: string): void {
    const entries = entriesOf(dir)
    if (dir !== root && entries.some(({ name }) => wanted.has(name))) found.push(dir)
    for (const entry of entries) {
      if (!entry.isDirectory()) continue
      const child = join(dir, entry.name)
      if (enters(resolver, child)) visit(child)
      else if (wanted.has('.git') && ifReadable(() => isRepository(resolver.files, child)))
        found.push(child)
    }
  }
  visit(root)
  return found
}

function entriesOf(dir: string): Dirent[] {
  try {
    return readdirSync(dir, { withFileTypes: true })
  } catch (error) {
    // No tool can read a source file there either.
    if (GONE_OR_CLOSED.has(codeOf(error) ?? '')) return []
    throw new ConfiguratorError('FILE_UNREADABLE', `Cannot list this: ${summaryOf(error)}`, {
      file: dir,
      fix: 'Repair the directory, or add it to .gitignore.',
      cause: error,
    })
  }
}
