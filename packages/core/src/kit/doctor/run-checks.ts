import type { Problem } from '../../adapter/problem.ts'
import { isConfiguratorError } from '../../errors/errors.ts'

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
