import { dirname } from 'node:path'
import type { LintReport, Resolver } from '@configurator/core'
import { isBehindIgnore } from '@configurator/core/kit'
import { linterFor } from './linter.ts'
import { isConfigured } from './sources.ts'
import { walker } from './walker.ts'

/** @throws `TOOL_FAILED`, and what `resolveConfig` throws */
export async function lint(
  resolver: Resolver,
  file: string,
  text: string,
  { cwd, fix }: { cwd: string; fix: boolean },
): Promise<LintReport | undefined> {
  if (await isBehindIgnore(resolver, walker, cwd, dirname(file))) return undefined
  if (!isConfigured(resolver, file)) return undefined
  const linter = linterFor(resolver, cwd, file)
  const report = await linter.lint(file, () => ({ text, fix }))
  return (
    report && {
      messages: report.messages,
      output: report.output,
      interdependent: linter.hasSeenTypes,
    }
  )
}
