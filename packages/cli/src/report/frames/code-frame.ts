import type { Finding } from '@configurator/core'
import { excerpt, type Span } from './excerpt.ts'
import { Gutter, type Screen } from './screen.ts'

/** Of a range with more lines, the first two and the last are shown. */
const MAX_MARKED = 4

/** The lines of a finding, underlined, between their neighbours. None if the text has no such line. */
export function codeFrame(finding: Finding, lines: readonly string[], screen: Screen): string[] {
  const { line: first = 0, column, endLine = first, endColumn, severity } = finding
  if (lines[first - 1] === undefined) return []
  // A range that ends where a line starts has nothing on that line.
  const end = endColumn === 1 ? endLine - 1 : endLine
  const last = Math.min(end > first ? end : first, lines.length)
  const gutter = new Gutter(last + 1, screen)
  const paint = severity === 'error' ? screen.colors.red : screen.colors.yellow

  const spanIn = (line: number, text: string): Span => {
    const from = line === first ? Math.max((column || 1) - 1, 0) : Math.max(text.search(/\S/), 0)
    return { from, to: line < endLine ? text.length : (endColumn ?? 0) - 1 }
  }
  const marked = (line: number): string[] => {
    const source = lines[line - 1] ?? ''
    const { text, before, within } = excerpt(source, gutter.room, spanIn(line, source))
    const row = gutter.row(text, line, paint('>'))
    if (line === first ? column === undefined : source === '') return [row]
    return [row, gutter.row(' '.repeat(before) + paint('^'.repeat(within)))]
  }
  const neighbour = (line: number): string[] => {
    const source = lines[line - 1]
    return source?.trim() ? [gutter.row(excerpt(source, gutter.room).text, line)] : []
  }

  const length = last - first + 1
  const middle =
    length > MAX_MARKED
      ? [...marked(first), ...marked(first + 1), gutter.row('', '⋮'), ...marked(last)]
      : Array.from({ length }, (_, index) => marked(first + index)).flat()
  return [...neighbour(first - 1), ...middle, ...neighbour(last + 1)]
}
