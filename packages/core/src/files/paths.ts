import path, { type PlatformPath } from 'node:path'

/** `dir` and each directory above it, nearest first. */
export function* ancestors(dir: string, paths: PlatformPath = path): Generator<string> {
  for (let previous; dir !== previous; previous = dir, dir = paths.dirname(dir)) yield dir
}

/** Segments that normalising would leave as they are. */
const PLAIN = /^(?:\/(?!\.\.?(?:\/|$))[^/]+)+$/

/** `path.relative` normalises both paths, which adds up over a tree. Most need only be cut. */
function relativeTo(dir: string, target: string, paths: PlatformPath): string {
  const isBeneath =
    paths.sep === '/' &&
    dir.startsWith('/') &&
    target.startsWith(dir) &&
    PLAIN.test(target.slice(dir.length))
  return isBeneath ? target.slice(dir.length + 1) : paths.relative(dir, target)
}

/** Whether `target` is `dir` or lies beneath it. */
export function isInside(dir: string, target: string, paths: PlatformPath = path): boolean {
  const relative = relativeTo(dir, target, paths)
  return relative !== '..' && !relative.startsWith(`..${paths.sep}`) && !paths.isAbsolute(relative)
}

/** The path from `dir` to `target` with forward slashes, as globs and ignore files want it. */
export function posixRelative(dir: string, target: string, paths: PlatformPath = path): string {
  return relativeTo(dir, target, paths).replaceAll(paths.sep, '/')
}
