import { isConfiguratorError, posixRelative, summaryOf } from '@configurator/core'
import type { Outcome } from '../check/outcome.ts'
import type { Report } from './report.ts'

export function formatJson(report: Report): string {
  const { cwd, files, errors, warnings, fixable } = report
  const findings = report.findings.map((finding) => {
    const { line, column, endLine, endColumn, tool, rule, severity, message, fixable } = finding
    const file = posixRelative(cwd, finding.file)
    return { file, line, column, endLine, endColumn, tool, rule, severity, message, fixable }
  })
  const document = {
    findings,
    fixed: report.fixed.map((file) => posixRelative(cwd, file)),
    failed: report.fileErrors.map((error) => ({
      ...describeError(error),
      file: posixRelative(cwd, error.file ?? cwd),
    })),
    unlinted: report.unlinted.map((file) => posixRelative(cwd, file)),
    skipped: report.skipped.map(({ file, reason, message, ignore }) => ({
      file: posixRelative(cwd, file),
      reason,
      message,
      pattern: ignore?.pattern,
      source: ignore && posixRelative(cwd, ignore.source),
    })),
    tools: Object.fromEntries(report.outcomes.map((one) => [one.adapter.tool, describe(one)])),
    summary: { files, errors, warnings, fixable },
  }
  return JSON.stringify(document, null, 2)
}

function describe({ checked, skipped, failure }: Outcome): object {
  return { checked: checked.length, skipped, error: failure && describeError(failure.error) }
}

function describeError(error: unknown): object {
  if (!isConfiguratorError(error)) return { code: 'UNEXPECTED', message: summaryOf(error) }
  const { code, problem, file, line, fix } = error
  return { code, message: problem, file, line, fix }
}
