import { relative } from 'node:path'
import type { IgnoreMatch } from '@configurator/core'
import { groupBy } from '../group-by.ts'
import { count, printable } from '../report/words.ts'

/** How many files a line names before it only counts them. */
const MAX_LISTED = 3

/** A file that no tool checked, though the user may think that one did. */
export interface SkippedFile {
  readonly file: string
  readonly reason:
    'git-ignored' | 'ignored' | 'too-large' | 'name-not-utf8' | 'unchanged' | 'unhandled'
  /** The reason as a clause, the same for files that share it. */
  readonly message: string
  readonly ignore?: IgnoreMatch | undefined
}

export function ignoredFile(
  file: string,
  reason: 'git-ignored' | 'ignored',
  ignore: IgnoreMatch,
  cwd: string,
): SkippedFile {
  const who = reason === 'git-ignored' ? 'ignored by git through' : 'ignored by'
  const message = `${who} "${ignore.pattern}" in ${relative(cwd, ignore.source)}`
  return { file, reason, message, ignore }
}

/** One line for each reason, whatever the number of files. */
export function describeSkipped(skipped: readonly SkippedFile[], cwd: string): string[] {
  return [...groupBy(skipped, ({ message }) => message)].map(([message, group]) => {
    const names = group.slice(0, MAX_LISTED).map(({ file }) => relative(cwd, file) || '.')
    const more = group.length - names.length
    const rest = more > 0 ? ` and ${count(more, 'more file')}` : ''
    return printable(`Not checked, as ${message}: ${names.join(', ')}${rest}.`)
  })
}
