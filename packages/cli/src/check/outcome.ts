import type { Adapter, CheckResult, Resolver, ResolverOptions } from '@configurator/core'
import type { Progress } from '../progress.ts'

export interface Job {
  readonly resolver: Resolver
  readonly cwd: string
  readonly files: readonly string[]
  /** Contents to check in place of those on disk. These files are not fixed. */
  readonly contents: ReadonlyMap<string, Uint8Array>
  readonly fix: boolean
  readonly cache: boolean
  readonly progress: Progress
  /** The one that `resolver` was given, for the resolvers of other threads. */
  readonly override?: ResolverOptions['override']
}

/** Some files for one tool to look at. */
export interface Task {
  readonly adapter: Adapter
  readonly files: readonly string[]
}

/** What one tool had to say, or why it could not say it. */
export interface Outcome extends CheckResult {
  readonly adapter: Adapter
  readonly failure?: { readonly error: unknown }
}

/** A tool's failure is a result, so that the other tools can still report. */
export function failed(adapter: Adapter, error: unknown, fixed: readonly string[] = []): Outcome {
  return { adapter, checked: [], findings: [], fixed, failure: { error } }
}

export function joined(adapter: Adapter, results: readonly CheckResult[]): Outcome {
  const skipped = results.find((result) => result.skipped !== undefined)?.skipped
  return {
    adapter,
    checked: results.flatMap(({ checked }) => checked),
    findings: results.flatMap(({ findings }) => findings),
    fixed: results.flatMap(({ fixed }) => fixed),
    uncovered: results.flatMap(({ uncovered = [] }) => uncovered),
    ...(skipped !== undefined && { skipped }),
  }
}
