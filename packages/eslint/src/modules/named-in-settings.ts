// Plugins load what `settings` names, such as an import resolver, from the file that they lint.
import Module, { createRequire } from 'node:module'
import { join } from 'node:path'
import {
  codeOf,
  findPackage,
  isInside,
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

/** By the directory that is configured, newest last. */
const fallbacks = new Map<string, (request: string) => string | undefined>()

/** From now on, such a module is taken from the presets where it cannot be found otherwise. */
export function serveNamedModules(files: Files, sources: Sources, entries: readonly Entry[]): void {
  const isNamed = namedInSettings(entries)
  if (!isNamed) return
  if (fallbacks.size === 0) install()
  fallbacks.delete(sources.dir)
  fallbacks.set(sources.dir, (request) => {
    if (!isNamed(request)) return undefined
    const { name } = splitSpecifier(request)
    return suppliersOf(files, sources).find(
      ({ dir, manifest }) => manifest.dependencies?.[name] && findPackage(files, name, dir),
    )?.dir
  })
}

function install(): void {
  const original = loader._resolveFilename
  let isRetrying = false
  loader._resolveFilename = function (request, parent, ...rest) {
    try {
      return original.call(this, request, parent, ...rest)
    } catch (error) {
      if (isRetrying || codeOf(error) !== 'MODULE_NOT_FOUND') throw error
      const all = [...fallbacks].reverse()
      const nearest = all
        .filter(([dir]) => isInside(dir, parent?.filename ?? ''))
        .sort(([a], [b]) => b.length - a.length)
      const supplier = (nearest[0] ?? all[0])?.[1](request)
      if (supplier === undefined) throw error
      isRetrying = true
      try {
        return createRequire(join(supplier, 'package.json')).resolve(request)
      } finally {
        isRetrying = false
      }
    }
  }
}
