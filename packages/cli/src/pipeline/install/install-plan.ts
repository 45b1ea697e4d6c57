import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { Files, findPackage, type Change } from '@configurator/core'
import type { Transaction } from '../apply/transaction.ts'
import { LATEST } from '../plan/add-preset.ts'
import { Draft } from '../plan/draft.ts'
import { manifestChange } from '../plan/edit-manifest.ts'
import type { Plan } from '../plan/plan.ts'
import { lockedSource } from './lock-entry.ts'

/**
 * Installs what an applied plan declares, and leaves package.json as the plan wrote it.
 * @throws `INSTALL_FAILED`
 */
export async function installPlan(transaction: Transaction, plan: Plan): Promise<void> {
  const { draft, ourPackages } = plan
  const installer = { ...draft.installer, blocksScope: ourPackages.origin.kind !== 'registry' }
  const manifest = join(draft.dir, 'package.json')
  // `npm install <names>` rewrites package.json, so our text is restored afterwards.
  const ours = installer.stale && manifestChange(manifest, draft.manifest())
  if (ours) transaction.apply([ours], draft.files)
  await transaction.install(installer)
  const after = new Files()
  if (ours) transaction.apply([restoreRanges(draft, after) ?? ours], after)
  const pinned = pinLatest(plan)
  transaction.apply(pinned.changes(), pinned.files)
  if (pinned.needsInstall || installer.stale)
    await transaction.install({ ...installer, stale: undefined })
}

/** If package.json was edited during the install: that edit, with our ranges in place of npm's. */
function restoreRanges(draft: Draft, files: Files): Change | undefined {
  const now = new Draft(files, draft.dir)
  for (const name of draft.installer.stale?.names ?? []) {
    const spec = draft.declared(name)
    if (spec !== undefined) now.declare(name, spec)
  }
  if (isDeepStrictEqual(now.manifest(), draft.manifest())) return undefined
  return manifestChange(join(draft.dir, 'package.json'), now.manifest())
}

/** Replaces the tag by a range, as the package manager's own `add` would. */
function pinLatest({ draft: { dir, files: before }, presets }: Plan): Draft {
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
