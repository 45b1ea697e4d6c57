import type { Linter } from 'eslint'
import type { Eslintrc } from './eslintrc/validate.ts'
import type { FlatConfig, Plugin } from './types.ts'

/** The `files` and `excludedFiles` of an override. */
export interface Scope {
  readonly files: readonly string[]
  readonly excludedFiles: readonly string[]
}

/** Settings with `extends` and `overrides` taken out: either eslintrc or flat. */
export interface Block {
  readonly source: string
  readonly baseDir: string
  /** The overrides that it lies within. All must match. */
  readonly scopes: readonly Scope[]
  readonly eslintrc?: Eslintrc
  readonly plugins?: Record<string, Plugin>
  readonly parser?: Linter.Parser | undefined
  readonly flat?: FlatConfig
  /** Whether it comes from a package that was written for ESLint 8 or before. */
  readonly isOld?: boolean
}
