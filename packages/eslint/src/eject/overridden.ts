import { Code, isRecord } from '@configurator/core'
import type { Element } from './element.ts'

type Data = Record<string, unknown>

const SCOPE = ['name', 'basePath', 'files', 'ignores']

const hasOptions = (setting: unknown): boolean => Array.isArray(setting) && setting.length > 1

/** A function cannot be compared, so an object that holds one has a scope of its own. */
function scopeOf({ basePath, files, ignores }: Data, index: number): string {
  return JSON.stringify([basePath, files, ignores], (_, one: unknown) =>
    typeof one === 'function' ? index : one,
  )
}

/** Without the rules that a later object sets again for the same files, so that each is in one place. */
export function withoutOverridden(elements: readonly Element[]): Element[] {
  const later = new Map<string, boolean>()
  const kept: Element[] = []
  for (const [index, element] of [...elements.entries()].reverse()) {
    const { value } = element
    if (value instanceof Code || !isRecord(value.rules)) {
      kept.unshift(element)
      continue
    }
    const { rules: all, ...rest } = value
    const scope = scopeOf(value, index)
    const rules = Object.entries(all).filter(([id, setting]) => {
      const laterHasOptions = later.get(scope + id)
      // A bare severity keeps the options from before it.
      if (laterHasOptions === true || (laterHasOptions === false && !hasOptions(setting)))
        return false
      later.set(scope + id, hasOptions(setting))
      return true
    })
    if (rules.length > 0)
      kept.unshift({ ...element, value: { ...value, rules: Object.fromEntries(rules) } })
    else if (Object.keys(rest).some((key) => !SCOPE.includes(key)))
      kept.unshift({ ...element, value: rest })
    else if (Object.keys(all).length === 0) kept.unshift(element)
  }
  return kept
}
