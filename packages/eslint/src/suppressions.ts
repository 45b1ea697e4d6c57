import type { ESLint, Linter } from 'eslint'
import { suppressionsService } from './seam.ts'

export const SUPPRESSIONS = 'eslint-suppressions.json'

export interface Result extends ESLint.LintResult {
  /** An error for each rule with more suppressions than findings, as they would hide new ones. */
  readonly unusedSuppressions?: readonly Linter.LintMessage[]
}

/** The rules whose findings `--fix` leaves in a file. Older releases of ESLint fix them all. */
export function unfixedRules(
  eslintDir: string,
  cwd: string,
  file: string,
  suppressions: unknown,
): ReadonlySet<string | null> | undefined {
  return suppressionsService(eslintDir).getSuppressedRuleIds?.(suppressions, file, cwd)
}

/** A result without the findings that the suppressions file in `cwd` covers. */
export function suppress(
  eslintDir: string,
  cwd: string,
  result: ESLint.LintResult,
  suppressions: unknown,
): Result {
  const service = new (suppressionsService(eslintDir))({ cwd })
  const { results, unused } = service.applySuppressions([result], suppressions)
  // A file that does not parse has no findings to count.
  const rules = result.fatalErrorCount > 0 ? [] : Object.values(unused).flatMap(Object.entries)
  const unusedSuppressions = rules.map(([rule, { count }]: [string, { count: number }]) => ({
    ruleId: null,
    severity: 2 as const,
    line: 1,
    column: 1,
    message: `${SUPPRESSIONS} has ${count} unused for "${rule}". Run \`configurator eslint --prune-suppressions\` beside it.`,
  }))
  return { ...results[0], unusedSuppressions }
}
