import { stripVTControlCharacters } from 'node:util'
import type { Finding } from '../adapter/adapter.ts'
import { summaryOf } from '../errors/errors.ts'

interface Position {
  readonly line?: number
  readonly column?: number
}

/** Points at the first place where a file differs from its formatted self. */
export function notFormatted(file: string, text: string, formatted: string): Finding {
  let offset = 0
  while (offset < text.length && text[offset] === formatted[offset]) offset += 1
  const lines = text
    .slice(0, offset)
    .replace(/^\uFEFF/, '')
    .split(/\r\n?|\n/)
  const onlyLineEnds = text.replace(/\r\n?/g, '\n') === formatted.replace(/\r\n?/g, '\n')
  return {
    file,
    severity: 'error',
    message: onlyLineEnds ? 'The line ends differ from the "endOfLine" option.' : 'Not formatted.',
    line: lines.length,
    column: (lines.at(-1)?.length ?? 0) + 1,
    fixable: true,
  }
}

/** A syntax error, or whatever else stopped one file from being formatted. */
export function formatFailed(file: string, error: unknown): Finding {
  const { loc } = (error ?? {}) as { loc?: Position & { start?: Position } }
  const { line, column } = loc?.start ?? loc ?? {}
  const summary = stripVTControlCharacters(summaryOf(error)).replace(/ \(\d+:\d+\)$/, '')
  return {
    file,
    severity: 'error',
    message: `${loc ? 'Syntax error' : 'Cannot format this file'}: ${summary}`,
    line,
    column: column === undefined ? undefined : Math.max(column, 1),
    fixable: false,
  }
}

export function notUtf8(file: string): Finding {
  const message = 'This file is not UTF-8, so formatting would damage it. Convert it, or ignore it.'
  return { file, severity: 'error', message, fixable: false }
}
