import { readFileSync } from 'node:fs'
import { relative, resolve } from 'node:path'
import { Resolver } from '@configurator/core'
import type { Arguments, ExitCode } from '../command.ts'
import { addDeclaredAdapters } from '../extract/adapters.ts'
import { resumeExtract, runExtract, type ResumeState } from '../extract/execute.ts'
import { changesOf, planExtract, type ExtractPlan } from '../extract/plan.ts'
import { findSourceDir, findTarget } from '../extract/target.ts'
import { print } from '../output.ts'
import { recover } from '../pipeline/apply/rollback.ts'
import { installCommand } from '../pipeline/install/installer.ts'
import { printPlan } from '../pipeline/report/plan.ts'
import { printProblems } from '../pipeline/report/result.ts'
import { BASELINE_VARIABLE } from '../pipeline/try/trial.ts'
import { adaptersAround } from '../preset-adapters.ts'
import { confirm, requireTerminal } from '../prompt.ts'
import { printable } from '../report/words.ts'
import { wrongOperands } from '../usage-errors.ts'

/** @throws `EXTRACT_REFUSED`, `RESULTS_DIFFER`, `TRIAL_FAILED`, `INSTALL_FAILED`, `CONFIRMATION_NEEDED` */
export async function extract({ operands, switches, values }: Arguments): Promise<ExitCode> {
  const [operand] = operands
  if (!operand || operands.length > 1) throw wrongOperands('extract', 'needs one directory')
  await addDeclaredAdapters(process.cwd())
  const adapters = await adaptersAround(process.cwd())
  const handed = process.env[BASELINE_VARIABLE]
  if (handed) {
    await resumeExtract(adapters, JSON.parse(readFileSync(handed, 'utf8')) as ResumeState)
    return 0
  }

  const cwd = process.cwd()
  const [isDryRun, installs] = [switches.has('dry-run'), !switches.has('no-install')]
  const asks = !isDryRun && !switches.has('yes')
  if (!isDryRun) await recover('extract', cwd)
  const resolver = new Resolver({ onWarning: () => {} })
  const dir = findSourceDir(resolver, adapters, cwd, resolve(operand))
  const target = findTarget(resolver, dir, resolve(operand), values.get('name'))
  const plan = await planExtract(resolver, { adapters, dir, target, installs })
  // Read every file that will change, so that an edit between now and the write is noticed.
  for (const { file } of changesOf(plan)) resolver.files.text(file)
  if (asks) requireTerminal()

  const isPreview = isDryRun || asks
  printFiles(plan, isPreview ? 'Would extract' : 'Extracting', cwd)
  printPlan(plan, isPreview ? 'Would change' : 'Changing', installs)
  for (const note of new Set(plan.draft.notes)) print(printable(note))
  if (isDryRun) return 0
  if (asks && !(await confirm('Extract?', true))) {
    print('Nothing was changed.')
    return 0
  }

  const outcome = await runExtract(plan, installs)
  const place = relative(cwd, target.dir) || '.'
  if (!installs) {
    const own = plan.ownInstall ? `, here and in ${place}` : ''
    print(`Extracted ${target.name}. Run \`${installCommand(plan.draft.installer)}\`${own}.`)
    return 0
  }
  if (typeof outcome === 'object') printProblems(outcome, plan.routes)
  print(`Extracted ${target.name} into ${place}, with the same results.`)
  print(
    `To share it, pack or publish it, and run \`configurator init ${target.name}\` in another project.`,
  )
  return 0
}

function printFiles({ target, moves, created }: ExtractPlan, heading: string, cwd: string): void {
  const shown = (file: string): string => printable(relative(cwd, file))
  const placed = new Set([...moves.gone.values(), ...moves.copied.values()])
  print(`${heading} ${target.name}:`)
  for (const [file, to] of moves.gone) print(`  - move ${shown(file)} to ${shown(to)}`)
  for (const [file, to] of moves.copied) print(`  - copy ${shown(file)} to ${shown(to)}`)
  for (const file of [...created.keys(), ...moves.written.keys()])
    if (!placed.has(file)) print(`  - write ${shown(file)}`)
}
