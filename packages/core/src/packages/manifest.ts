import { join } from 'node:path'
import { ConfiguratorError } from '../errors/errors.ts'
import type { Files } from '../files/files.ts'
import { parseData } from '../files/parse.ts'
import { isRecord } from '../files/shape.ts'

/** A package.json, as far as we read it. */
export interface Manifest {
  readonly name?: string
  readonly version?: string
  readonly dependencies?: Readonly<Record<string, string>>
  readonly devDependencies?: Readonly<Record<string, string>>
  readonly optionalDependencies?: Readonly<Record<string, string>>
  readonly peerDependencies?: Readonly<Record<string, string>>
  readonly [key: string]: unknown
}

const parsed = new WeakMap<Files, Map<string, Manifest | undefined>>()

/**
 * The package.json in `dir`, if there is one.
 * @throws `SYNTAX_ERROR`, `MANIFEST_INVALID`
 */
export function readManifest(files: Files, dir: string): Manifest | undefined {
  let manifests = parsed.get(files)
  if (!manifests) parsed.set(files, (manifests = new Map<string, Manifest | undefined>()))
  if (!manifests.has(dir)) manifests.set(dir, parseManifest(files, join(dir, 'package.json')))
  return manifests.get(dir)
}

function parseManifest(files: Files, file: string): Manifest | undefined {
  const text = files.text(file)
  if (text === undefined) return undefined
  const data = parseData(text, 'json', file)
  if (isRecord(data)) return data
  // An empty one may be a truncated file that held the field, so it is not passed over.
  const problem =
    data === undefined ? 'This package.json is empty.' : 'This package.json is not an object.'
  throw new ConfiguratorError('MANIFEST_INVALID', problem, {
    file,
    line: 1,
    fix: 'Restore its contents, write {} in it, or delete it.',
  })
}

/** The version range with which a manifest asks for a package to be installed. */
export function declaredRange(manifest: Manifest | undefined, name: string): string | undefined {
  return (
    manifest?.devDependencies?.[name] ??
    manifest?.dependencies?.[name] ??
    manifest?.optionalDependencies?.[name]
  )
}
