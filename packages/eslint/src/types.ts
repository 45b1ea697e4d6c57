import type { ESLint, Linter } from 'eslint'

export type Plugin = ESLint.Plugin

/** A glob, or a test of an absolute path. ESLint takes both, though its types list only globs. */
export type Matcher = string | ((path: string) => boolean)

export interface FlatConfig extends Omit<Linter.Config, 'files' | 'ignores'> {
  files?: (Matcher | Matcher[])[]
  ignores?: Matcher[]
}

/** A flat config object, and the file that it came from. */
export interface Entry {
  readonly config: FlatConfig
  readonly source: string
  /** The rules that the file turns on, and that we have turned off as they cannot run. */
  readonly leftOut?: readonly string[]
}

export interface Parser {
  meta?: { name?: string }
  parse?: (code: string, options: unknown) => unknown
  parseForESLint?: (code: string, options: unknown) => { ast: unknown }
}
