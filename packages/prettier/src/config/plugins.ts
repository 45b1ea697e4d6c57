import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import {
  ConfiguratorError,
  isPathSpecifier,
  lineOfKey,
  packageOf,
  resolveModule,
  type Manifest,
  type Resolver,
} from '@configurator/core'
import type { LoadedConfig } from './load.ts'

export interface ResolvedPlugin {
  /** The package that was named, or else the same as `value`. One name loads once. */
  readonly name: string | object
  /** What to give Prettier: an absolute path, or the object that a JavaScript config holds. */
  readonly value: string | object
  /** The file that named it. */
  readonly source: string
  /** Its module, where that is known. */
  readonly file?: string | undefined
}

/**
 * Resolves one entry of `plugins` from the file that names it. Prettier would look from the working
 * directory, where a preset's dependencies do not resolve.
 * @param fallbacks further files to resolve a package from
 * @throws `MODULE_NOT_FOUND`
 */
export function resolvePlugin(
  resolver: Resolver,
  entry: string | object,
  { file, source, pluginModules }: LoadedConfig,
  fallbacks: readonly string[],
): ResolvedPlugin {
  const written = entry instanceof URL ? entry.href : entry
  if (typeof written !== 'string' || written.startsWith('data:')) {
    return { name: written, value: written, source, file: pluginModules?.get(written) }
  }
  return resolver.memo(['prettier\0plugin', written, file, ...fallbacks].join('\0'), () => {
    const { files } = resolver
    const specifier = written.startsWith('file:') ? fileURLToPath(written) : written
    const isPath = isPathSpecifier(specifier)
    for (const from of isPath ? [file, source] : [source, file, ...fallbacks]) {
      const value = resolveModule(files, specifier, from, 'import')
      if (value !== undefined)
        return { name: isPath ? value : specifier, value, source, file: value }
    }
    // Prettier also takes "tools/plugin.js" for a path.
    const path = join(dirname(file), specifier)
    if (files.kind(path) === 'file') return { name: path, value: path, source, file: path }
    throw new ConfiguratorError('MODULE_NOT_FOUND', `Cannot find the plugin "${written}".`, {
      file: source,
      line: lineOfKey(files.text(source), 'plugins'),
      fix: isPath
        ? 'Correct the path, which is relative to this file.'
        : 'Install it as a dependency of the package that holds this file.',
    })
  })
}

/**
 * Joins the layers' lists. A plugin that is named again takes the later place and the later copy.
 * Prettier runs only the last parser for a language, so a plugin that runs others has to follow
 * them. It has them as peer dependencies, and moves behind those that a higher layer adds.
 */
export function joinPlugins(
  resolver: Resolver,
  lists: readonly (readonly ResolvedPlugin[])[],
): ResolvedPlugin[] {
  const isSame = (a: ResolvedPlugin, b: ResolvedPlugin): boolean =>
    a.name === b.name || a.value === b.value
  const manifestOf = ({ file }: ResolvedPlugin): Manifest | undefined =>
    file === undefined
      ? undefined
      : resolver.memo(
          `prettier\0plugin-manifest\0${file}`,
          () => packageOf(resolver.files, file)?.manifest,
        )
  const wraps = (outer: ResolvedPlugin, inner: ResolvedPlugin): boolean => {
    const { peerDependencies, peerDependenciesMeta } = manifestOf(outer) ?? {}
    const { name = '' } = manifestOf(inner) ?? {}
    return (
      name !== 'prettier' && name in { ...peerDependencies, ...(peerDependenciesMeta as object) }
    )
  }

  let joined: ResolvedPlugin[] = []
  for (const list of lists) {
    const added = list.filter((one, at) => !list.slice(at + 1).some((later) => isSame(one, later)))
    const lower = joined.filter((one) => !added.some((later) => isSame(one, later)))
    const moved: ResolvedPlugin[] = []
    for (const plugin of lower)
      if ([...added, ...moved].some((other) => wraps(plugin, other))) moved.push(plugin)
    joined = [...lower.filter((one) => !moved.includes(one)), ...added]
    for (const plugin of moved) {
      const follows = (other: ResolvedPlugin): boolean =>
        wraps(plugin, other) || moved.includes(other)
      joined.splice(joined.findLastIndex(follows) + 1, 0, plugin)
    }
  }
  return joined
}
