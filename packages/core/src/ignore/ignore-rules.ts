import type { Ignore } from 'ignore'
import { lazy } from '../lazy.ts'
import { isInside, posixRelative } from '../files/paths.ts'

/** Patterns in the syntax of .gitignore. */
export interface IgnoreSource {
  /** The file that holds the patterns. */
  readonly file: string
  /** The directory that they are relative to. */
  readonly baseDir: string
  readonly text: string
  /** Set for git's files under `core.ignoreCase`. */
  readonly ignoreCase?: boolean
}

/** The pattern that ignores a path, and the file that holds it. */
export interface IgnoreMatch {
  readonly source: string
  readonly pattern: string
}

/** The patterns of an ignore file, without blank lines and comments. */
export function ignorePatterns(text: string): string[] {
  return text
    .split(/\r\n?|\n/)
    .map((line) => line.replace(/(?<![\\ ]) +$/, ''))
    .filter((line) => line !== '' && !line.startsWith('#'))
}

/** A pattern of a file in the subdirectory `prefix`, as it would be written at the top. */
export function rebase(pattern: string, prefix: string): string {
  if (prefix === '') return pattern
  const negation = pattern.startsWith('!') ? '!' : ''
  const body = pattern.slice(negation.length)
  const anchored = body.slice(0, -1).includes('/')
  const escaped = prefix.replace(/[\\*?[\]]/g, '\\$&')
  return `${negation}/${escaped}/${anchored ? body.replace(/^\//, '') : `**/${body}`}`
}

/** Several ignore files read as one, so that a later `!pattern` can undo an earlier pattern. */
export class IgnoreRules {
  readonly #root: string
  readonly #origins: IgnoreMatch[] = []
  readonly #matcher: Ignore | undefined

  /** Each source's `baseDir` is `root` or lies beneath it. */
  constructor(root: string, sources: readonly IgnoreSource[]) {
    this.#root = root
    for (const { file, baseDir, text } of sources) {
      const prefix = posixRelative(root, baseDir)
      for (const pattern of ignorePatterns(text)) {
        const mark = String(this.#origins.push({ source: file, pattern }) - 1)
        this.#matcher ??= lazy.ignore()({ allowRelativePaths: true, ignorecase: false })
        this.#matcher.add({ pattern: rebase(pattern, prefix), mark })
      }
    }
  }

  /** Why `path` is ignored, or `undefined` if it is not. */
  match(path: string, isDirectory = false): IgnoreMatch | undefined {
    if (!this.#matcher || !isInside(this.#root, path)) return undefined
    const relative = posixRelative(this.#root, path)
    if (relative === '') return undefined
    const { ignored, rule } = this.#matcher.test(isDirectory ? `${relative}/` : relative)
    return ignored ? this.#origins[Number(rule?.mark)] : undefined
  }
}
