import { relative } from 'node:path'
import { describeChange, Resolver } from '@configurator/core'
import type { Arguments, ExitCode } from '../command.ts'
import { print } from '../output.ts'
import { warnOfKilledRuns } from '../pipeline/apply/killed.ts'
import { adaptersAround } from '../preset-adapters.ts'
import { projectsAround } from '../projects.ts'
import { describeProblem } from '../report/problems.ts'
import { applySync, planSync } from '../sync/plan.ts'

/** @throws `NO_FIELD`, `FILE_UNWRITABLE`, and the errors of the field */
export async function sync({ switches }: Arguments): Promise<ExitCode> {
  const cwd = process.cwd()
  await warnOfKilledRuns(cwd)
  const resolver = new Resolver()
  const [pointers, isCheck] = [switches.has('pointers'), switches.has('check')]
  const request = { resolver, pointers, unusedTools: !pointers && !isCheck }
  const adapters = await adaptersAround(cwd)
  const plan = await planSync(adapters, await projectsAround(resolver, adapters, cwd), request)
  const { changes, problems, failures } = plan

  const writes = !isCheck && !switches.has('dry-run')
  if (writes) await applySync(plan, resolver.files)
  for (const change of changes) {
    print(
      isCheck ? `Out of date: ${relative(cwd, change.file)}` : describeChange(change, cwd, writes),
    )
  }
  for (const problem of [...problems, ...failures])
    process.stderr.write(`${describeProblem(problem, cwd)}\n`)

  if (changes.length + problems.length + failures.length === 0)
    print('Generated files are up to date.')
  if (isCheck && changes.length > 0)
    print(`Run \`configurator sync${pointers ? ' --pointers' : ''}\`.`)
  if (isCheck) return changes.length + problems.length + failures.length > 0 ? 1 : 0
  return failures.length > 0 ? 2 : 0
}
