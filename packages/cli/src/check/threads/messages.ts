import type { CheckResult, PackedError, ResolverOptions } from '@configurator/core'
import type { Fact } from '@configurator/core/facts'
import type { FixSession } from '@configurator/core/kit'

export interface ThreadData {
  /** The URL of the module that exports the adapter. */
  readonly module: string
  readonly cwd: string
  readonly isTraced: boolean
  readonly override: ResolverOptions['override']
}

export interface Batch {
  readonly files: readonly string[]
  readonly fix: boolean
  /** Contents to check in place of those on disk. */
  readonly contents: ReadonlyMap<string, Uint8Array>
  /** The files that are being fixed. The thread's writes are added to it. */
  readonly session: FixSession
}

/** A batch's result, and the dependencies by which it is cached. */
export interface Evidence {
  readonly result: CheckResult
  readonly warnings: readonly string[]
  /**
   * What the thread has read since its last batch. None if it is not traced, or has untracked
   * reads.
   */
  readonly facts: readonly Fact[] | undefined
  /** Likewise, what went into TypeScript's programs. `result.types` says who depends on these. */
  readonly programFacts: readonly Fact[]
  /** Of the files that it read from disk to check them. */
  readonly stamps: ReadonlyMap<string, string>
}

export type Reply = (Evidence | { readonly error: PackedError }) & {
  /** What was written, also by a batch that failed afterwards. */
  readonly written: ReadonlyMap<string, Uint8Array>
}
