import { readFileSync, rmSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { findPackage, isRecord, type Change, type Files } from '@configurator/core'
import { parse } from 'jsonc-parser'
import { manifestChange } from '../pipeline/plan/edit-manifest.ts'
import { DROP_IN } from './manifests.ts'

// A drop-in has the version of the stock tool, and npm compares no names. So it would keep one
// that is locked or installed, although package.json now asks for the stock package.

const LOCK_FILES = ['npm-shrinkwrap.json', 'package-lock.json']

/**
 * npm's lock files in `root`, without the drop-ins and what they bundle.
 * @param removed packages that go too, and whose peer ranges npm would first hold against the new tools
 */
export function unlockDropIns(files: Files, root: string, removed: readonly string[]): Change[] {
  return LOCK_FILES.flatMap((name) => {
    const file = join(root, name)
    // It may be larger than a config is allowed to be.
    const text = files.kind(file) === 'file' ? readFileSync(file, 'utf8') : ''
    const lock: unknown = (removed.length > 0 || DROP_IN.test(text)) && parse(text)
    if (!isRecord(lock)) return []
    // The first is the layout of npm 7 and later, the second that of npm 6.
    for (const entries of [lock.packages, lock.dependencies].filter(isRecord)) {
      const paths = Object.keys(entries)
      const dropIns = paths.filter((path) => {
        const { name, version, resolved } = entries[path] as Record<string, string | undefined>
        if (removed.some((one) => path === `node_modules/${one}`)) return true
        return path !== '' && DROP_IN.test([name, version, resolved].join(' '))
      })
      for (const path of paths) {
        if (dropIns.some((one) => path === one || path.startsWith(`${one}/`)))
          Reflect.deleteProperty(entries, path)
      }
    }
    return manifestChange(file, lock)
  })
}

/** The directories in which drop-ins are installed for the package in `dir`. */
export function installedDropIns(files: Files, dir: string, names: readonly string[]): string[] {
  return names.flatMap((name) => {
    const found = findPackage(files, name, dir)
    // A link leads to somebody's source.
    const isCopy = found?.dir.endsWith(join('node_modules', name))
    return found && isCopy && DROP_IN.test(found.manifest.name ?? '') ? found.dir : []
  })
}

/** Call it just before an install, which puts the stock packages there, or else the drop-ins again. */
export function uninstallDropIns(paths: readonly string[]): void {
  for (const path of paths) {
    rmSync(path, { recursive: true, force: true })
    // Were the link to stay, npm would not make the new bin executable.
    rmSync(join(dirname(path), '.bin', basename(path)), { force: true })
  }
}
