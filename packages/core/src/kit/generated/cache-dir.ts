import { accessSync, constants } from 'node:fs'
import { join } from 'node:path'
import { codeOf } from '../../errors/errors.ts'
import { Files } from '../../files/files.ts'
import { ancestors } from '../../files/paths.ts'
import { writeAtomic } from '../../files/write.ts'
import { checksum, type Copy } from './header.ts'

/** Where a tool's temporary files go, from `root`. node_modules is read-only in many containers. */
export function cacheDirOf(root: string, tool: string): string {
  // A tool may search upward for the name. With the root in it, it cannot find another root's file.
  const name = `${tool}-${checksum(root).slice(0, 8)}`
  const [usual, spare] = [`node_modules/.cache/configurator/${name}`, `.configurator/cache/${name}`]
  return [usual, spare].find((dir) => canWriteIn(join(root, dir))) ?? usual
}

function canWriteIn(dir: string): boolean {
  for (const path of ancestors(dir)) {
    try {
      accessSync(path, constants.W_OK)
      return true
    } catch (error) {
      if (codeOf(error) !== 'ENOENT') break
    }
  }
  return false
}

/**
 * Brings files in a cache directory up to date, and says whether anything had to be written.
 * All paths start at `root`.
 * @throws `FILE_UNWRITABLE`
 */
export function writeCached(root: string, cacheDir: string, entries: readonly Copy[]): boolean {
  // Not a resolver's view: these are outputs, and must not make it look out of date.
  const disk = new Files()
  // A Plug'n'Play project has no reason to ignore node_modules.
  const wanted = [{ path: join(cacheDir, '.gitignore'), text: '*\n' }, ...entries]
  const stale = wanted.filter((entry) => disk.text(join(root, entry.path)) !== entry.text)
  for (const entry of stale) writeAtomic(join(root, entry.path), entry.text)
  return stale.length > 0
}
