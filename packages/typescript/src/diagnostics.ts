import path, { type PlatformPath } from 'node:path'
import type { Finding } from '@configurator/core'

const DIAGNOSTIC = /^(?:(.+)\((\d+),(\d+)\): )?error (TS\d+): (.*(?:\n .*)*)/gm

/**
 * The findings in tsc's report on the tsconfig file `project`. On Windows its lines end in CRLF, and
 * its paths have forward slashes.
 */
export function findingsIn(
  report: string,
  cwd: string,
  project: string,
  paths: PlatformPath = path,
): Finding[] {
  return [...report.replaceAll('\r\n', '\n').matchAll(DIAGNOSTIC)].map(
    ([, file, line, column, rule, message = '']) => ({
      file: paths.resolve(cwd, file ?? project),
      severity: 'error',
      rule,
      // The kit looks for this path, to put that of the project's own file in its place.
      message: message.replaceAll(project.replaceAll(paths.sep, '/'), () => project),
      fixable: false,
      ...(file && { line: Number(line), column: Number(column) }),
    }),
  )
}
