import { Files, findPackage } from '@configurator/core'
import { applyPlan } from './apply/apply-plan.ts'
import type { Transaction } from './apply/transaction.ts'
import { delegate, needsNewProcess } from './install/delegate.ts'
import { installPlan } from './install/install-plan.ts'
import type { Plan } from './plan/plan.ts'
import { printResult } from './report/result.ts'
import { syncAndLoad, type LoadedProject } from './try/load-project.ts'
import { BASELINE_VARIABLE, measureBefore, tryChange } from './try/trial.ts'

/** `postponed`: a preset is not installed yet. `delegated`: another run has finished and reported. */
export type Outcome = LoadedProject | 'postponed' | 'delegated'

/**
 * Takes a plan through the other steps: apply, install, try and report. Each has its directory.
 * @throws `INSTALL_FAILED`, `TRIAL_FAILED`, and whatever keeps a preset from loading
 */
export async function runPipeline(
  transaction: Transaction,
  plan: Plan,
  installs: boolean,
): Promise<Outcome> {
  const { draft, adapters, presets } = plan
  const { dir } = draft
  const isTried = installs || !draft.needsInstall || process.env[BASELINE_VARIABLE] !== undefined
  const baseline = isTried ? await measureBefore(adapters, dir) : undefined

  applyPlan(transaction, plan)

  if (installs && draft.needsInstall) {
    await installPlan(transaction, plan)
    if (needsNewProcess(plan)) {
      delegate(plan, baseline)
      return 'delegated'
    }
  } else if (presets.some((name) => !findPackage(new Files(), name, dir))) {
    return 'postponed'
  }

  const loaded = await syncAndLoad(transaction, plan)
  const result = { ...loaded, comparison: baseline && (await tryChange(loaded.adapters, baseline)) }

  printResult(result)
  return result
}
