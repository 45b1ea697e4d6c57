import { isRecord } from '@configurator/core'
import type { Config, Relocation } from '@configurator/core/kit'

const listOf = (value: unknown): unknown[] => [value ?? []].flat()

/** Stylelint merges `extends` rule by rule, each with its own overrides: just as layers should. */
export function merge(configs: readonly Config[]): Config {
  const layers = configs.map(({ ignoreFiles: _, ...config }) => config)
  const ignoreFiles = configs.flatMap((config) => listOf(config.ignoreFiles))
  const merged = layers.length === 1 ? layers[0] : { extends: layers }
  return { rules: {}, ...merged, ...(ignoreFiles.length > 0 && { ignoreFiles }) }
}

export function relocate(config: Config, to: Relocation): Config {
  const module = (one: unknown): unknown => (typeof one === 'string' ? to.module(one) : one)
  const nested = (one: unknown): unknown => (isRecord(one) ? relocate(one, to) : module(one))
  const glob = (one: unknown): unknown => (typeof one === 'string' ? to.path(one) : one)
  const each = (change: (one: unknown) => unknown) => (value: unknown) => listOf(value).map(change)
  const changes: Record<string, (value: unknown) => unknown> = {
    extends: each(nested),
    overrides: each(nested),
    plugins: each(module),
    processors: each(module),
    customSyntax: module,
    ignoreFiles: each(glob),
    referenceFiles: each((one) => (isRecord(one) ? relocate(one, to) : glob(one))),
    // In an override, a glob without a slash matches a name at any depth.
    files: each((one) => (String(one).includes('/') ? glob(one) : one)),
  }
  return Object.fromEntries(
    Object.entries(config).map(([key, value]) => [key, changes[key]?.(value) ?? value]),
  )
}
