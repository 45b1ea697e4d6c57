// A package.json or a config in an ignored directory, as in a template or a fixture, need not work
// where it lies. So the tools are asked about such a directory before anything in it is read.
import { dirname, join } from 'node:path'
import type { Adapter } from '../adapter/adapter.ts'
import { isConfiguratorError } from '../errors/errors.ts'
import type { Files } from '../files/files.ts'
import { isInside } from '../files/paths.ts'
import type { Resolver } from '../layers/resolver.ts'
import { ancestorsInRepository } from './repository.ts'

/** What a walk needs of an adapter. */
export type Walker = Pick<Adapter, 'tool' | 'ignoresDirectory' | 'ownConfigs'>

/**
 * The directories that a walk from `cwd` enters on its way to `dir`, outermost first. Another
 * repository is reached only by being named, so the way starts afresh at its root.
 */
export function dirsDownTo(files: Files, cwd: string, dir: string): string[] {
  if (!isInside(cwd, dir)) return []
  const way: string[] = []
  for (const one of ancestorsInRepository(files, dir)) {
    way.unshift(one)
    if (one === cwd) break
  }
  return way.slice(1)
}

/**
 * Whether one tool, on its way down from `cwd`, stops short of the configuration that is nearest to `dir`.
 * @throws what the adapter's `ignoresDirectory` throws
 */
export function isBehindIgnore(
  resolver: Resolver,
  adapter: Walker,
  cwd: string,
  dir: string,
): Promise<boolean> {
  return resolver.memo(`behind\0${adapter.tool}\0${cwd}\0${dir}`, async () => {
    if (dirsDownTo(resolver.files, cwd, dir).length === 0) return false
    if (await isBehindIgnore(resolver, adapter, cwd, dirname(dir))) return true
    return (
      hasConfig(resolver, adapter, dir) &&
      (await adapter.ignoresDirectory?.(resolver, dir)) === true
    )
  })
}

/**
 * Whether `dir` holds configuration, and every tool that is configured above it ignores it. A tool
 * that cannot tell, as its own configuration is broken, is taken to enter, and fails in its turn.
 */
export function isIgnoredByAll(
  resolver: Resolver,
  adapters: readonly Walker[],
  dir: string,
): Promise<boolean> {
  return resolver.memo(`closed\0${dir}`, async () => {
    if (!adapters.some((adapter) => hasConfig(resolver, adapter, dir))) return false
    let isIgnored = false
    // Formatters come last, and answer without running a config.
    for (const adapter of adapters.toReversed()) {
      try {
        const verdict = await adapter.ignoresDirectory?.(resolver, dir)
        if (verdict === false) return false
        isIgnored ||= verdict === true
      } catch (error) {
        if (isConfiguratorError(error)) return false
        throw error
      }
    }
    return isIgnored
  })
}

/** Whether patterns cover a directory: as `dir/` does, or as `dir/*` does, entry by entry. */
export function covers(
  files: Files,
  dir: string,
  ignores: (path: string, isDirectory: boolean) => boolean,
): boolean {
  if (ignores(dir, true)) return true
  // Most directories are spared the listing, which the cache would have to watch.
  if (!ignores(join(dir, 'package.json'), false)) return false
  return (files.list(dir) ?? [])
    .map((name) => join(dir, name))
    .every((path) => ignores(path, files.kind(path) === 'directory'))
}

function hasConfig(resolver: Resolver, adapter: Walker, dir: string): boolean {
  try {
    if (resolver.files.kind(join(dir, 'package.json'))) return true
    return (adapter.ownConfigs?.(resolver, dir).length ?? 0) > 0
  } catch (error) {
    if (isConfiguratorError(error)) return true
    throw error
  }
}
