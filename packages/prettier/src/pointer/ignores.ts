import { ignorePatterns, type IgnoreSource } from '@configurator/core'
import { lazy } from '../lazy.ts'
import { rebase, type Condition } from './conditions.ts'

interface Rule {
  readonly isNegated: boolean
  /** The last segment of its glob. */
  readonly name: string
  /** The files that it names, and those in the directories that it names. */
  readonly files: readonly string[]
  readonly contents: readonly string[]
}

/** The alternatives under which ignore files, read as one, ignore a file beneath `dir`. */
export function ignoredBy(sources: readonly IgnoreSource[], dir: string): Condition[] {
  const rules = sources.flatMap(({ text, baseDir, ignoreCase }) =>
    ignorePatterns(text).flatMap(
      (pattern) => ruleOf(ignoreCase ? inAnyCase(pattern) : pattern, baseDir, dir) ?? [],
    ),
  )
  const conditions: Condition[] = []
  const unconditional: string[] = []
  for (const [index, rule] of rules.entries()) {
    if (rule.isNegated) continue
    const undoing = rules
      .slice(index + 1)
      .filter((later) => later.isNegated && overlap(rule, later))
    // As in git, naming a file does not bring it back from an ignored directory.
    for (const kind of ['files', 'contents'] as const) {
      const none = undoing.flatMap((later) => later[kind])
      if (none.length === 0) unconditional.push(...rule[kind])
      else conditions.push(...rule[kind].map((glob) => ({ all: [glob], none })))
    }
  }
  return [...conditions, ...[...new Set(unconditional)].map((glob) => ({ all: [glob], none: [] }))]
}

/** Overrides have no flag for case, so each letter outside a class becomes one. */
function inAnyCase(pattern: string): string {
  return pattern.replace(/\\.|\[[^\]]*\]|[a-z]/gi, (text) =>
    text.length > 1 ? text : `[${text.toLowerCase()}${text.toUpperCase()}]`,
  )
}

function ruleOf(pattern: string, baseDir: string, dir: string): Rule | undefined {
  const isNegated = pattern.startsWith('!')
  const body = pattern.slice(isNegated ? 1 : 0).replace(/\/$/, '')
  // Braces and groups are plain text to git.
  const escaped = body
    .replace(/^\//, '')
    .replace(/\\.|\[!|[(){}|!+@"]/g, (text) =>
      text === '[!' ? '[^' : text.length > 1 ? text : `\\${text}`,
    )
    .replace(/\/\*\*$/, '/**/*')
  if (escaped === '') return undefined
  const glob = body.includes('/') ? escaped : `**/${escaped}`
  return {
    isNegated,
    name: glob.slice(glob.lastIndexOf('/') + 1),
    files: pattern.endsWith('/') ? [] : rebase(glob, baseDir, dir),
    contents: rebase(`${glob}/**/*`, baseDir, dir),
  }
}

/** Whether two rules may name the same entry. */
function overlap({ name: a }: Rule, { name: b }: Rule): boolean {
  if (a === b || [a, b].every((name) => /[*?[\\]/.test(name))) return true
  const { isMatch } = lazy.picomatch()
  return a !== '' && b !== '' && (isMatch(a, b, { dot: true }) || isMatch(b, a, { dot: true }))
}
