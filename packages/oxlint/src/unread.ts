// What oxlint passes over without a word.
import { relative } from 'node:path'
import type { Setup } from '@configurator/core/kit'

const MAX_NAMED = 20
const FLOW =
  /^\s*(?:#!.*\s*)?(?:\/\/.*\r?\n\s*|\/\*(?:(?!\*\/)[^])*\*\/\s*)*?(?:\/\/.*|\/\*(?:(?!\*\/)[^])*)@flow\b/
/** ESLint's rules that oxlint has under another name. */
const RENAMED = 'no-new-object|no-new-symbol|no-native-reassign|no-negated-in-lhs'

const NOTICES: [hint: string, pattern: RegExp, notice: string][] = [
  ['@flow', FLOW, 'oxlint cannot read Flow, and says nothing of a file that has its types'],
  [
    'global',
    /\/\*\s*globals?\s+[\w$]/,
    'oxlint ignores /* global */ comments. Use "globals" in its config',
  ],
  [
    'eslint',
    /\/\*\s*eslint(?:-env\s|\s+"?[\w@/-]+"?\s*:)/,
    'oxlint ignores comments that configure ESLint. Use "overrides" in its config',
  ],
  [
    'eslint',
    new RegExp(`eslint-disable.*\\b(?:${RENAMED})\\b`),
    'oxlint has another name for a rule that a comment disables',
  ],
]

/** Warns of each kind in one line, and gives the Flow files. */
export function nameUnread(
  { resolver }: Setup,
  all: readonly string[],
  read: (file: string) => Buffer,
): Set<string> {
  const found = NOTICES.map((): string[] => [])
  for (const file of all) {
    const bytes = read(file)
    for (const [index, [hint, pattern]] of NOTICES.entries())
      if (
        bytes.includes(hint) &&
        pattern.test(bytes.toString('latin1').replace(/^\xEF\xBB\xBF/, ''))
      )
        found[index]?.push(file)
  }
  for (const [index, files] of found.entries()) {
    const names = files.slice(0, MAX_NAMED).map((file) => relative(process.cwd(), file))
    const more = files.length > MAX_NAMED ? ` and ${files.length - MAX_NAMED} more` : ''
    if (files.length > 0) resolver.warn(`${NOTICES[index]?.[2]}: ${names.join(', ')}${more}`)
  }
  return new Set(found[0])
}
