import type { CST, Document, Node } from 'yaml'
import { summaryOf } from '../errors/errors.ts'
import { lazy } from '../lazy.ts'
import { LIMITS } from '../errors/limits.ts'
import { lineAt, syntaxError } from './lines.ts'
import { tooDeep, tooLarge } from './shape.ts'

/** @throws `SYNTAX_ERROR`, `DATA_TOO_DEEP`, `DATA_TOO_LARGE` */
export function parseYaml(text: string, file: string): unknown {
  const { Composer } = lazy.yaml()
  // The library's own check for repeated keys takes quadratic time, so `inlineAliases` does it.
  const composer = new Composer({ merge: true, uniqueKeys: false, logLevel: 'silent' })
  // The library takes a lone CR for text, so a first comment would swallow the whole file.
  const lines = text.replace(/\r(?!\n)/g, '\n')
  const [document, second] = composer.compose(tokens(lines, file), true, text.length)
  const invalid = (reason: string, offset?: number): Error =>
    syntaxError(
      `This is not valid YAML: ${reason}.`,
      file,
      offset === undefined ? undefined : lineAt(text, offset),
    )

  if (!document) return undefined
  const [error] = document.errors
  if (error) throw invalid(error.message, error.pos[0])
  if (second) throw invalid('it holds more than one document', second.range[0])
  inlineAliases(document, file, invalid)
  try {
    return document.toJS() ?? undefined
  } catch (cause) {
    throw invalid(summaryOf(cause))
  }
}

/** Stops at deep nesting as soon as it is read: a few megabytes of `[` would take gigabytes. */
function* tokens(text: string, file: string): Generator<CST.Token> {
  const { Lexer, Parser } = lazy.yaml()
  const parser = new Parser()
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme)
    // The stack also holds the document, and a scalar at its top.
    if (parser.stack.length > LIMITS.dataDepth + 2) throw tooDeep(file)
  }
  yield* parser.end()
}

/** Puts each anchor's node in the place of its aliases, having measured what that comes to. */
function inlineAliases(
  document: Document,
  file: string,
  invalid: (reason: string, offset?: number) => Error,
): void {
  const { isAlias, isCollection, isPair, isScalar } = lazy.yaml()
  const anchors = new Map<string, { node: Node; size: number | undefined }>()
  let total = 0

  function visit(node: unknown): unknown {
    if (total > LIMITS.fileBytes) throw tooLarge(file)
    if (isAlias(node)) {
      const anchor = anchors.get(node.source)
      if (!anchor) throw invalid(`there is no anchor "${node.source}"`, node.range?.[0])
      // An anchor with no size yet holds its own alias, and so has no end.
      total += anchor.size ?? Infinity
      return anchor.node
    }
    if (isPair(node)) return Object.assign(node, { key: visit(node.key), value: visit(node.value) })
    if (!isScalar(node) && !isCollection(node)) return node

    const start = total
    const anchor = { node, size: undefined as number | undefined }
    if (node.anchor !== undefined) anchors.set(node.anchor, anchor)
    total += 1 + (isScalar(node) ? String(node.value).length : 0)
    if (isCollection(node)) {
      const keys = new Set<unknown>()
      node.items = node.items.map((item: unknown) => {
        if (isPair(item) && isScalar(item.key) && keys.size === keys.add(item.key.value).size) {
          throw invalid(`the key "${String(item.key.value)}" is repeated`, item.key.range?.[0])
        }
        return visit(item)
      })
    }
    anchor.size = total - start
    return node
  }

  visit(document.contents)
  if (total > LIMITS.fileBytes) throw tooLarge(file)
}
