import type { IgnoreSource } from '../ignore-rules.ts'
import { compileGlob, fromBytes } from './wildmatch.ts'

export interface GitPattern {
  /** As it is written. */
  readonly pattern: string
  readonly isNegated: boolean
  readonly isForDirectories: boolean
  /** Whether it is for the path from its file's directory, and not for the last name alone. */
  readonly isAnchored: boolean
  readonly expression: RegExp
}

export interface GitIgnoreFile {
  /** For the tools that must be told the patterns. */
  readonly source: IgnoreSource
  readonly patterns: readonly GitPattern[]
}

/** Reads the bytes of an ignore file as git does: only LF ends a line, and one CR before it goes. */
export function parseIgnoreFile(bytes: string, place: Omit<IgnoreSource, 'text'>): GitIgnoreFile {
  const lines = bytes
    .replace(/^\xef\xbb\xbf/, '')
    .split('\n')
    .map((line) => line.replace(/\r$/, '').split('\0', 1)[0] ?? '')
  const patterns = lines.flatMap((line) => parseLine(line, place.ignoreCase ?? false) ?? [])
  // Other readers would take the `Icon\r` of macOS for `Icon`. No source file has such a name.
  const text = fromBytes(lines.filter((line) => !line.includes('\r')).join('\n'))
  return { source: { ...place, text }, patterns }
}

function parseLine(line: string, ignoreCase: boolean): GitPattern | undefined {
  if (line.startsWith('#')) return undefined
  const written = withoutTrailingSpaces(line)
  const isNegated = written.startsWith('!')
  const glob = written.slice(isNegated ? 1 : 0).replace(/\/$/, '')
  const expression = glob === '' ? undefined : compileGlob(glob.replace(/^\//, ''), ignoreCase)
  return (
    expression && {
      pattern: fromBytes(written),
      isNegated,
      isForDirectories: written.endsWith('/'),
      isAnchored: glob.includes('/'),
      expression,
    }
  )
}

function withoutTrailingSpaces(line: string): string {
  let end = 0
  for (let index = 0; index < line.length; index++) {
    if (line[index] === '\\') end = ++index + 1
    else if (line[index] !== ' ') end = index + 1
  }
  return line.slice(0, end)
}
