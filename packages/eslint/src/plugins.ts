import { withIdentity } from './modules/identity.ts'
import type { Entry, FlatConfig, Plugin } from './types.ts'

/**
 * ESLint refuses two different objects under one prefix. The highest layer's copy serves them all,
 * and any in `above` is higher still.
 */
export function unifyPlugins(
  entries: readonly Entry[],
  above: readonly FlatConfig[] = [],
): Entry[] {
  const winners = new Map<string, Plugin>()
  for (const { config } of entries) {
    for (const [prefix, plugin] of pluginsOf(config)) winners.set(prefix, withIdentity(plugin))
  }
  for (const config of above) {
    for (const [prefix, plugin] of pluginsOf(config)) winners.set(prefix, plugin)
  }
  return entries.map((entry) => {
    const plugins = pluginsOf(entry.config).map(
      ([prefix, plugin]) => [prefix, winners.get(prefix) ?? plugin] as const,
    )
    return plugins.length === 0
      ? entry
      : { ...entry, config: { ...entry.config, plugins: Object.fromEntries(plugins) } }
  })
}

/** An array is a mistake, and is left for ESLint to explain. */
export function pluginsOf({ plugins }: FlatConfig): [string, Plugin][] {
  return Array.isArray(plugins) ? [] : Object.entries(plugins ?? {})
}
