import { isRecord } from '../../files/shape.ts'
import type { Preset } from '../../layers/preset.ts'
import type { Config, ToolDefinition } from './definition.ts'

export function mergeConfigs(
  { merge = {} }: Pick<ToolDefinition, 'merge'>,
  configs: readonly Config[],
  owners: readonly (Preset | undefined)[] = [],
): Config {
  if (typeof merge === 'function') return merge(configs, owners)
  const combine = (lower: unknown, upper: unknown, path: string): unknown => {
    const rule = Object.hasOwn(merge, path) ? merge[path] : undefined
    if (rule === 'concat') return [...new Set([lower ?? [], upper ?? []].flat())]
    if (rule === 'replace' || !isRecord(lower) || !isRecord(upper)) return upper
    const changed = Object.entries(upper)
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => [key, combine(lower[key], value, path ? `${path}.${key}` : key)])
    return { ...lower, ...Object.fromEntries(changed) }
  }
  return configs.reduce<Config>((lower, upper) => combine(lower, upper, '') as Config, {})
}
