import { lazy } from '../lazy.ts'

const bare = (word: string): string => word.replace(/^-+/, '').toLowerCase()

/** The known word that was most likely meant, if any is near enough. */
export function closest(word: string, known: readonly string[]): string | undefined {
  const typed = bare(word)
  const completion = known.find((other) => typed !== '' && bare(other).startsWith(typed))
  if (completion !== undefined) return completion
  const { distance } = lazy.levenshtein()
  // Two swapped letters count as two edits, and in a very short word two edits are another word.
  const allowed = typed.length < 3 ? 1 : 2
  const [nearest] = known
    .map((candidate) => ({ candidate, edits: distance(typed, bare(candidate)) }))
    .filter(({ edits }) => edits <= allowed)
    .sort((a, b) => a.edits - b.edits)
  return nearest?.candidate
}

/** Whether `typed` is `word` with one slip: a letter wrong, missing or extra, or two swapped. */
export function isSlipOf(typed: string, word: string): boolean {
  // `tslint` is another tool than `eslint`, and people rarely get the first letter wrong.
  if (typed[0] !== word[0] || Math.abs(typed.length - word.length) > 1) return false
  const edits = lazy.levenshtein().distance(typed, word)
  return edits <= 1 || (edits === 2 && [...typed].sort().join() === [...word].sort().join())
}
