import type { Arguments, ExitCode } from '../command.ts'
import { examine } from '../doctor/examine.ts'
import { print, printWarning } from '../output.ts'
import { loadableAdaptersAround } from '../preset-adapters.ts'
import { describeProblem } from '../report/problems.ts'
import { count } from '../report/words.ts'

export async function doctor({ switches }: Arguments): Promise<ExitCode> {
  const cwd = process.cwd()
  const report = await examine(await loadableAdaptersAround(cwd), cwd)
  const { projects, presets, problems, warnings } = report

  if (switches.has('json')) {
    print(JSON.stringify(report, null, 2))
  } else {
    for (const warning of warnings) printWarning(warning)
    for (const problem of problems) print(`${describeProblem(problem, cwd)}\n`)
    const examined = [
      ...(projects.length > 0 ? [count(projects.length, 'project')] : []),
      ...(presets.length > 0 ? [count(presets.length, 'preset')] : []),
    ].join(' and ')
    const found = problems.length > 0 ? count(problems.length, 'problem') : 'No problems'
    print(examined === '' ? `${found}.` : `${found} in ${examined}.`)
  }
  return problems.length > 0 ? 1 : 0
}
