import type { Finding } from '@configurator/core'
import type { Outcome } from '../check/outcome.ts'
import type { Run } from '../check/run-tools.ts'
import type { SkippedFile } from '../check/skipped.ts'
import { unlintedIn } from '../check/unlinted.ts'
import type { ExitCode } from '../command.ts'

export interface ReportedFinding extends Finding {
  readonly tool: string
}

export interface ReportSettings {
  readonly cwd: string
  readonly maxWarnings: number
  readonly skipped?: readonly SkippedFile[]
}

/** A run, sorted and counted for the formats. Its paths are absolute. */
export interface Report extends Run, ReportSettings {
  /** By file, then by position. */
  readonly findings: readonly ReportedFinding[]
  readonly failures: readonly { readonly title: string; readonly error: unknown }[]
  /** Source files that no linter has a configuration for. */
  readonly unlinted: readonly string[]
  readonly skipped: readonly SkippedFile[]
  /** How many files at least one tool checked. */
  readonly files: number
  readonly errors: number
  readonly warnings: number
  readonly fixable: number
}

export function createReport(run: Run, settings: ReportSettings): Report {
  const findings = run.outcomes.flatMap(findingsOf).sort(byPlace)
  const errors = findings.filter(({ severity }) => severity === 'error').length
  return {
    ...run,
    ...settings,
    findings,
    skipped: settings.skipped ?? [],
    failures: run.outcomes.flatMap(({ adapter, failure }) =>
      failure ? [{ title: adapter.title, error: failure.error }] : [],
    ),
    unlinted: unlintedIn(run.outcomes),
    files: new Set(run.outcomes.flatMap(({ checked }) => checked)).size,
    errors,
    warnings: findings.length - errors,
    fixable: findings.filter(({ fixable }) => fixable).length,
  }
}

export function exitCodeOf({
  failures,
  fileErrors,
  errors,
  warnings,
  maxWarnings,
}: Report): ExitCode {
  if (failures.length + fileErrors.length > 0) return 2
  return errors > 0 || warnings > maxWarnings ? 1 : 0
}

function findingsOf({ adapter, findings }: Outcome): ReportedFinding[] {
  // On Node 20, a spread that adds a key takes three times as long.
  return findings.map((finding) => Object.assign({}, finding, { tool: adapter.tool }))
}

function byPlace(a: Finding, b: Finding): number {
  if (a.file !== b.file) return a.file < b.file ? -1 : 1
  return (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0)
}
