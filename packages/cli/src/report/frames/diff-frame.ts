import { count } from '../words.ts'
import { changedOffsets, changesBetween, linesOf, type Hunk, type Line } from './changes.ts'
import { excerpt } from './excerpt.ts'
import { Gutter, wrap, type Screen } from './screen.ts'

const BOM = /^\uFEFF/
const END_NAMES: Readonly<Record<string, string>> = { '\n': 'LF', '\r\n': 'CRLF', '\r': 'CR' }

/** A line as it is shown, with the offsets that change and the one to keep in view. */
interface Marked {
  readonly number: number
  readonly text: string
  readonly changed: ReadonlySet<number>
  readonly focus: number
}

/** What a formatter would change, in about `maxRows` lines of code. */
export function diffFrame(
  text: string,
  formatted: string,
  maxRows: number,
  screen: Screen,
): string[] {
  const { colors } = screen
  const keepsBom = BOM.test(text) === BOM.test(formatted)
  const [before = [], after = []] = [text, formatted].map((one) =>
    linesOf(keepsBom ? one.replace(BOM, '') : one),
  )
  const { hunks, isPartial } = changesBetween(before, after)
  const shown = firstRows(hunks, maxRows)
  const numbers = shown.flatMap(({ removed, added }) => [...removed, ...added])
  const gutter = new Gutter(Math.max(...numbers.map(({ number }) => number), 1), screen)

  const row = ({ number, text, changed, focus }: Marked, sign: '-' | '+'): string => {
    const paint = sign === '-' ? colors.red : colors.green
    const code = excerpt(
      text,
      gutter.room,
      { from: focus, to: focus },
      (offset) => changed.has(offset) || text[offset] === '\r' || text[offset] === '\n',
    )
    return gutter.row(code.text, number, paint(sign), paint)
  }
  const rows = shown.flatMap((hunk, index) => {
    const [removed, added] = mark(hunk)
    return [
      ...(index > 0 ? [gutter.row('', '⋮')] : []),
      ...removed.map((line) => row(line, '-')),
      ...added.map((line) => row(line, '+')),
    ]
  })

  const hidden = sizeOf(hunks) - sizeOf(shown)
  const [from, to] = [endsOf(before), endsOf(after)]
  const notes = [
    isPartial
      ? 'Many more lines change.'
      : hidden > 0 && `${count(hidden, 'more line')} in the diff.`,
    from && to && from !== to && `The line ends change from ${from} to ${to}.`,
  ]
  return [...rows, ...notes.flatMap((note) => (note ? wrap(colors.dim(note), screen, 2) : []))]
}

function sizeOf(hunks: readonly Hunk[]): number {
  return hunks.reduce((sum, { removed, added }) => sum + removed.length + added.length, 0)
}

function endsOf(lines: readonly Line[]): string {
  const kinds = new Set(lines.flatMap(({ end }) => END_NAMES[end] ?? []))
  return [...kinds].sort().join(' and ')
}

/** Whole hunks while they fit. One that is too long keeps the start of both its sides. */
function firstRows(hunks: readonly Hunk[], maxRows: number): Hunk[] {
  const shown: Hunk[] = []
  for (const { removed, added } of hunks) {
    const free = maxRows - sizeOf(shown)
    if (free < 2) break
    const kept = removed.slice(0, Math.max(Math.floor(free / 2), free - added.length))
    shown.push({ removed: kept, added: added.slice(0, free - kept.length) })
  }
  return shown
}

/** Compares line with line where the sides have as many, and otherwise one side with the other. */
function mark({ removed, added }: Hunk): [Marked[], Marked[]] {
  if (removed.length !== added.length) return markTogether(removed, added)
  const pairs = removed.map((line, index) => markTogether([line], added.slice(index, index + 1)))
  return [pairs.flatMap(([old]) => old), pairs.flatMap(([, fresh]) => fresh)]
}

function markTogether(removed: readonly Line[], added: readonly Line[]): [Marked[], Marked[]] {
  const [oldLast, freshLast] = [removed.at(-1), added.at(-1)]
  const endsDiffer = oldLast && freshLast && oldLast.end !== freshLast.end
  // A missing final line end is about the last lines alone.
  const isOfKind = Boolean(oldLast?.end && freshLast?.end)
  const textOf = (line: Line): string =>
    endsDiffer && (isOfKind || line === oldLast || line === freshLast)
      ? line.text + line.end
      : line.text
  const [old, fresh] = changedOffsets(removed.map(textOf).join('\n'), added.map(textOf).join('\n'))
  const side = (lines: readonly Line[], offsets: number[], others: number[]): Marked[] => {
    let next = 0
    return lines.map((line) => {
      const [text, start] = [textOf(line), next]
      next += text.length + 1
      const own = (all: number[]): number[] =>
        all.map((offset) => offset - start).filter((at) => at >= 0 && at <= text.length)
      // The texts are the same up to the first change of either, so both are cut at that place.
      const [first = 0] = own([Math.min(offsets[0] ?? Infinity, others[0] ?? Infinity)])
      const focus = first > 0 ? first : (own(offsets)[0] ?? 0)
      return { number: line.number, text, changed: new Set(own(offsets)), focus }
    })
  }
  return [side(removed, old, fresh), side(added, fresh, old)]
}
