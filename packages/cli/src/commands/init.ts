import { join } from 'node:path'
import { Resolver } from '@configurator/core'
import type { Arguments, ExitCode } from '../command.ts'
import { printOptions, printRedundant } from '../init/advice.ts'
import type { Kept } from '../init/keep.ts'
import { pickPreset } from '../init/pick.ts'
import { needsInstallFirst, planInit, type InitPlan, type InitRequest } from '../init/plan.ts'
import { print } from '../output.ts'
import { recover } from '../pipeline/apply/rollback.ts'
import { transact } from '../pipeline/apply/transaction.ts'
import { installCommand } from '../pipeline/install/installer.ts'
import { findPackageDir } from '../pipeline/plan/find-package-dir.ts'
import { parseRequest } from '../pipeline/plan/preset-request.ts'
import { refuseShorthand } from '../pipeline/plan/shipped-presets.ts'
import { printPlan } from '../pipeline/report/plan.ts'
import { previewGenerated } from '../pipeline/report/preview.ts'
import { printProblems } from '../pipeline/report/result.ts'
import { runPipeline, type Outcome } from '../pipeline/run.ts'
import { loadableAdaptersAround } from '../preset-adapters.ts'
import { confirm, hasTerminal } from '../prompt.ts'
import { wrongOperands } from '../usage-errors.ts'

/** @throws `INSTALL_FAILED`, `TRIAL_FAILED`, `ORIGIN_UNAVAILABLE`, and whatever keeps the preset from loading */
export async function init({ operands, switches }: Arguments): Promise<ExitCode> {
  if (operands.length > 1) throw wrongOperands('init', 'takes one preset')
  const cwd = process.cwd()
  if (!switches.has('dry-run')) await recover('init', cwd)
  const resolver = new Resolver()
  const [isDryRun, installs] = [switches.has('dry-run'), !switches.has('no-install')]
  const asks = !isDryRun && !switches.has('yes')

  let [operand] = operands
  if (operand !== undefined) refuseShorthand(operand)
  const dir = findPackageDir(resolver, cwd, operand !== undefined)
  const adapters = await loadableAdaptersAround(dir)
  let kept: Kept | undefined
  if (operand === undefined && !resolver.projectOf(join(dir, 'package.json'))) {
    const choice = await pickPreset(resolver, adapters, dir, asks)
    if (!choice) return declined()
    ;({ preset: operand, kept } = choice)
  }
  const request: InitRequest = {
    adapters,
    kept,
    dir,
    preset: operand === undefined ? undefined : parseRequest(resolver.files, operand, cwd, dir),
    wantsPointers: switches.has('pointers'),
  }

  let plan = planInit(resolver, request)
  const confirms = asks && hasTerminal() && plan.draft.steps.length > 0
  if (isDryRun || confirms) printPlan(plan, 'Would change', installs)
  if (isDryRun) {
    await previewGenerated(plan)
    for (const note of plan.draft.notes) print(note)
    return 0
  }
  if (confirms && !(await confirm('Go ahead?', true))) return declined()

  const outcome = await transact('init', async (transaction) => {
    const agreed = plan.draft.steps.join()
    if (installs && needsInstallFirst(plan)) {
      await transaction.install({ ...plan.draft.installer, stale: undefined })
      plan = planInit(new Resolver(), request)
    }
    if (!confirms || agreed !== plan.draft.steps.join()) printPlan(plan, 'Changing', installs)
    return runPipeline(transaction, plan, installs)
  })
  await report(plan, outcome, installs)
  return 0
}

function declined(): ExitCode {
  print('Nothing was changed.')
  return 0
}

async function report(plan: InitPlan, outcome: Outcome, installs: boolean): Promise<void> {
  const { draft, adapters, routes, script } = plan
  const { manager } = draft.installer
  for (const note of draft.notes) print(note)
  if (outcome === 'delegated') return
  if (outcome !== 'postponed') {
    await printRedundant(outcome, adapters)
    printOptions(outcome, adapters)
  }
  if (outcome === 'postponed' || (draft.needsInstall && !installs)) {
    const again =
      outcome === 'postponed' ? `, then \`configurator ${plan.finish.join(' ')}\` to finish` : ''
    return print(`Run \`${installCommand(draft.installer)}\`${again}.`)
  }
  const hasProblems = printProblems(outcome, routes)
  const isBroken = Object.values(outcome.comparison?.tools ?? {}).some(({ failure }) => failure)
  const ways = [...routes].flatMap(([{ title }, route]) =>
    route === 'legacy' ? [] : `${title} by ${route}`,
  )
  if (ways.length > 0 && !hasProblems) print(`Editors: ${ways.join(', ')}.`)
  const command = script === undefined ? 'configurator check' : `${manager} run ${script}`
  print(
    `${hasProblems || isBroken ? 'Apart from that, the' : 'The'} project is set up. Check it with \`${command}\`.`,
  )
}
