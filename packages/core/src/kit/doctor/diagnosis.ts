import type { Problem } from '../../adapter/adapter.ts'
import { isConfiguratorError } from '../../errors/errors.ts'
import type { Preset } from '../../layers/locate-preset.ts'
import type { Project, Resolver } from '../../layers/resolver.ts'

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

export type Check<Subject> = (subject: Subject) => readonly Problem[] | Promise<readonly Problem[]>

/** Runs checks in order. A fault that stops one is a problem like any other, and stops no other. */
export async function runChecks<Subject>(
  checks: readonly Check<Subject>[],
  subject: Subject,
): Promise<Problem[]> {
  const problems: Problem[] = []
  for (const check of checks) {
    try {
      problems.push(...(await check(subject)))
    } catch (error) {
      if (!isConfiguratorError(error)) throw error
      problems.push(error)
    }
  }
  return problems
}
