import stringWidth from 'string-width'
import { printable } from '../words.ts'

const TAB = '    '
const CUT = '…'
/** How many UTF-16 units are read for each column. A minified line is never read whole. */
const UNITS_PER_COLUMN = 16
const VISIBLE: Readonly<Record<string, string>> = {
  ' ': '·',
  '\t': '→'.padEnd(TAB.length),
  '\r': '␍',
  '\n': '␊',
  '\r\n': '␍␊',
}

/** Offsets in a line, in UTF-16 units. */
export interface Span {
  readonly from: number
  readonly to: number
}

export interface Excerpt {
  readonly text: string
  /** The columns of `text` before the span, and within it. */
  readonly before: number
  readonly within: number
}

/** What a reader takes for one character, as it is printed. */
interface Cell {
  readonly at: number
  readonly text: string
  readonly width: number
}

let segmenter: Intl.Segmenter | undefined

/**
 * A line of source as printable text of at most `room` columns, cut so that `span` starts in view.
 * @param reveals whether to draw the white space at an offset
 */
export function excerpt(
  line: string,
  room: number,
  { from, to }: Span = { from: 0, to: 0 },
  reveals: (offset: number) => boolean = () => false,
): Excerpt {
  const reach = room * UNITS_PER_COLUMN
  const start = Math.max(Math.min(from, line.length) - reach, 0)
  const cells = cellsOf(line, start, from + reach, reveals)
  // A finding can point just past the end of its line.
  if (from >= line.length) cells.push({ at: line.length, text: '', width: 1 })
  const focus = Math.max(
    cells.findLastIndex(({ at }) => at <= from),
    0,
  )
  const [left, right] = windowOf(cells, focus, room)
  const shown = cells.slice(left, right)
  const head = (shown[0]?.at ?? 0) > 0 ? CUT : ''
  const tail = right < cells.length || from + reach < line.length ? CUT : ''
  const marked = cells.slice(focus, right).filter(({ at }, index) => index === 0 || at < to)
  return {
    text: head + shown.map(({ text }) => text).join('') + tail,
    before: head.length + widthOf(cells.slice(left, focus)),
    within: Math.max(widthOf(marked), 1),
  }
}

function widthOf(cells: readonly Cell[]): number {
  return cells.reduce((sum, { width }) => sum + width, 0)
}

/** The cells to show, leaving a column for the mark of each cut. */
function windowOf(cells: readonly Cell[], focus: number, room: number): [number, number] {
  const isFromStart = cells[0]?.at === 0
  if (isFromStart && widthOf(cells) <= room) return [0, cells.length]
  const keepsStart = isFromStart && widthOf(cells.slice(0, focus + 1)) <= room * 0.75
  let [left, right] = [keepsStart ? 0 : focus, focus + 1]
  let free = room - (keepsStart ? 1 : 2) - widthOf(cells.slice(left, right))
  const takes = (index: number, reserve = 0): boolean => {
    const width = cells[index]?.width ?? Infinity
    if (width > free - reserve) return false
    free -= width
    return true
  }
  while (takes(left - 1, room * 0.6)) left -= 1
  while (takes(right)) right += 1
  while (takes(left - 1)) left -= 1
  return [left, right]
}

function cellsOf(
  line: string,
  start: number,
  end: number,
  reveals: (offset: number) => boolean,
): Cell[] {
  const part = line.slice(start, end)
  const graphemes = /^[\t -~]*$/.test(part)
    ? part.split('')
    : Array.from((segmenter ??= new Intl.Segmenter()).segment(part), ({ segment }) => segment)
  let next = start
  return graphemes.map((grapheme) => {
    const at = next
    next += grapheme.length
    // `##[` is a command to a CI runner, and its escape has to be counted here.
    const isCommand = grapheme === '#' && !printable(line.slice(at, at + 6)).startsWith('#')
    const text = isCommand ? escaped(grapheme) : shapeOf(grapheme, reveals(at))
    return { at, text, width: /^[ -~]*$/.test(text) ? text.length : stringWidth(text) }
  })
}

function shapeOf(grapheme: string, isRevealed: boolean): string {
  if (isRevealed && /^\s+$/.test(grapheme)) return VISIBLE[grapheme] ?? escaped(grapheme)
  if (grapheme === '\t') return TAB
  if (grapheme.length === 1 && grapheme >= ' ' && grapheme <= '~') return grapheme
  const text = printable(grapheme)
  // A character that takes no room could not be pointed at, and may be the very fault.
  return stringWidth(text) === 0 ? escaped(grapheme) : text
}

function escaped(grapheme: string): string {
  const hex = (grapheme.codePointAt(0) ?? 0).toString(16)
  return hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, '0')}`
}
