import { ConfiguratorError } from '../errors/errors.ts'
import { LIMITS } from '../errors/limits.ts'

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function tooDeep(file: string): ConfiguratorError {
  return new ConfiguratorError(
    'DATA_TOO_DEEP',
    `The data is nested over ${LIMITS.dataDepth} deep.`,
    {
      file,
      fix: 'Flatten it.',
    },
  )
}

export function tooLarge(file: string): ConfiguratorError {
  return new ConfiguratorError('DATA_TOO_LARGE', 'The data expands past the limit of 4 MiB.', {
    file,
    fix: 'Use fewer YAML aliases.',
  })
}

/**
 * Refuses parsed data that is too deep, or too large once shared parts are counted each time.
 * @throws `DATA_TOO_DEEP`, `DATA_TOO_LARGE`
 */
export function checkShape<T>(data: T, file: string): T {
  let size = 0
  function visit(value: unknown, depth: number): void {
    size += typeof value === 'string' ? value.length + 1 : 1
    if (size > LIMITS.fileBytes) throw tooLarge(file)
    if (typeof value !== 'object' || value === null) return
    if (depth >= LIMITS.dataDepth) throw tooDeep(file)
    if (!Array.isArray(value)) for (const key of Object.keys(value)) size += key.length
    for (const child of Object.values(value)) visit(child, depth + 1)
  }
  visit(data, 0)
  return data
}

/**
 * Measures the nesting of JSON before a parser builds millions of arrays from it.
 * @throws `DATA_TOO_DEEP`
 */
export function checkBrackets(text: string, file: string): void {
  // A short text cannot exhaust memory, and `checkShape` measures it exactly afterwards.
  if (text.length < 20_000) return
  let depth = 0
  for (const [token] of text.matchAll(
    /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|\/\/.*|\/\*[^]*?(?:\*\/|$)|[[\]{}]/g,
  )) {
    if (token === ']' || token === '}') depth--
    else if ((token === '[' || token === '{') && ++depth > LIMITS.dataDepth) throw tooDeep(file)
  }
}
