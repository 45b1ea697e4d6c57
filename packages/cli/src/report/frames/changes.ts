import { diffArrays } from 'diff'

/** The time of a diff grows with the square of its edits, so each kind of diff stops at a limit. */
const MAX_LINE_EDITS = 1000
const MAX_TOKEN_EDITS = 500
const MAX_COMPARED_UNITS = 8000

export interface Line {
  readonly number: number
  readonly text: string
  /** Empty at the end of a file that has no final line end. */
  readonly end: string
}

/** Lines that follow each other, and those that take their place. */
export interface Hunk {
  readonly removed: Line[]
  readonly added: Line[]
}

export interface Changes {
  readonly hunks: readonly Hunk[]
  /** Whether there were too many to find them all. */
  readonly isPartial: boolean
}

export function linesOf(text: string): Line[] {
  const parts = text.split(/(\r\n?|\n)/)
  const lines: Line[] = []
  for (let index = 0; index < parts.length; index += 2)
    lines.push({ number: index / 2 + 1, text: parts[index] ?? '', end: parts[index + 1] ?? '' })
  return parts.at(-1) === '' ? lines.slice(0, -1) : lines
}

/** The kind of line end counts only if nothing else changes, since it would hide all the rest. */
export function changesBetween(before: readonly Line[], after: readonly Line[]): Changes {
  const changes = compare(before, after, (a, b) => a.text === b.text && !a.end === !b.end)
  if (changes.hunks.length > 0) return changes
  const hunks: Hunk[] = []
  for (const [index, line] of before.entries()) {
    const other = after[index]
    if (!other || other.end === line.end) continue
    if (hunks.at(-1)?.removed.at(-1)?.number !== index) hunks.push({ removed: [], added: [] })
    hunks.at(-1)?.removed.push(line)
    hunks.at(-1)?.added.push(other)
  }
  return { hunks, isPartial: false }
}

function compare(
  before: readonly Line[],
  after: readonly Line[],
  comparator: (a: Line, b: Line) => boolean,
): Changes {
  const whole = diffArrays([...before], [...after], { comparator, maxEditLength: MAX_LINE_EDITS })
  const opening = (lines: readonly Line[]): Line[] => {
    const same = before.findIndex((line, at) => !after[at] || !comparator(line, after[at]))
    const start = same < 0 ? before.length : same
    return lines.slice(start, start + MAX_LINE_EDITS / 2)
  }
  const parts = whole ?? diffArrays(opening(before), opening(after), { comparator })
  const hunks: Hunk[] = []
  for (const [index, { added, removed, value }] of parts.entries()) {
    if (!added && !removed) continue
    const previous = parts[index - 1]
    if (!previous?.added && !previous?.removed) hunks.push({ removed: [], added: [] })
    hunks.at(-1)?.[added ? 'added' : 'removed'].push(...value)
  }
  return { hunks, isPartial: whole === undefined }
}

/** A word or a sign, with the white space before it. The last token of a text is only white space. */
interface Token {
  readonly at: number
  readonly gap: string
  readonly text: string
}

/** For each of two texts, the offsets of what differs from the other, in order. */
export function changedOffsets(before: string, after: string): [number[], number[]] {
  let same = 0
  while (same < before.length && before[same] === after[same]) same += 1
  const start = before.slice(0, same).trimEnd().length
  const [old, fresh] = [tokensOf(before, start), tokensOf(after, start)]
  const comparator = (a: Token, b: Token): boolean => a.text === b.text
  const parts = diffArrays(old, fresh, { comparator, maxEditLength: MAX_TOKEN_EDITS }) ?? []

  const kept = new Set<Token | undefined>()
  /** The gap at the same place in the other text, for a token that is kept or that starts a change. */
  const otherGaps = new Map<Token | undefined, string | undefined>()
  let [left, right, isInStep] = [0, 0, true]
  for (const { added, removed, count } of parts) {
    const isKept = !added && !removed
    for (let step = 0; step < count; step++) {
      const [a, b] = [old[left], fresh[right]]
      if (isKept) kept.add(a).add(b)
      if (isKept || isInStep) otherGaps.set(a, b?.gap).set(b, a?.gap)
      isInStep = isKept
      if (!added) left += 1
      if (!removed) right += 1
    }
  }
  const offsetsIn = (token: Token): number[] => {
    const { at, gap } = token
    // Amid words that change, one space is no news.
    const isSameGap = gap === (otherGaps.get(token) ?? ' ')
    const inGap = isSameGap ? [] : Array.from(gap, (_, index) => at + index)
    return kept.has(token) ? inGap : [...inGap, at + gap.length]
  }
  return [old.flatMap(offsetsIn), fresh.flatMap(offsetsIn)]
}

function tokensOf(text: string, start: number): Token[] {
  const matches = text.slice(start, start + MAX_COMPARED_UNITS).matchAll(/(\s*)(\w+|\S|$)/gu)
  const tokens: Token[] = []
  for (const { index, 1: gap = '', 2: word = '' } of matches) {
    tokens.push({ at: start + index, gap, text: word })
    if (word === '') break
  }
  return tokens
}
