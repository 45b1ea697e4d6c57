import type {
  Adapter,
  CheckResult,
  ConfiguratorError,
  Resolver,
  ResolverOptions,
} from '@configurator/core'
import type { FixSession } from '@configurator/core/kit'
import type { Progress } from '../progress.ts'
import type { FileErrors } from './file-errors.ts'

export interface Job {
  readonly resolver: Resolver
  readonly cwd: string
  readonly files: readonly string[]
  /** Contents to check in place of those on disk. These files are not fixed. */
  readonly contents: ReadonlyMap<string, Uint8Array>
  readonly fix: boolean
  /** What has been read of the files already. A fix for any other text is refused. */
  readonly session?: FixSession | undefined
  /** Whether a file on which the tool fails is skipped. Otherwise the tool's whole run fails. */
  readonly skipsFailedFiles?: boolean
  readonly cache: boolean
  readonly progress: Progress
  /** The one that `resolver` was given, for the resolvers of other threads. */
  readonly override?: ResolverOptions['override']
}

/** `recheck` is a check that comes after a fix. */
export type Step = 'check' | 'fix' | 'recheck'

/** Some files for one tool to look at. */
export interface Task {
  readonly adapter: Adapter
  readonly files: readonly string[]
}

/** What one tool had to say, or why it could not say it. */
export interface Outcome extends CheckResult {
  readonly adapter: Adapter
  readonly failure?: { readonly error: unknown }
  /** Why single files could not be read, checked or written. */
  readonly fileErrors?: ReadonlyMap<string, ConfiguratorError>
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

/** A tool that fails and gets through no file at all could not run. */
export function outcomeOf(
  adapter: Adapter,
  result: CheckResult,
  fileErrors: FileErrors,
  step: Step,
): Outcome {
  const { crash, byFile } = fileErrors
  if (crash && step === 'check' && result.checked.length === 0) return failed(adapter, crash)
  return { ...result, adapter, fileErrors: byFile }
}
