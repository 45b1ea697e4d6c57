import { isConfiguratorError, Resolver } from '@configurator/core'
import type { Arguments, ExitCode } from '../command.ts'
import { print } from '../output.ts'
import { recover } from '../pipeline/apply/rollback.ts'
import { transact } from '../pipeline/apply/transaction.ts'
import { addPreset } from '../pipeline/plan/add-preset.ts'
import { Draft } from '../pipeline/plan/draft.ts'
import { pointersAmong, setUpEditors } from '../pipeline/plan/editors.ts'
import { hasPreset, packagesIn, setField } from '../pipeline/plan/field.ts'
import { findPackageDir } from '../pipeline/plan/find-package-dir.ts'
import { OurPackages } from '../pipeline/plan/our-packages.ts'
import type { Plan } from '../pipeline/plan/plan.ts'
import { parseRequest } from '../pipeline/plan/preset-request.ts'
import { refuseShorthand } from '../pipeline/plan/shipped-presets.ts'
import { printPlan } from '../pipeline/report/plan.ts'
import { previewGenerated } from '../pipeline/report/preview.ts'
import { runPipeline } from '../pipeline/run.ts'
import { loadableAdaptersAround } from '../preset-adapters.ts'
import { describeProblem } from '../report/problems.ts'
import { wrongOperands } from '../usage-errors.ts'
import { describeOldPresets } from '../use/old-presets.ts'

/** @throws `INSTALL_FAILED`, `TRIAL_FAILED`, `ORIGIN_UNAVAILABLE`, and whatever keeps the preset from loading */
export async function use({ operands, switches }: Arguments): Promise<ExitCode> {
  const [operand] = operands
  if (operand === undefined || operands.length > 1) throw wrongOperands('use', 'needs one preset')
  refuseShorthand(operand)
  const cwd = process.cwd()
  if (!switches.has('dry-run')) await recover('use', cwd)
  const resolver = new Resolver()
  const dir = findPackageDir(resolver, cwd)
  const request = parseRequest(resolver.files, operand, cwd, dir)

  const draft = new Draft(resolver.files, dir)
  const ourPackages = new OurPackages(draft)
  const oldField = draft.manifest().configurator
  setField(draft, request)
  addPreset(resolver, draft, ourPackages, request)
  const adapters = await loadableAdaptersAround(dir)
  const field = draft.manifest().configurator
  // Editors are for `init` to set up, except for a tool to which the old field gave no preset.
  const joining = adapters.filter(
    ({ tool }) => oldField !== undefined && !hasPreset(oldField, tool) && hasPreset(field, tool),
  )
  const routes = setUpEditors(joining, {
    resolver,
    draft,
    ourPackages,
    wantsPointers: false,
    replaced: [],
  })
  const plan: Plan = {
    draft,
    ourPackages,
    adapters,
    presets: packagesIn(field),
    pointers: pointersAmong(routes),
    finish: routes.size > 0 ? ['init', '--yes'] : ['use', request.specifier],
  }

  const installs = !switches.has('no-install')
  if (switches.has('dry-run')) {
    printPlan(plan, 'Would change', installs)
    await previewGenerated(plan)
    return 0
  }
  printPlan(plan, 'Changing', installs)
  const outcome = await transact('use', (transaction) => runPipeline(transaction, plan, installs))

  if (typeof outcome === 'object') {
    // The rest are about editors, which a swap does not change.
    for (const problem of outcome.problems.filter(isConfiguratorError))
      process.stderr.write(`${describeProblem(problem, cwd)}\n`)
    print(`The project uses ${request.specifier}.`)
  }
  for (const note of [...draft.notes, ...describeOldPresets(dir, oldField)]) print(note)
  if (outcome === 'postponed' || (draft.needsInstall && !installs))
    print(`Run \`${draft.installer.manager} install\`, then \`configurator sync\`.`)
  return 0
}
