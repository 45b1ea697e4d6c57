import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { isDeepStrictEqual } from 'node:util'
import {
  ConfiguratorError,
  describeChange,
  Files,
  findPackage,
  type Adapter,
  type Change,
} from '@configurator/core'
import spawn from 'cross-spawn'
import { Draft } from '../install/draft.ts'
import { manifestChange } from '../install/edit-manifest.ts'
import { installCommand } from '../install/installer.ts'
import { lockedSource } from '../install/lock-entry.ts'
import type { Supply } from '../install/supply.ts'
import type { Transaction } from '../install/transaction.ts'
import { print } from '../output.ts'
import { printable } from '../report/words.ts'
import { describeComparison } from '../trial/pretty.ts'
import { BASELINE_VARIABLE, measureBefore, tryChange, type Baseline } from '../trial/trial.ts'
import { LATEST } from './add-preset.ts'
import { settle, type Settled } from './settle.ts'

export interface Adoption {
  readonly draft: Draft
  readonly supply: Supply
  readonly adapters: readonly Adapter[]
  /** The packages that the field names. */
  readonly presets: readonly string[]
  /** The tools that are to have a pointer. */
  readonly pointers: ReadonlySet<string>
  /** The arguments of a run that installs nothing and finishes the job. */
  readonly finish: readonly string[]
  /** To be made before the draft's. */
  readonly changes?: readonly Change[]
}

/** `postponed`: a preset is not installed yet. `delegated`: another run has finished and reported. */
export type Outcome = Settled | 'postponed' | 'delegated'

export function printPlan({ draft }: Adoption, heading: string, installs: boolean): void {
  const { installer } = draft
  const where = installer.root === draft.dir ? '' : ` at the root of the workspace`
  const install =
    installs && draft.needsInstall ? [`run \`${installCommand(installer)}\`${where}`] : []
  const steps = [...draft.steps, ...install]
  if (steps.length === 0) return
  print(`${heading} ${relative(process.cwd(), join(draft.dir, 'package.json'))}:`)
  for (const step of steps) print(`  - ${printable(step)}`)
}

/**
 * Makes the draft's changes, installs, refreshes the generated files, and tries the result.
 * @throws `INSTALL_FAILED`, `TRIAL_FAILED`, and whatever keeps a preset from loading
 */
export async function carryOut(
  transaction: Transaction,
  adoption: Adoption,
  installs: boolean,
): Promise<Outcome> {
  const { draft, supply, adapters, presets, pointers } = adoption
  const { dir } = draft
  const isTried = installs || !draft.needsInstall || process.env[BASELINE_VARIABLE] !== undefined
  const baseline = isTried ? await measureBefore(adapters, dir) : undefined
  transaction.apply([...(adoption.changes ?? []), ...draft.changes()], draft.files)
  unlinkBins(draft)
  if (installs && draft.needsInstall) {
    const installer = { ...draft.installer, barsScope: supply.origin.kind !== 'registry' }
    const manifest = join(dir, 'package.json')
    // Given names, npm rewrites package.json in its own way.
    const ours = installer.stale && manifestChange(manifest, draft.manifest())
    if (ours) transaction.apply([ours], draft.files)
    await transaction.install(installer)
    const after = new Files()
    if (ours) transaction.apply([respelt(draft, after) ?? ours], after)
    const pinned = pinLatest(adoption)
    transaction.apply(pinned.changes(), pinned.files)
    if (pinned.needsInstall || installer.stale)
      await transaction.install({ ...installer, stale: undefined })
    const isPnp = existsSync(join(installer.root, '.pnp.cjs'))
    if (isPnp || !existsSync(fileURLToPath(import.meta.url)))
      return delegate(adoption, isPnp, baseline)
  } else if (presets.some((name) => !findPackage(new Files(), name, dir))) {
    return 'postponed'
  }
  const settled = await settle(transaction, dir, pointers)
  const comparison = baseline && (await tryChange(settled.adapters, baseline))
  for (const change of settled.changes) print(describeChange(change, process.cwd(), true))
  print(
    comparison
      ? describeComparison(comparison, settled.adapters, process.cwd())
      : 'The result has not been tried, as that needs the install.',
  )
  return { ...settled, comparison }
}

/**
 * npm gives a command to the last package that has one of its name, and takes it away with that
 * package, or fails halfway. Where it finds the link missing, it makes it anew for the stock tool.
 */
function unlinkBins({ installer: { manager, root }, spentBins }: Draft): void {
  for (const name of manager === 'npm' ? spentBins : [])
    for (const suffix of ['', '.cmd', '.ps1'])
      rmSync(join(root, 'node_modules', '.bin', name + suffix), { force: true })
}

/** If package.json was edited during the install: that edit, with our ranges in place of npm's. */
function respelt(draft: Draft, files: Files): Change | undefined {
  const now = new Draft(files, draft.dir)
  for (const name of draft.installer.stale?.names ?? []) {
    const spec = draft.declared(name)
    if (spec !== undefined) now.declare(name, spec)
  }
  if (isDeepStrictEqual(now.manifest(), draft.manifest())) return undefined
  return manifestChange(join(draft.dir, 'package.json'), now.manifest())
}

/** Replaces the tag by a range, as the package manager's own `add` would. */
function pinLatest({ draft: { dir, files: before }, presets }: Adoption): Draft {
  const draft = new Draft(new Files(), dir)
  for (const name of presets) {
    const wasMeant = new Draft(before, dir).declared(name) === LATEST
    if (wasMeant || draft.declared(name) !== LATEST) continue
    const version =
      findPackage(draft.files, name, dir)?.manifest.version ??
      lockedSource(draft.installer.root, name)
    if (version !== undefined && /^\d/.test(version)) draft.declare(name, `^${version}`)
  }
  return draft
}

/** This process cannot see a new Plug'n'Play map, and an install can move the CLI's own files. */
function delegate(
  { draft: { dir, installer }, finish }: Adoption,
  isPnp: boolean,
  baseline: Baseline | undefined,
): Outcome {
  const bins = [dir, installer.root].map((one) => join(one, 'node_modules', '.bin', 'configurator'))
  const [command = '', ...args] = isPnp
    ? ['yarn', 'run', 'configurator']
    : bins.filter(existsSync).slice(0, 1)
  const scratch = mkdtempSync(join(tmpdir(), 'configurator-'))
  const handed = join(scratch, 'baseline.json')
  writeFileSync(handed, JSON.stringify(baseline))
  const { status } = spawn.sync(command || 'configurator', [...args, ...finish, '--no-install'], {
    cwd: dir,
    env: { ...process.env, [BASELINE_VARIABLE]: handed },
    stdio: 'inherit',
  })
  rmSync(scratch, { recursive: true, force: true })
  if (status === 0) return 'delegated'
  throw new ConfiguratorError('INSTALL_FAILED', 'The installed preset does not work.', {
    file: dir,
    fix: 'Mend what is reported above, and try again.',
  })
}
