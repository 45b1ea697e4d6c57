import type { Preset } from '../layers/preset.ts'
import type { Project, Resolver } from '../layers/resolver.ts'
import type { Problem } from './problem.ts'

export interface DiagnoseRequest {
  readonly resolver: Resolver
  readonly project: Project
  /** Set when a preset is examined. `project` is then an imaginary, empty one that names it. */
  readonly preset?: Preset | undefined
  /** A file's text after every formatter, or as it is if none applies. */
  readonly format: (file: string, text: string) => Promise<string>
}

export interface Diagnosis {
  readonly problems: readonly Problem[]
  /** What the examined preset needs once it is published. */
  readonly references?: readonly Reference[]
}

/** A package or a file that a preset's configuration names. */
export interface Reference {
  readonly namedBy: string
  /** As written. None where only a file is meant. */
  readonly specifier?: string | undefined
  /** What it resolves to. */
  readonly file?: string | undefined
}
