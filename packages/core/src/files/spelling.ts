import fs from 'node:fs'
import path, { type PlatformPath } from 'node:path'
import { codeOf } from '../errors/errors.ts'

/** Each throws if there is no such path. */
interface Directories {
  readonly realpath: (path: string) => string
  readonly list: (dir: string) => string[]
}

const DISK: Directories = { realpath: fs.realpathSync.native, list: (dir) => fs.readdirSync(dir) }

/**
 * An absolute path with each name that exists in its true case. Windows and macOS open `SRC/a.js`
 * for `src/a.js`, but globs and the tools' reports tell the two apart. The system's real path will
 * not do, as it also replaces links and mapped drives.
 */
export function spellingOnDisk(
  file: string,
  paths: PlatformPath = path,
  disk: Directories = DISK,
): string {
  const real = ifReadable(() => disk.realpath(file))
  if (real === file) return file
  const [parent, name] = [paths.dirname(file), paths.basename(file)]
  if (parent === file) return file.replace(/^[a-z]:/, (drive) => drive.toUpperCase())
  const dir = spellingOnDisk(parent, paths, disk)
  const names = (real !== undefined && ifReadable(() => disk.list(dir))) || []
  const other = names.find((one) => one.toLowerCase() === name.toLowerCase())
  return paths.join(dir, names.includes(name) ? name : (other ?? name))
}

/** Those of `files` that a tool has `listed`. Where the disk ignores case, tsc lists all in lower case. */
export function listedAmong(
  files: readonly string[],
  listed: readonly string[],
  disk: Directories = DISK,
): string[] {
  const exact = new Set(listed)
  const folded = new Map(listed.map((file) => [file.toLowerCase(), file]))
  return files.filter((file) => {
    if (exact.has(file)) return true
    const other = folded.get(file.toLowerCase())
    return other !== undefined && ifReadable(() => disk.realpath(other) === disk.realpath(file))
  })
}

/** A path that is missing or closed to us stays as it was written, for its reader to report. */
function ifReadable<T>(read: () => T): T | undefined {
  try {
    return read()
  } catch (error) {
    if (codeOf(error) === undefined) throw error
    return undefined
  }
}
