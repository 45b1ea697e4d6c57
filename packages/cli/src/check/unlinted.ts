import { extname, relative } from 'node:path'
import { groupBy } from '../group-by.ts'
import { count, printable } from '../report/words.ts'
import type { Outcome } from './outcome.ts'

/** The source files that no linter has a configuration for, though none ignores them. */
export function unlintedIn(outcomes: readonly Outcome[]): string[] {
  // A linter of styles has not seen the script in a .vue file.
  const linters = outcomes.filter(
    ({ adapter }) => 'lint' in adapter && adapter.suffixes?.includes('.js') !== false,
  )
  const linted = new Set(linters.flatMap(({ checked }) => checked))
  const uncovered = new Set(linters.flatMap(({ uncovered = [] }) => uncovered))
  return [...uncovered].filter((file) => !linted.has(file)).sort()
}

/** One line, whatever their number. */
export function describeUnlinted(files: readonly string[], cwd: string): string {
  const kinds = [...groupBy(files, extname)].map(([suffix, [first = '', ...others]]) =>
    others.length === 0
      ? relative(cwd, first)
      : `${count(others.length + 1, `${suffix} file`)} such as ${relative(cwd, first)}`,
  )
  return `Not linted, as no config covers their kind: ${printable(kinds.join(', '))}.`
}
