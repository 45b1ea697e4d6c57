import { readFileSync } from 'node:fs'
import { codeOf, type Finding } from '@configurator/core'

/** Flow counts columns in code points. ESLint and editors count UTF-16 units, of which an emoji has two. */
export function inUtf16Columns(findings: readonly Finding[]): Finding[] {
  const sources = new Map<string, string[]>()
  function convert(file: string, line?: number, column?: number): number | undefined {
    if (line === undefined || column === undefined) return column
    if (!sources.has(file)) sources.set(file, linesOf(file))
    const before = Array.from(sources.get(file)?.[line - 1] ?? '').slice(0, column - 1)
    return column + before.filter((char) => char.length === 2).length
  }
  return findings.map((finding) => {
    const { file, line, column, endLine, endColumn } = finding
    if (line === undefined) return finding
    return {
      ...finding,
      column: convert(file, line, column),
      endColumn: convert(file, endLine, endColumn),
    }
  })
}

function linesOf(file: string): string[] {
  try {
    return readFileSync(file, 'utf8').split(/\r\n?|\n/)
  } catch (error) {
    // Flow's own libdefs have gone with its temporary directory.
    if (codeOf(error) === undefined) throw error
    return []
  }
}
