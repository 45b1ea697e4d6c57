import type { ParseError } from 'jsonc-parser'
import { codeOf, ConfiguratorError } from '../errors/errors.ts'
import { lazy } from '../lazy.ts'
import { encodingBehind } from './encoding.ts'
import { lineAt, syntaxError } from './lines.ts'
import { checkBrackets, checkShape, tooDeep } from './shape.ts'
import { parseYaml } from './yaml.ts'

/** `jsonc` allows comments and trailing commas. `jsonc-or-yaml` is for an rc file with no suffix. */
export type DataFormat = 'json' | 'jsonc' | 'yaml' | 'jsonc-or-yaml'

const JSON_LIKE = /^\s*(?:[{[]|\/[/*])/
const MERGE_MARKER = /^<{7}(?: |$)/m

/**
 * Parses the text of a data file. A file with nothing in it gives `undefined`.
 * @throws `SYNTAX_ERROR`, `ENCODING_INVALID`, `DATA_TOO_DEEP`, `DATA_TOO_LARGE`
 */
export function parseData(text: string, format: DataFormat, file: string): unknown {
  if (text.trim() === '') return undefined
  try {
    if (format !== 'yaml' && JSON_LIKE.test(text)) checkBrackets(text, file)
    return checkShape(parseAs(format, text, file), file)
  } catch (error) {
    // The parsers recurse, so extreme nesting overflows the stack before it can be measured.
    throw error instanceof RangeError ? tooDeep(file) : (encodingBehind(error, text) ?? error)
  }
}

function parseAs(format: DataFormat, text: string, file: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    // Plain JSON is the common case and needs no library. The others read the rest, or find the line.
  }
  const marker = MERGE_MARKER.exec(text)
  if (marker) {
    throw new ConfiguratorError('SYNTAX_ERROR', 'This file has merge conflict markers.', {
      file,
      line: lineAt(text, marker.index),
      fix: 'Finish the merge.',
    })
  }
  if (format === 'yaml') return parseYaml(text, file)
  if (format !== 'jsonc-or-yaml') return parseJson(text, format === 'jsonc', file)
  if (!JSON_LIKE.test(text)) return parseYaml(text, file)
  try {
    return parseJson(text, true, file)
  } catch (jsonError) {
    // YAML would take a `//` comment for part of a key, and so misread broken JSON in silence.
    if (/^\s*\/[/*]|\s\/[/*]/m.test(text)) throw jsonError
    try {
      return parseYaml(text, file)
    } catch (yamlError) {
      throw codeOf(yamlError) === 'SYNTAX_ERROR' ? jsonError : yamlError
    }
  }
}

function parseJson(text: string, lenient: boolean, file: string): unknown {
  const { parse, printParseErrorCode } = lazy.jsonc()
  const errors: ParseError[] = []
  const data: unknown = parse(text, errors, {
    disallowComments: !lenient,
    allowTrailingComma: lenient,
    allowEmptyContent: true,
  })
  const [error] = errors
  if (!error) return data
  const reason = printParseErrorCode(error.error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase()
  throw syntaxError(`This is not valid JSON: ${reason}.`, file, lineAt(text, error.offset))
}
