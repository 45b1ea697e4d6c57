import { relative } from 'node:path'
import { describeChange, isInside, Resolver } from '@configurator/core'
import type { Arguments, ExitCode } from '../command.ts'
import { filesMentioningUs } from '../eject/mentions.ts'
import { uninstallDropIns } from '../eject/npm-drop-ins.ts'
import { planEject } from '../eject/plan.ts'
import { print } from '../output.ts'
import { recover } from '../pipeline/apply/rollback.ts'
import { transact } from '../pipeline/apply/transaction.ts'
import type { Installer } from '../pipeline/install/installer.ts'
import { describeComparison } from '../pipeline/report/comparison.ts'
import { measureBefore, tryWithoutUs } from '../pipeline/try/trial.ts'
import { adaptersAround } from '../preset-adapters.ts'
import { confirm, requireTerminal } from '../prompt.ts'

/** @throws `EJECT_UNSUPPORTED`, `CONFIRMATION_NEEDED`, `INSTALL_FAILED`, `TRIAL_FAILED`, `NO_FIELD` */
export async function eject({ switches }: Arguments): Promise<ExitCode> {
  const cwd = process.cwd()
  const isDryRun = switches.has('dry-run')
  const asks = !isDryRun && !switches.has('yes')
  const installs = !switches.has('no-install')
  if (asks) requireTerminal()
  if (!switches.has('dry-run')) await recover('eject', cwd)
  const resolver = new Resolver()
  const adapters = await adaptersAround(cwd)
  const { root, changes, installers, dropIns, copyDirs } = await planEject(resolver, adapters, cwd)
  // Read every file that will change, so that an edit between now and the write is noticed.
  for (const { file } of changes) resolver.files.text(file)
  const command = ({ manager, root: dir }: Installer): string =>
    `\`${manager} install\`${dir === cwd ? '' : ` in ${relative(cwd, dir)}`}`

  if (isDryRun || asks) {
    for (const change of changes) print(describeChange(change, cwd, false))
    if (installs) for (const installer of installers) print(`Would run ${command(installer)}`)
  }
  if (isDryRun) return 0
  if (asks && !(await confirm('Eject?'))) {
    print('Nothing was changed.')
    return 0
  }

  // pnpm would keep the packages that it unlinks in node_modules/.pnpm for a week.
  if (installers.some(({ manager }) => manager === 'pnpm'))
    for (const name of ['npm', 'pnpm']) process.env[`${name}_config_modules_cache_max_age`] = '0'
  const baseline = installs ? await measureBefore(adapters, root, true) : undefined

  // The install removes this very program, so nothing may be imported from here on.
  const comparison = await transact('eject', async (transaction) => {
    transaction.apply(changes, resolver.files)
    if (!baseline) return undefined
    for (const [index, installer] of installers.entries())
      await transaction.install(installer, () => uninstallDropIns(index === 0 ? dropIns : []))
    return tryWithoutUs(adapters, baseline)
  })
  if (!asks) for (const change of changes) print(describeChange(change, cwd, true))
  if (comparison) print(describeComparison(comparison, adapters, cwd))
  for (const file of filesMentioningUs(root)) {
    if (!copyDirs.some((dir) => isInside(dir, file)))
      print(`Edit by hand: ${relative(cwd, file)} still mentions configurator.`)
  }
  if (!installs && dropIns.length > 0)
    print('Delete node_modules before you install, or npm may keep the drop-ins.')
  const left = installs ? [] : installers.map(command)
  print(left.length > 0 ? `Ejected. Now run ${left.join(' and ')}.` : 'Ejected.')
  return 0
}
