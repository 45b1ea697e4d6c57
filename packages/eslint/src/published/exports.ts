// Where a module that was not written as a preset keeps its config.
import { isRecord } from '@configurator/core'
import { isConfigKey, isFlat } from '../eslintrc/validate.ts'
import { prefixOfRule } from '../modules/names.ts'
import type { FlatConfig } from '../types.ts'

/** A config, or a function that makes one, and the keys that lead to it from the module. */
export interface Export {
  readonly path: readonly string[]
  readonly value: unknown
}

export function isConfig(data: unknown): boolean {
  if (Array.isArray(data)) return data.flat(Infinity).every(isRecord)
  if (!isRecord(data) || 'configs' in data || 'flatConfigs' in data) return false
  // A plugin has `rules` too.
  const isRule = (rule: unknown): boolean => typeof rule === 'function' || isRecord(rule)
  if (isRecord(data.rules) && Object.values(data.rules).some(isRule)) return false
  return Object.keys(data).some(isConfigKey)
}

function isUsable({ value }: Export): boolean {
  if (typeof value === 'function') return !/^class\b/.test(Function.prototype.toString.call(value))
  return value instanceof Promise || isConfig(value)
}

function at(namespace: object, path: readonly string[]): Export {
  const get = (value: unknown, key: string): unknown =>
    Object.hasOwn(Object(value) as object, key) ? Reflect.get(value as object, key) : undefined
  return { path, value: path.reduce(get, namespace) }
}

/** An ES module that was compiled to CommonJS has its default export one level down. */
const ROOTS = [['default', 'default'], ['default'], []]

function named(namespace: object, name: string): Export | undefined {
  const parts = name.split('.')
  // Where a config comes in both formats, the plain name is the eslintrc.
  const places = [
    ['configs', `flat/${name}`],
    ['configs', 'flat', name],
    ['flatConfigs', name],
    ['configs', name],
    ['configs', ...parts],
    parts,
  ]
  for (const path of ROOTS.flatMap((root) => places.map((place) => [...root, ...place]))) {
    const found = at(namespace, path)
    if (isUsable(found)) return found
  }
  return undefined
}

/** The entries of the object at `path` and of those within it, as far as they are configs. */
function configsBelow(namespace: object, path: readonly string[], depth: number): Export[] {
  const { value } = at(namespace, path)
  if (!isRecord(value) || depth === 0) return []
  return Object.keys(value).flatMap((key) => {
    if (['default', 'module.exports', 'rules', 'meta'].includes(key)) return []
    const found = at(namespace, [...path, key])
    return isUsable(found) ? found : configsBelow(namespace, found.path, depth - 1)
  })
}

/** What may follow the `#`: the entries of its `configs`, or else its named exports. */
export function configNames(namespace: object): string[] {
  const below = (keys: readonly string[], depth: number): string[] =>
    ROOTS.flatMap((root) =>
      configsBelow(namespace, [...root, ...keys], depth).map(({ path }) =>
        path.slice(root.length + keys.length).join('.'),
      ),
    )
  const listed = [...below(['configs'], 2), ...below(['flatConfigs'], 1)]
  const names = listed.length > 0 ? listed : below([], 1)
  return [...new Set(names.map((name) => name.replace(/^flat[./]/, '')))]
}

/** The config of this name. With none: the default export, `recommended`, or the only one. */
export function findExport(namespace: object, name: string | undefined): Export | undefined {
  if (name !== undefined) return named(namespace, name)
  const main = ROOTS.slice(0, 2).map((root) => at(namespace, root))
  const found = main.find(isUsable) ?? named(namespace, 'recommended')
  if (found) return found
  const [only, ...others] = configNames(namespace).map((one) => named(namespace, one))
  return others.length === 0 && typeof only?.value !== 'function' ? only : undefined
}

/** Some packages register their plugins in objects of their own, to be listed before a config. */
export function pluginExports(namespace: object, config: unknown): Export[] {
  if (!isFlat(config)) return []
  const objects = [config].flat(Infinity) as FlatConfig[]
  const missing = new Set(
    objects.flatMap(({ rules }) => Object.keys(rules ?? {}).map(prefixOfRule)),
  )
  missing.delete(undefined)
  for (const prefix of objects.flatMap(({ plugins }) => Object.keys(plugins ?? {})))
    missing.delete(prefix)
  if (missing.size === 0) return []
  return ROOTS.flatMap((root) => configsBelow(namespace, [...root, 'plugins'], 1)).filter(
    ({ value }) =>
      isRecord(value) &&
      isRecord(value.plugins) &&
      Object.keys(value.plugins).filter((prefix) => missing.delete(prefix)).length > 0,
  )
}
