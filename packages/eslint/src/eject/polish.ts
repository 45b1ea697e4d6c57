import { dirname, join } from 'node:path'
import type { ESLint } from 'eslint'
import type { Resolver } from '@configurator/core'
import { loadEslint } from '../load-eslint.ts'
import { findEslint } from '../tool.ts'

/** What these rules look for will be there only after the files are written and installed. */
const NOT_YET = /no-unresolved|no-missing-/
const IMPORTS_PACKAGE = /^import .*['"][@\w]/

async function lint(
  resolver: Resolver,
  file: string,
  text: string,
  options: ESLint.Options,
): Promise<ESLint.LintResult | undefined> {
  const cwd = dirname(file)
  const { ESLint } = loadEslint(resolver, findEslint(resolver, cwd).dir)
  const eslint = new ESLint({ cwd, ...options })
  return (await eslint.lintText(text, { filePath: file, warnIgnored: false }))[0]
}

/** Whether the config for `dir` allows the syntax of the modules that we write. */
export async function parsesOurModules(resolver: Resolver, dir: string): Promise<boolean> {
  const text = 'export default import.meta.url\n'
  const file = join(dir, 'eslint.config.mjs')
  return !(await lint(resolver, file, text, { ruleFilter: () => false }))?.fatalErrorCount
}

/**
 * A generated module as the project's rules want it. Those that cannot be met, or that fight the
 * formatter, are turned off in it.
 */
export async function polish(
  resolver: Resolver,
  file: string,
  text: string,
  format: (text: string) => Promise<string>,
): Promise<string> {
  // The project's own config has only been renamed.
  if (!file.endsWith('.config.mjs')) return text
  const fixed = await lint(resolver, file, text, { fix: true })
  const final = fixed?.output === undefined ? text : await format(fixed.output)
  const result = final === (fixed?.output ?? text) ? fixed : await lint(resolver, file, final, {})
  const lines = final.split('\n')
  // Some configs demand a description on every directive.
  const comments = (result?.messages ?? []).flatMap(({ ruleId, line }) => {
    if (ruleId === null) return []
    if (!NOT_YET.test(ruleId)) return `/* eslint-disable ${ruleId} -- generated */\n`
    // A resolver that ignores `exports` will not find a package even then. If it does, an
    // `eslint-disable` would be reported as unused, and this form is not.
    const mayStay = IMPORTS_PACKAGE.test(lines[line - 1] ?? '')
    return mayStay ? `/* eslint ${ruleId}: off -- generated */\n` : []
  })
  return [...new Set(comments)].join('') + final
}
