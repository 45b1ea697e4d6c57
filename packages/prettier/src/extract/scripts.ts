import { join } from 'node:path'
import { operandsOf, type Extraction, type ParsedCall } from '@configurator/core/kit'

const VALUED_OPTIONS =
  'arrow-parens|end-of-line|print-width|tab-width|trailing-comma|prose-wrap|quote-props|object-wrap|html-whitespace-sensitivity|embedded-language-formatting'
const SWITCH_OPTIONS =
  /^--(no-)?(semi|single-quote|jsx-single-quote|use-tabs|bracket-spacing|bracket-same-line|single-attribute-per-line|vue-indent-script-and-style)$/

export const TAKES_VALUE = new RegExp(
  `^--(?:${VALUED_OPTIONS}|config|config-precedence|ignore-path|plugin|plugin-search-dir|parser|log-?level|cache-location|cache-strategy|stdin-filepath|find-config-path|file-info)$`,
)

/** The formatting options that every call passes as flags. */
export function optionsIn(calls: readonly ParsedCall[]): Record<string, unknown> {
  const [first = [], ...rest] = calls.map(({ flags }) => flags.flatMap(optionOf))
  return Object.fromEntries(
    first.filter((option) => rest.every((other) => other.map(String).includes(String(option)))),
  )
}

function optionOf([flag, value]: readonly [string, string]): [string, unknown][] {
  const camel = (name: string): string =>
    name.replace(/-(\w)/g, (_, one: string) => one.toUpperCase())
  const [, negation, name] = SWITCH_OPTIONS.exec(flag) ?? []
  if (name !== undefined) return [[camel(name), negation === undefined && value !== 'false']]
  if (!VALUED_OPTIONS.split('|').includes(flag.slice(2))) return []
  return [[camel(flag.slice(2)), /^\d+$/.test(value) ? Number(value) : value]]
}

/** Ignore patterns for all that the scripts leave out. */
export function scopeOf({ request }: Extraction, calls: readonly ParsedCall[]): string[] {
  const operands = operandsOf(calls) ?? ['.']
  const patternOf = (path: string): string => {
    if (request.resolver.files.kind(join(request.dir, path)) === 'directory') return `/${path}/**`
    return /^\*\*\/[^/]+$/.test(path) ? path.slice(3) : `/${path}`
  }
  const included = operands.filter((one) => !one.startsWith('!'))
  const excluded = operands
    .filter(
      (one) => one.startsWith('!') && calls.every((call) => operandsOf([call])?.includes(one)),
    )
    .map((one) => patternOf(one.slice(1)))
  if (included.some((one) => /^(?:\.|\*\*(?:\/\*(?:\.\*)?)?)$/.test(one))) return excluded
  return ['*', '!*/', ...included.map((one) => `!${patternOf(one)}`), ...excluded]
}
