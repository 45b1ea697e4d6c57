import { isUtf8 } from 'node:buffer'
import { readFileSync } from 'node:fs'
import { dirname } from 'node:path'
import {
  writeAtomic,
  type CheckRequest,
  type CheckResult,
  type Finding,
  type TypesKey,
} from '@configurator/core'
import { findingOf, isBehindIgnore } from '@configurator/core/kit'
import { SOURCE } from './file-names.ts'
import { ProgramWatch } from './programs/program-watch.ts'
import { isConfigured, isTurnedOff } from './sources.ts'
import { walker } from './walker.ts'

/** @throws `TOOL_FAILED`, `FILE_UNWRITABLE`, and what `resolveConfig` throws */
export async function check(request: CheckRequest): Promise<CheckResult> {
  const { resolver, cwd, fix, onProgress, read = readFileSync, setBuildingProgram } = request
  const watch =
    setBuildingProgram &&
    resolver.memo('eslint:programs', () => new ProgramWatch(setBuildingProgram))
  const keys = new Map<string, TypesKey | null>(request.files.map((file) => [file, null]))
  const result = {
    checked: [] as string[],
    findings: [] as Finding[],
    fixed: [] as string[],
    uncovered: [] as string[],
    interdependent: false,
  }
  for (const file of request.files) {
    onProgress(1)
    if (await isBehindIgnore(resolver, walker, cwd, dirname(file))) continue
    const linter = isConfigured(resolver, file)
      ? (await import('./linter.ts')).linterFor(resolver, cwd, file)
      : undefined
    const source = (): { text: string; fix: boolean } => {
      const bytes = read(file)
      // Rewriting a file that is not UTF-8 would destroy the characters that ESLint misread.
      return { text: bytes.toString('utf8'), fix: fix && isUtf8(bytes) }
    }
    const report = await linter?.lint(file, source, watch)
    if (!report) {
      if (SOURCE.test(file) && ((await linter?.isUncovered(file)) ?? !isTurnedOff(resolver, file)))
        result.uncovered.push(file)
      continue
    }
    if (report.output !== undefined) {
      writeAtomic(file, report.output)
      result.fixed.push(file)
    }
    result.checked.push(file)
    if (report.types === undefined) keys.delete(file)
    else keys.set(file, report.types)
    const urls = linter?.urlsIn(report)
    for (const message of [...report.messages, ...(report.unusedSuppressions ?? [])]) {
      const url = urls?.get(message.ruleId)
      // A plugin may put anything there, and a finding has to pass between threads.
      result.findings.push(findingOf(file, typeof url === 'string' ? { ...message, url } : message))
    }
    result.interdependent ||= linter?.hasSeenTypes ?? false
  }
  return { ...result, types: watch && { programs: watch.takePrograms(), files: keys } }
}
