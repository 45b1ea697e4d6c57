import { extname } from 'node:path'
import { isRecord } from '../../files/shape.ts'
import { lazy } from '../../lazy.ts'
import { exportedValue, isScript } from './module-syntax.ts'
import { applyEdits, closerOf, insertAt, isKey, tokenize, type Edit, type Token } from './tokens.ts'

type Settings = Readonly<Record<string, unknown>>

/** Whether a config file is JavaScript or some kind of JSON, so that `tokenize` can read it. */
export function hasTokens(file: string, text: string): boolean {
  if (isScript(file) || /\.json5?$/.test(file)) return true
  return !/\.(?:ya?ml|toml)$/.test(file) && /^\s*(?:[{"]|\/[/*])/.test(text)
}

/**
 * The text of a config with more settings, and all its comments. A list or an object is added to
 * the one of that name. Gives `undefined` if the text has no plain object to put them in.
 */
export function addSettings(file: string, text: string, settings: Settings): string | undefined {
  const entries = Object.entries(settings)
  if (entries.length === 0) return text
  if (extname(file) === '.toml') {
    if (entries.some(([, value]) => typeof value === 'object')) return undefined
    return entries.map(([key, value]) => `${key} = ${JSON.stringify(value)}\n`).join('') + text
  }
  if (!hasTokens(file, text)) return addToYaml(text, settings)
  const tokens = tokenize(text)
  const edits = editsOf(tokens, text, exportedValue(tokens), settings)
  return edits && applyEdits(text, edits)
}

function editsOf(tokens: Token[], text: string, open: number, added: unknown): Edit[] | undefined {
  const [bracket, first] = [tokens[open], tokens[open + 1]]
  if (!first || bracket?.text !== (Array.isArray(added) ? '[' : '{')) return undefined
  const close = closerOf(tokens, open)
  const edits: Edit[] = []
  const items = Array.isArray(added) ? added.map((item) => JSON.stringify(item)) : []
  for (const [key, value] of isRecord(added) ? Object.entries(added) : []) {
    const index = tokens.findIndex(
      ({ depth }, at) =>
        at > open && at < close && depth === bracket.depth + 1 && isKey(tokens, at, key),
    )
    const inner = index < 0 ? [] : editsOf(tokens, text, index + 2, value)
    if (!inner) return undefined
    if (index < 0) items.push(`${JSON.stringify(key)}: ${JSON.stringify(value)}`)
    edits.push(...inner)
  }
  if (items.length === 0) return edits
  const gap = /\r?\n[ \t]*$/.exec(text.slice(bracket.end, first.start))?.[0] ?? ' '
  const end = close === open + 1 ? ' ' : ','
  return [...edits, insertAt(bracket.end, gap + items.join(`,${gap}`) + end)]
}

function addToYaml(text: string, settings: Settings): string | undefined {
  const { parseDocument, isMap, isSeq } = lazy.yaml()
  const document = parseDocument(text)
  if (document.errors.length > 0) return undefined
  if (document.contents !== null && !isMap(document.contents)) return undefined
  for (const [key, value] of Object.entries(settings)) {
    const old = document.get(key)
    if (isSeq(old) && Array.isArray(value)) old.items.unshift(...(value as unknown[]))
    else if (isMap(old) && isRecord(value))
      for (const [name, inner] of Object.entries(value)) old.set(name, inner)
    else document.set(key, value)
  }
  try {
    return document.toString({ lineWidth: 0 })
  } catch {
    // An alias whose anchor is missing, or has just been replaced, shows only now.
    return undefined
  }
}
