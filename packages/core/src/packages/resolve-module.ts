import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { codeOf } from '../errors/errors.ts'
import type { Files } from '../files/files.ts'
import { lazy } from '../lazy.ts'
import { moduleFailed } from './modules.ts'
import { findPackage } from './packages.ts'
import { isPathSpecifier, splitSpecifier } from './specifier.ts'

const NOT_THERE = new Set(['MODULE_NOT_FOUND', 'ERR_PACKAGE_PATH_NOT_EXPORTED'])

/**
 * The file of a plugin, parser or shared config, CommonJS or ES module, as seen from the file that
 * names it. Nothing is run.
 * @param prefer which entry to take from a package that has both
 */
export function resolveModule(
  files: Files,
  specifier: string,
  fromFile: string,
  prefer: 'require' | 'import' = 'require',
): string | undefined {
  const from = files.realpath(fromFile) ?? fromFile
  if (isPathSpecifier(specifier)) return tryRequireResolve(resolve(dirname(from), specifier), from)
  if (specifier.startsWith('#')) return tryRequireResolve(specifier, from)

  const { name, subpath } = splitSpecifier(specifier)
  const found = findPackage(files, name, dirname(from))
  // Without a manifest it can only be a package that names itself, or a bare file in node_modules.
  if (!found) return tryRequireResolve(specifier, from)
  if (found.manifest.exports == null)
    return tryRequireResolve(join(found.dir, subpath, subpath ? '' : '/'), from)
  return exportedFile(files, found.dir, found.manifest, subpath, prefer === 'require')
}

/** The CommonJS entry is the default, as it can always be loaded at the moment that it is needed. */
function exportedFile(
  files: Files,
  dir: string,
  manifest: object,
  subpath: string,
  requireFirst: boolean,
): string | undefined {
  for (const require of [requireFirst, !requireFirst]) {
    let targets: string[]
    try {
      targets =
        lazy.resolveExports().exports(manifest, subpath ? `./${subpath}` : '.', { require }) ?? []
    } catch {
      // It throws when these conditions export nothing.
      continue
    }
    const file = targets
      .map((target) => join(dir, target))
      .find((path) => files.kind(path) === 'file')
    if (file !== undefined) return files.realpath(file)
  }
  return undefined
}

function tryRequireResolve(specifier: string, from: string): string | undefined {
  try {
    return createRequire(from).resolve(specifier)
  } catch (error) {
    if (NOT_THERE.has(codeOf(error) ?? '')) return undefined
    throw moduleFailed(from, error)
  }
}
