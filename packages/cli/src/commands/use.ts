import { isConfiguratorError, Resolver } from '@configurator/core'
import type { Arguments, ExitCode } from '../command.ts'
import { hasPreset, pointersAmong, setUpEditors } from '../init/editors.ts'
import { refuseShorthand } from '../init/suggest.ts'
import { Draft } from '../install/draft.ts'
import { Supply } from '../install/supply.ts'
import { transact } from '../install/transaction.ts'
import { recover } from '../install/undo.ts'
import { print } from '../output.ts'
import { soundAdaptersAround } from '../preset-adapters.ts'
import { describeProblem } from '../report/problems.ts'
import { wrongOperands } from '../usage-errors.ts'
import { addPreset, setField } from '../use/add-preset.ts'
import { carryOut, printPlan, type Adoption } from '../use/carry-out.ts'
import { packagesIn } from '../use/field-packages.ts'
import { findPackageDir } from '../use/find-package-dir.ts'
import { describeOldPresets } from '../use/old-presets.ts'
import { previewGenerated } from '../use/preview.ts'
import { parseRequest } from '../use/request.ts'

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
  const supply = new Supply(draft)
  const oldField = draft.manifest().configurator
  setField(draft, request)
  addPreset(resolver, draft, supply, request)
  const adapters = await soundAdaptersAround(dir)
  const field = draft.manifest().configurator
  // Editors have to be set up only for a tool that has been going by its own config alone.
  const joining = adapters.filter(
    ({ tool }) => !hasPreset(oldField, tool) && hasPreset(field, tool),
  )
  const routes = setUpEditors(joining, {
    resolver,
    draft,
    supply,
    wantsPointers: false,
    replaced: [],
  })
  const adoption: Adoption = {
    draft,
    supply,
    adapters,
    presets: packagesIn(field),
    pointers: pointersAmong(routes),
    finish: routes.size > 0 ? ['init', '--yes'] : ['use', request.specifier],
  }

  const installs = !switches.has('no-install')
  if (switches.has('dry-run')) {
    printPlan(adoption, 'Would change', installs)
    await previewGenerated(adoption)
    return 0
  }
  printPlan(adoption, 'Changing', installs)
  const outcome = await transact('use', (transaction) => carryOut(transaction, adoption, installs))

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
