import { relative } from 'node:path'
import type { Problem } from '@configurator/core'
import { printable, printableLines } from '@configurator/core/kit'

/** A problem of the set-up in the shape of our errors: the place, what is wrong, then the fix. */
export function describeProblem({ code, file, line, problem, fix }: Problem, cwd: string): string {
  const at = line === undefined ? '' : `:${line}`
  const place = file === undefined ? '' : `${printable(relative(cwd, file) || '.')}${at}: `
  return printableLines(`${place}${problem} [${code}]\n${fix.replace(/(?<=^|\n)/g, '  ')}`)
}
