import type { Adapter, FileExplanation } from '@configurator/core'
import { invalidFlag } from '../usage-errors.ts'

/**
 * The adapters that can explain themselves, or the one that `--tool` names.
 * @throws `FLAG_INVALID`
 */
export function adaptersFor(
  command: string,
  all: readonly Adapter[],
  name: string | undefined,
): Adapter[] {
  const adapters = all.filter((adapter) => 'explain' in adapter)
  const chosen = adapters.filter(({ tool }) => tool === (name?.toLowerCase() ?? tool))
  if (chosen.length > 0) return chosen
  const tools = adapters.map(({ tool }) => tool).join(', ')
  throw invalidFlag(command, 'tool', `needs one of ${tools}, not "${name}"`)
}

/** Only the settings and defaults whose keys match. */
export function withKeys(explanation: FileExplanation, pattern: string): FileExplanation {
  const tools = Object.entries(explanation.tools)
  const keys = tools.flatMap(([, { settings, defaults = {} }]) => [
    ...settings.map(({ key }) => key),
    ...Object.keys(defaults),
  ])
  const wanted = new Set(matchingKeys(keys, pattern))
  const filtered = tools.map(([name, tool]) => {
    const settings = tool.settings.filter(({ key }) => wanted.has(key))
    const defaults = Object.entries(tool.defaults ?? {}).filter(([key]) => wanted.has(key))
    return [name, { ...tool, settings, defaults: Object.fromEntries(defaults) }] as const
  })
  return { ...explanation, tools: Object.fromEntries(filtered) }
}

/**
 * A pattern is tried on a key with and without its first part, so `no-var` finds `rules.no-var`.
 * Whole names come first, so that `no-undef` does not bring `no-undef-init`. Failing those, a
 * pattern with no `*` is a prefix.
 */
function matchingKeys(keys: readonly string[], pattern: string): string[] {
  const source = pattern.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '.*')
  const matching = (end: string): string[] => {
    const expression = new RegExp(`^(?:[^.]+\\.)?${source}${end}`)
    return keys.filter((key) => expression.test(key))
  }
  const whole = matching('(?:$|[./ ])')
  return whole.length > 0 || pattern.includes('*') ? whole : matching('')
}
