// Plugins load parsers, import resolvers and the like from the project, or from the file that they
// lint. With nothing hoisted, a preset's dependencies do not resolve from there.
import Module, { createRequire } from 'node:module'
import { join } from 'node:path'
import {
  codeOf,
  findPackage,
  isInside,
  isPathSpecifier,
  isRecord,
  packageOf,
  splitSpecifier,
  type Files,
  type Package,
} from '@configurator/core'
import type { Sources } from '../sources.ts'
import type { Entry } from '../types.ts'

/** Tests whether `settings` names a package: in full, or as `import/resolver` names `x-resolver-name`. */
export function namedInSettings(
  entries: readonly Entry[],
): ((name: string) => boolean) | undefined {
  const wordsIn = (value: unknown, depth: number): string[] => {
    if (typeof value === 'string') return [value]
    if (depth === 0) return []
    if (Array.isArray(value)) return value.flatMap((one) => wordsIn(one, depth - 1))
    if (!isRecord(value)) return []
    return [
      ...Object.keys(value),
      ...Object.values(value).flatMap((one) => wordsIn(one, depth - 1)),
    ]
  }
  const named = entries
    .flatMap(({ config }) => Object.entries(config.settings ?? {}))
    .flatMap(([key, value]) =>
      wordsIn(value, 2).map((word) => ({ word, ending: `-${key.replace(/.*\//, '')}-${word}` })),
    )
  if (named.length === 0) return undefined
  return (name) => named.some(({ word, ending }) => name === word || name.endsWith(ending))
}

/** The presets' packages, highest first, and then the shared configs that they depend on. */
export function suppliersOf(files: Files, { presets }: Pick<Sources, 'presets'>): Package[] {
  const own = presets
    .flatMap(({ dir }) => packageOf(files, join(dir, 'preset.json')) ?? [])
    .reverse()
  const shared = own.flatMap(({ dir, manifest }) =>
    Object.keys(manifest.dependencies ?? {})
      .filter((name) => name.includes('config'))
      .flatMap((name) => findPackage(files, name, dir) ?? []),
  )
  return [...own, ...shared]
}

type Resolve = (
  request: string,
  parent: { filename?: string } | undefined,
  ...rest: unknown[]
) => string
const loader = Module as unknown as { _resolveFilename: Resolve }

interface Scope {
  readonly files: Files
  readonly sources: Sources
  isNamed?: ((name: string) => boolean) | undefined
}

/** By the directory that is configured, newest last. */
const scopes = new Map<string, Scope>()

/** The packages that have been taken from a preset in this way. */
export const served = new Set<string>()

/**
 * From now on, a module that cannot be found is taken from the presets' dependencies, if it is sought
 * from the project or `settings` names it.
 * @param entries the config, once it has been loaded
 */
export function servePresetDependencies(
  files: Files,
  sources: Sources,
  entries: readonly Entry[] = [],
): void {
  if (scopes.size === 0) install()
  scopes.delete(sources.dir)
  scopes.set(sources.dir, { files, sources, isNamed: namedInSettings(entries) })
}

function supplierFor(request: string, from: string): Package | undefined {
  const all = [...scopes.values()].reverse()
  const [nearest] = all
    .filter(
      ({ sources: { dir } }) => isInside(dir, from) && !from.includes('node_modules', dir.length),
    )
    .sort((a, b) => b.sources.dir.length - a.sources.dir.length)
  const scope = nearest ?? all.find(({ isNamed }) => isNamed?.(request))
  if (!scope || isPathSpecifier(request)) return undefined
  const { name } = splitSpecifier(request)
  const supplier = suppliersOf(scope.files, scope.sources).find(
    ({ dir, manifest }) => manifest.dependencies?.[name] && findPackage(scope.files, name, dir),
  )
  if (supplier) served.add(name)
  return supplier
}

function install(): void {
  const original = loader._resolveFilename
  let isRetrying = false
  loader._resolveFilename = function (request, parent, ...rest) {
    try {
      return original.call(this, request, parent, ...rest)
    } catch (error) {
      if (isRetrying || codeOf(error) !== 'MODULE_NOT_FOUND') throw error
      const supplier = supplierFor(request, parent?.filename ?? '')
      if (!supplier) throw error
      isRetrying = true
      try {
        return createRequire(join(supplier.dir, 'package.json')).resolve(request)
      } finally {
        isRetrying = false
      }
    }
  }
}
