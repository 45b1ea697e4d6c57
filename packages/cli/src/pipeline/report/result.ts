import { describeChange, type Adapter } from '@configurator/core'
import { print } from '../../output.ts'
import { describeProblem } from '../../report/problems.ts'
import type { Route } from '../plan/editors.ts'
import type { LoadedProject } from '../try/load-project.ts'
import { describeComparison } from './comparison.ts'

/** Prints the generated files that changed, and how the tools' results compare with before. */
export function printResult({ changes, comparison, adapters }: LoadedProject): void {
  for (const change of changes) print(describeChange(change, process.cwd(), true))
  print(
    comparison
      ? describeComparison(comparison, adapters, process.cwd())
      : 'The result has not been tried, as that needs the install.',
  )
}

/**
 * Prints what `doctor` would, except what has already been said of a tool that is too old for
 * presets. True if any.
 */
export function printProblems(
  { problems }: LoadedProject,
  routes: ReadonlyMap<Adapter, Route>,
): boolean {
  const legacy = [...routes].flatMap(([{ title }, route]) => (route === 'legacy' ? title : []))
  const isKnown = (code: string, problem: string): boolean =>
    /^(?:TOOL_UN|EDITOR_|BIN_)/.test(code) &&
    legacy.some((title) => problem.toLowerCase().includes(title.toLowerCase()))
  const left = problems
    .filter(({ code, problem }) => !isKnown(code, problem))
    .map((problem) => describeProblem(problem, process.cwd()))
  if (left.length > 0) print('Still to do by hand:')
  for (const text of new Set(left)) print(text)
  return left.length > 0
}
