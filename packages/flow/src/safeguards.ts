import nativePaths, { type PlatformPath } from 'node:path'
import { isInside, posixRelative, type Files } from '@configurator/core'
import type { Section, Setting } from './setting.ts'

/** The absolute path that a line of [libs] names. */
export function libPath(root: string, value: string, paths: PlatformPath = nativePaths): string {
  return paths.resolve(root, value.replace('<PROJECT_ROOT>', '.'))
}

/**
 * The lines to add to merged settings so that Flow cannot ignore libdefs and stubs. `copyDir` is
 * where the presets' copies are, if there are any.
 */
export function safeguards(
  files: Files,
  root: string,
  settings: readonly Setting[],
  copyDir: string | undefined,
  paths: PlatformPath = nativePaths,
): Setting[] {
  const added: Setting[] = []
  const add = (section: Section, value: string): number => added.push({ section, value })
  const exempt = (section: Section, glob: string): void => {
    // No relative path leads to another drive, and Flow refuses a glob that is absolute.
    if (!paths.isAbsolute(glob)) add(section, `!${glob}`)
  }
  const uses = (name: Section): boolean => settings.some(({ section }) => section === name)

  // Given a [libs] directory that [ignore] matches, Flow prints "No errors!" whatever the code.
  const libDirs = settings
    .filter(({ section }) => section === 'libs')
    .map(({ value }) => libPath(root, value, paths))
    .filter((path) => copyDir === undefined || !isInside(paths.join(root, copyDir), path, paths))
  if (uses('ignore')) {
    const globs = libDirs.flatMap((dir) => globsFor(files, root, dir, paths))
    for (const glob of new Set(globs)) exempt('ignore', glob)
  }
  if (copyDir === undefined) return added

  const linked = linkedCache(files, root, copyDir, paths)
  if (linked !== undefined) add('include', linked)
  for (const dir of linked === undefined ? [copyDir] : [copyDir, linked]) {
    for (const section of (['ignore', 'untyped'] as const).filter(uses)) {
      exempt(section, `${escapeGlob(dir)}/**`)
    }
  }

  // Flow hides the errors in node_modules, which would turn a broken libdef into `any` unseen.
  // The same rule is restated with one exception, unless it would cover the project itself.
  const isDefault = !settings.some(({ key }) => key === 'node_modules_errors')
  if (copyDir.startsWith('node_modules/') && isDefault && !root.includes('node_modules')) {
    added.push({ section: 'options', key: 'node_modules_errors', value: 'true' })
    add('declarations', '.*/node_modules/.*')
    add('declarations', `!.*/${copyDir.replace('node_modules/', '').replaceAll('.', '\\.')}/.*`)
  }
  return added
}

/** Flow matches real paths. The last node_modules of one is the same under every package manager. */
function globsFor(files: Files, root: string, dir: string, paths: PlatformPath): string[] {
  if (files.kind(dir) === 'file') return []
  const real = posixRelative(files.realpath(root) ?? root, files.realpath(dir) ?? dir, paths)
  const names = [posixRelative(root, dir, paths), ...(files.kind(dir) ? [real] : [])]
  return names
    .filter((path) => path !== '')
    .map((path) => `${escapeGlob(path).replace(/^(.*\/)?node_modules\//, '**/node_modules/')}/**`)
}

/** Where the cache really is, if node_modules is itself a link. */
function linkedCache(
  files: Files,
  root: string,
  copyDir: string,
  paths: PlatformPath,
): string | undefined {
  const [first = '', ...rest] = copyDir.split('/')
  const real = files.realpath(paths.join(root, first))
  if (real === undefined) return undefined
  const path = posixRelative(files.realpath(root) ?? root, paths.join(real, ...rest), paths)
  return path === copyDir ? undefined : path
}

export function escapeGlob(path: string): string {
  return path.replace(/[[\]{}*?]/g, '[$&]')
}
