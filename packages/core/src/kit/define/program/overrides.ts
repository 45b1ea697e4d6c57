// `overrides` in the shape of an eslintrc's: a glob with no slash matches a name at any depth.
import path, { posix, type PlatformPath } from 'node:path'
import { posixRelative } from '../../../files/paths.ts'
import { lazy } from '../../../lazy.ts'
import type { Config, Relocation } from '../definition.ts'

export interface Override extends Config {
  files?: string | string[]
  excludeFiles?: string | string[]
}

/** An entry with each glob that starts at a directory passed through `to`. */
export function relocateGlobs<T extends Override>(entry: T, to: Relocation['path']): T {
  const move = (glob: string): string => {
    const moved = glob.includes('/') ? to(glob) : glob
    return glob.includes('/') && !moved.includes('/') ? `./${moved}` : moved
  }
  const { files, excludeFiles } = entry
  return {
    ...entry,
    ...(files && { files: [files].flat().map(move) }),
    ...(excludeFiles && { excludeFiles: [excludeFiles].flat().map(move) }),
  }
}

/** Makes a glob that starts at `dir` absolute, for a config that lies elsewhere. */
export const globFrom = (dir: string, paths: PlatformPath = path): Relocation['path'] => {
  const escaped = dir.replaceAll(paths.sep, '/').replace(/[*?[\]{}!]/g, '\\$&')
  // A network share starts with two slashes, which `join` makes one.
  const share = escaped.startsWith('//') ? '/' : ''
  return (glob) => (paths.isAbsolute(glob) ? glob : share + posix.join(escaped, glob))
}

export function appliesTo({ files, excludeFiles }: Override, dir: string, file: string): boolean {
  const matches = (globs: string | string[] = []): boolean =>
    [globs].flat().some((glob) =>
      lazy.picomatch().isMatch(posixRelative(dir, file), glob.includes('/') ? glob : `**/${glob}`, {
        dot: true,
      }),
    )
  return matches(files) && !matches(excludeFiles)
}
