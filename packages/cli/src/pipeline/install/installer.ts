import { join } from 'node:path'
import {
  ancestorsInRepository,
  detectPackageManager,
  findBelow,
  isRecord,
  parseData,
  posixRelative,
  readManifest,
  type Files,
  type PackageManager,
  type Resolver,
} from '@configurator/core'
import { shellWord } from '@configurator/core/kit'
import picomatch from 'picomatch'

/** Who installs a package's dependencies, and where. */
export interface Installer {
  readonly manager: PackageManager
  /** The root of the workspace, or else the package's own directory. It holds the lock file. */
  readonly root: string
  readonly isWorkspace: boolean
  /** Whether our packages come from somewhere else, so that no registry may be asked for them. */
  readonly blocksScope?: boolean
  /** Dependencies of the package in `dir` to resolve afresh, whatever the lock file says. */
  readonly stale?: { readonly dir: string; readonly names: readonly string[] } | undefined
}

export function findInstaller(files: Files, dir: string): Installer {
  const manager = detectPackageManager(files, dir)
  for (const root of ancestorsInRepository(files, dir)) {
    const globs = workspaceGlobs(files, root, manager)
    const isMember = root === dir ? globs.length > 0 : matches(globs, posixRelative(root, dir))
    if (isMember) return { manager, root, isWorkspace: true }
  }
  return { manager, root: dir, isWorkspace: false }
}

/** The packages of the workspace whose root is `dir`. There are none for any other directory. */
export function membersOf(resolver: Resolver, dir: string): string[] {
  const { files } = resolver
  const globs = workspaceGlobs(files, dir, detectPackageManager(files, dir))
  if (globs.length === 0) return []
  return findBelow(resolver, dir, ['package.json']).filter((one) =>
    matches(globs, posixRelative(dir, one)),
  )
}

export function installArguments({ stale }: Installer): string[] {
  return ['install', ...(stale?.names ?? [])]
}

/** For a message. */
export function installCommand(installer: Installer): string {
  return [installer.manager, ...installArguments(installer).map(shellWord)].join(' ')
}

/** Whether it is Yarn 2 or later, which shares little with Yarn 1 but the name. */
export function isModernYarn(files: Files, { manager, root }: Installer): boolean {
  if (manager !== 'yarn') return false
  const declared = readManifest(files, root)?.packageManager
  if (typeof declared === 'string') return !declared.startsWith('yarn@1.')
  return files.kind(join(root, '.yarnrc.yml')) === 'file'
}

function workspaceGlobs(files: Files, dir: string, manager: PackageManager): string[] {
  const file = join(dir, 'pnpm-workspace.yaml')
  const written =
    manager === 'pnpm'
      ? parseData(files.text(file) ?? '', 'yaml', file)
      : readManifest(files, dir)?.workspaces
  const globs = isRecord(written) ? written.packages : written
  const all = Array.isArray(globs) ? globs.map(String) : []
  // For pnpm an exclusion holds wherever it stands. For the others a later glob overrides it.
  const rank = (glob: string): number => Number(manager === 'pnpm' && glob.startsWith('!'))
  return all.sort((a, b) => rank(a) - rank(b))
}

function matches(globs: readonly string[], path: string): boolean {
  const last = globs.findLast((glob) => picomatch.isMatch(path, glob.replace(/^!|\/$/g, '') || '.'))
  return last !== undefined && !last.startsWith('!')
}
