import { follows, isAt, type Token } from './tokens.ts'

export const isScript = (file: string): boolean => /\.[cm]?[jt]sx?$/.test(file)

const LOADERS = ['require (', 'import (', 'require . resolve (', 'meta . resolve (']

/** The strings by which a module names others. Imports of types load nothing, but count. */
export function specifiersIn(tokens: readonly Token[]): Token[] {
  return tokens.filter(
    ({ kind }, index) =>
      kind === 'string' &&
      (['from', 'import'].includes(tokens[index - 1]?.text ?? '') ||
        (LOADERS.some((loader) => follows(tokens, index, loader)) &&
          [')', ','].includes(tokens[index + 1]?.text ?? ''))),
  )
}

/** Whether a module loads another by a name that it works out as it runs. */
export function hasComputedImport(tokens: readonly Token[]): boolean {
  const literal = new Set(specifiersIn(tokens))
  return tokens.some(
    (token, index) =>
      LOADERS.some((loader) => follows(tokens, index, loader)) && !literal.has(token),
  )
}

/** A place where a module asks where it is. */
export interface LocationUse {
  readonly kind: 'dirname' | 'filename' | 'url'
  /** Its first token. */
  readonly index: number
  readonly start: number
  readonly end: number
}

/** Those that only find modules, or define `__dirname` in an ES module, are left out. */
export function locationUses(tokens: readonly Token[], text: string): LocationUse[] {
  let definitionEnd = 0
  return tokens.flatMap(({ text: word, start, end }, index): LocationUse[] => {
    const global = /^__(dirname|filename)$/.exec(word)?.[1]
    if (global !== undefined && /^(?:const|let|var)$/.test(tokens[index - 1]?.text ?? '')) {
      const length = text.slice(start).search(/;|$(?!\s*[).]|(?<=[(=,]))/m)
      definitionEnd = start + length
    }
    if (start < definitionEnd || follows(tokens, index, 'createRequire (')) return []
    const member = isAt(tokens, index, 'import . meta .') ? tokens[index + 4] : undefined
    const kind = global ?? member?.text
    if (kind !== 'dirname' && kind !== 'filename' && kind !== 'url') return []
    return [{ kind, index, start, end: member?.end ?? end }]
  })
}

/** The first token of `export default` or `module.exports =`, and that of the value after it. */
export function defaultExport(
  tokens: readonly Token[],
): { readonly index: number; readonly value: number } | undefined {
  for (const code of ['export default', 'module . exports =']) {
    const index = tokens.findIndex(({ depth }, at) => depth === 0 && isAt(tokens, at, code))
    if (index >= 0) return { index, value: index + code.split(' ').length }
  }
  return undefined
}

/** The first token of what a module exports, through a variable if need be. JSON exports itself. */
export function exportedValue(tokens: readonly Token[]): number {
  const value = defaultExport(tokens)?.value ?? 0
  const name = tokens[value]?.text ?? ''
  const declared = tokens.findIndex(
    ({ depth }, at) => depth === 0 && isAt(tokens, at, `const ${name}`),
  )
  if (declared < 0 || !/^;?$|^satisfies$/.test(tokens[value + 1]?.text ?? '')) return value
  return tokens.findIndex(({ text, depth }, at) => at > declared && depth === 0 && text === '=') + 1
}
