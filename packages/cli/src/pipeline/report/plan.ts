import { join, relative } from 'node:path'
import { print } from '../../output.ts'
import { printable } from '../../report/words.ts'
import { installCommand } from '../install/installer.ts'
import type { Plan } from '../plan/plan.ts'

export function printPlan({ draft }: Plan, heading: string, installs: boolean): void {
  const { installer } = draft
  const where = installer.root === draft.dir ? '' : ` at the root of the workspace`
  const install =
    installs && draft.needsInstall ? [`run \`${installCommand(installer)}\`${where}`] : []
  const steps = [...draft.steps, ...install]
  if (steps.length === 0) return
  print(`${heading} ${relative(process.cwd(), join(draft.dir, 'package.json'))}:`)
  for (const step of steps) print(`  - ${printable(step)}`)
}
