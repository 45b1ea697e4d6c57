/** A piece of JavaScript, TypeScript or JSON. Comments and white space make none. */
export interface Token {
  readonly kind: 'word' | 'string' | 'template' | 'other'
  readonly text: string
  /** A string's contents, or else the same as `text`. */
  readonly value: string
  readonly start: number
  readonly end: number
  /** How many brackets are open around it. A bracket lies outside its own pair. */
  readonly depth: number
}

/** A stretch of a text, and what is to stand there. */
export interface Edit {
  readonly start: number
  readonly end: number
  readonly text: string
}

const SKIPPED = /(?:\s+|\/\/.*|^#!.*|\/\*[^]*?\*\/)+/y
const WORD = /[\p{ID_Continue}$]+/uy
const STRING = /"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|`(?:\\[^]|\$(?!\{)|[^`\\$])*`/y
const TEMPLATE_PART = /[`}](?:\\[^]|\$(?!\{)|[^`\\$])*(?:`|\$\{)/y
const REGEX = /\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+\/\w*/y
const OTHER = /\.\.\.|=>|[=!]==?|[^]/y

/** One lexer serves every dialect of config, and edits at its offsets leave all comments in place. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = []
  const open: string[] = []
  let start = 0
  const match = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = start
    return pattern.exec(text)?.[0]
  }
  function next(): [Token['kind'], string] {
    const string = match(STRING)
    if (string !== undefined) return ['string', string]
    const isTemplate = text[start] === '`' || (text[start] === '}' && open.at(-1) === '${')
    const part = isTemplate ? match(TEMPLATE_PART) : undefined
    if (part !== undefined) return ['template', part]
    const word = match(WORD)
    if (word !== undefined) return ['word', word]
    const expectsValue = /^(?:[(,=:[!&|?{;]|=>|return|[=!]==?)$/.test(tokens.at(-1)?.text ?? ';')
    return ['other', (expectsValue ? match(REGEX) : undefined) ?? match(OTHER) ?? '']
  }

  while ((start += match(SKIPPED)?.length ?? 0) < text.length) {
    const [kind, piece] = next()
    if (/^[)\]}]/.test(piece)) open.pop()
    const value = kind === 'string' ? piece.slice(1, -1).replace(/\\(.)/g, '$1') : piece
    tokens.push({ kind, text: piece, value, start, end: start + piece.length, depth: open.length })
    if (/^[([{]$/.test(piece)) open.push(piece)
    else if (kind === 'template' && piece.endsWith('${')) open.push('${')
    start += piece.length
  }
  return tokens
}

/** Whether the tokens from `index` on are those of `code`, in which spaces part them. */
export function isAt(tokens: readonly Token[], index: number, code: string): boolean {
  return code.split(' ').every((text, offset) => tokens[index + offset]?.text === text)
}

/** Whether the tokens of `code` end just before `index`. */
export function follows(tokens: readonly Token[], index: number, code: string): boolean {
  return isAt(tokens, index - code.split(' ').length, code)
}

/** The index of the bracket that closes the one at `index`. */
export function closerOf(tokens: readonly Token[], index: number): number {
  return tokens.findIndex(({ depth }, at) => at > index && depth === tokens[index]?.depth)
}

/** The index of the innermost bracket that is open at `index`, or -1. */
export function openerOf(tokens: readonly Token[], index: number): number {
  return tokens.findLastIndex(({ depth }, at) => at < index && depth < (tokens[index]?.depth ?? 0))
}

/** The index of the last token of the property or argument that starts at `index`. */
export function endOfItem(tokens: readonly Token[], index: number): number {
  const level = tokens[index]?.depth ?? 0
  const after = tokens.findIndex(
    ({ depth, text }, at) => at > index && (depth < level || (depth === level && text === ',')),
  )
  return (after < 0 ? tokens.length : after) - 1
}

/** Whether the token at `index` is the key of a property of this name. */
export function isKey(tokens: readonly Token[], index: number, name: string): boolean {
  const isFirst = ['{', ','].includes(tokens[index - 1]?.text ?? '')
  return isFirst && tokens[index]?.value === name && tokens[index + 1]?.text === ':'
}

/** Edits must not overlap. Insertions at one place keep their order. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  return edits
    .toSorted((a, b) => a.start - b.start || a.end - b.end)
    .reduceRight((all, edit) => all.slice(0, edit.start) + edit.text + all.slice(edit.end), text)
}

export const insertAt = (offset: number, text: string): Edit => ({
  start: offset,
  end: offset,
  text,
})

/** A string literal with the quotes of `like`. */
export function quoted(value: string, like?: Token): string {
  const json = JSON.stringify(value)
  return like?.text.startsWith('"') || value.includes("'") ? json : `'${json.slice(1, -1)}'`
}
