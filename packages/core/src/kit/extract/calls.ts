import type { ToolCall } from '../../adapter/extraction.ts'

export interface ParsedCall {
  readonly operands: readonly string[]
  /** By name, with its dashes. A switch has an empty value. */
  readonly flags: readonly (readonly [name: string, value: string])[]
}

/** @param takesValue matches the flags that are followed by a value */
export function parseCall({ args }: ToolCall, takesValue: RegExp): ParsedCall {
  const operands: string[] = []
  const flags: [string, string][] = []
  const rest = [...args]
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    const [, name, value] = /^(--?[^=]+)(?:=(.*))?$/s.exec(arg) ?? []
    if (name === undefined) operands.push(arg)
    else flags.push([name, value ?? (takesValue.test(name) ? (rest.shift() ?? '') : '')])
  }
  return { operands, flags }
}

/** The distinct values that the calls give to a flag with any of these names. */
export function valuesOf(calls: readonly ParsedCall[], names: readonly string[]): string[] {
  const given = calls.flatMap(({ flags }) => flags).filter(([name]) => names.includes(name))
  return [...new Set(given.map(([, value]) => value))]
}

/**
 * The globs and paths that the calls name, with alternatives spelt out as ignore files need them.
 * Gives `undefined` if there is no call, or one whose files cannot be told from its text.
 */
export function operandsOf(calls: readonly ParsedCall[]): string[] | undefined {
  const all = calls.flatMap(({ operands }) => operands).flatMap(alternatives)
  const isUnknown =
    calls.some(({ operands }) => operands.length === 0) ||
    all.some((glob) => /[$`%(){}]|^!?(?:\.\.|\/)/.test(glob))
  if (isUnknown || all.length === 0) return undefined
  return [...new Set(all.map((glob) => glob.replace(/^(!?)\.\/(?=.)/, '$1').replace(/\/$/, '')))]
}

function alternatives(glob: string): string[] {
  const group = /\{([^{}]*,[^{}]*)\}|([+@?]?)\(([^()]*)\)/.exec(glob)
  if (!group || glob[group.index - 1] === '$') return [glob]
  const [whole, list, kind, choices = ''] = group
  const parts = list?.split(',') ?? [...choices.split('|'), ...(kind === '?' ? [''] : [])]
  return parts.flatMap((part) => alternatives(glob.replace(whole, () => part)))
}
