import Module from 'node:module'
import { basename, dirname, join, resolve, sep } from 'node:path'
import { codeOf } from '../errors/errors.ts'
import type { Files } from '../files/files.ts'
import { readManifest, type Manifest } from './manifest.ts'
import { ancestors } from '../files/paths.ts'

export interface Package {
  /** The real path, from which the package's own dependencies resolve. */
  readonly dir: string
  readonly manifest: Manifest
}

/**
 * Where a standalone package carries ours. Package managers prune a node_modules that they did not
 * make, or ask a registry for what is in it.
 */
export const BUNDLED = 'bundled'

interface PnpApi {
  resolveToUnqualified(request: string, issuer: string): string | null
}

/**
 * Finds an installed package as Node.js would from `fromDir`, whatever its `exports`. Node's own
 * resolver is of no use here: it obeys `exports`, and never forgets where a link once pointed.
 */
export function findPackage(files: Files, name: string, fromDir: string): Package | undefined {
  for (const candidate of candidates(name, fromDir)) {
    if (files.kind(join(candidate, 'package.json')) !== 'file') continue
    const dir = files.realpath(candidate) ?? candidate
    const manifest = readManifest(files, dir)
    if (manifest) return { dir, manifest }
  }
  return undefined
}

/** The package that a file belongs to. A nameless package.json only sets the module type. */
export function packageOf(files: Files, file: string): Package | undefined {
  for (const dir of ancestors(dirname(file))) {
    const manifest = readManifest(files, dir)
    if (manifest?.name !== undefined) return { dir, manifest }
  }
  return undefined
}

function* candidates(name: string, fromDir: string): Generator<string> {
  for (const dir of name.startsWith('@configurator/') ? ancestors(fromDir) : []) {
    if (basename(dir) === 'node_modules') break
    yield join(dir, BUNDLED, name)
  }
  const { findPnpApi } = Module as { findPnpApi?: (path: string) => PnpApi | null }
  const pnp = findPnpApi?.(fromDir + sep)
  if (!pnp) {
    for (const dir of ancestors(fromDir)) {
      if (basename(dir) !== 'node_modules') yield join(dir, 'node_modules', name)
    }
    return
  }
  try {
    const dir = pnp.resolveToUnqualified(name, fromDir + sep)
    if (dir !== null) yield resolve(dir)
  } catch (error) {
    if (codeOf(error) !== 'MODULE_NOT_FOUND') throw error
  }
}
