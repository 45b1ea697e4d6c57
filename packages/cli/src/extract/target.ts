import { basename, join } from 'node:path'
import {
  declaredRange,
  isInside,
  readManifest,
  type Adapter,
  type Resolver,
} from '@configurator/core'
import { checkPackageName } from '../fork/scaffold.ts'
import { findInstaller, membersOf } from '../pipeline/install/installer.ts'
import { findPackageDir } from '../pipeline/plan/find-package-dir.ts'
import { invalidFlag } from '../usage-errors.ts'
import { cannotExtract } from './refuse.ts'

/** The package that the configs move into. */
export interface Target {
  readonly dir: string
  readonly name: string
  /** If not, it is a shared config package, which keeps all that it has. */
  readonly isNew: boolean
  /** Whether it lies beyond what the project's package manager installs. */
  readonly isOutside: boolean
}

/** The project around `cwd`. A workspace's shared config package stands for the whole workspace. */
export function findSourceDir(
  resolver: Resolver,
  adapters: readonly Adapter[],
  cwd: string,
  targetDir: string,
): string {
  const { files } = resolver
  const nearest = findPackageDir(resolver, cwd, true)
  const { root } = findInstaller(files, nearest)
  const name = readManifest(files, nearest)?.name ?? ''
  const isShared =
    adapters.some(({ editorSetup }) => editorSetup?.addOns.test(name)) &&
    [root, ...membersOf(resolver, root)].some((dir) =>
      declaredRange(readManifest(files, dir), name),
    )
  return isShared || nearest === targetDir ? root : findPackageDir(resolver, cwd)
}

/** @throws `EXTRACT_REFUSED`, `ARGUMENTS_INVALID` */
export function findTarget(
  { files }: Resolver,
  projectDir: string,
  dir: string,
  wanted: string | undefined,
): Target {
  const manifest = files.kind(dir) === 'directory' ? readManifest(files, dir) : undefined
  if (dir.split(/[\\/]/).includes('node_modules'))
    throw cannotExtract('An install would remove this.', dir, 'Name another directory.')
  if (!manifest && (files.kind(dir) === 'file' || files.list(dir)?.length)) {
    const problem = 'This exists already, and is neither empty nor a package.'
    throw cannotExtract(problem, dir, 'Name a new directory.')
  }
  if (dir !== projectDir && isInside(dir, projectDir))
    throw cannotExtract('This directory holds the project.', dir, 'Name a new directory.')
  if (manifest && files.kind(join(dir, 'config'))) {
    const problem = 'This package has a config/ already.'
    throw cannotExtract(problem, dir, 'Name a new directory, for a preset on top of this one.')
  }
  if (manifest?.name !== undefined && (wanted ?? manifest.name) !== manifest.name)
    throw invalidFlag('extract', 'name', `cannot rename the package ${manifest.name}`)

  const name = checkPackageName('extract', manifest?.name ?? wanted ?? basename(dir))
  const project = readManifest(files, projectDir)
  const isTaken = project?.name === name || declaredRange(project, name) !== undefined
  if (!manifest && (isTaken || name.startsWith('@configurator/')))
    throw invalidFlag('extract', 'name', `needs a name that is free, which "${name}" is not`)
  const isOutside = !isInside(findInstaller(files, projectDir).root, dir)
  return { dir, name, isNew: !manifest, isOutside }
}
