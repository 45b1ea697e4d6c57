// Built into one file that `eject` copies into the project, so it may import nothing else of ours.
import type { ESLint, Linter } from 'eslint'
import { withOptionalTypes } from '../modules/optional-types.ts'

/**
 * The configs, with the typed rules of the plugins under these prefixes skipped where there are no
 * types.
 */
export default function optionalTypes(
  configs: readonly Linter.Config[],
  prefixes: readonly string[],
): Linter.Config[] {
  const wrappers = new Map<ESLint.Plugin, ESLint.Plugin>()
  function wrap(plugin: ESLint.Plugin): ESLint.Plugin {
    const wrapper =
      wrappers.get(plugin) ?? withOptionalTypes(plugin, Object.keys(plugin.rules ?? {}))
    wrappers.set(plugin, wrapper)
    return wrapper
  }
  return configs.map((config) => {
    if (!config.plugins) return config
    const plugins = Object.entries(config.plugins).map(
      ([prefix, plugin]) => [prefix, prefixes.includes(prefix) ? wrap(plugin) : plugin] as const,
    )
    return { ...config, plugins: Object.fromEntries(plugins) }
  })
}
