import { findPackage, isRecord, type Adapter, type Resolver } from '@configurator/core'
import { CLI, isOurs } from '../our-names.ts'
import { addPreset } from '../pipeline/plan/add-preset.ts'
import { Draft } from '../pipeline/plan/draft.ts'
import { pointersAmong, setUpEditors, type Route } from '../pipeline/plan/editors.ts'
import { packagesIn, setField } from '../pipeline/plan/field.ts'
import { OurPackages } from '../pipeline/plan/our-packages.ts'
import type { Plan } from '../pipeline/plan/plan.ts'
import type { PresetRequest } from '../pipeline/plan/preset-request.ts'
import { replacedBy } from '../pipeline/plan/shipped-presets.ts'
import { keptField, writeConfigs, type Kept } from './keep.ts'
import { addScripts } from './scripts.ts'

export interface InitRequest {
  readonly adapters: readonly Adapter[]
  readonly dir: string
  /** None keeps the field as it is. */
  readonly preset: PresetRequest | undefined
  /** What the preset is to leave as it is. */
  readonly kept: Kept | undefined
  readonly wantsPointers: boolean
}

export interface InitPlan extends Plan {
  readonly routes: ReadonlyMap<Adapter, Route>
  /** The name of the script that checks. */
  readonly script: string | undefined
}

/** @throws `ORIGIN_UNAVAILABLE` */
export function planInit(
  resolver: Resolver,
  { adapters, dir, preset, kept, wantsPointers }: InitRequest,
): InitPlan {
  const { files } = resolver
  const draft = new Draft(files, dir)
  const ourPackages = new OurPackages(draft)
  if (preset) setField(draft, preset, kept && keptField(kept, preset.specifier))
  if (kept) writeConfigs(draft, kept)
  const script = addScripts(draft)
  const presets = packagesIn(draft.manifest().configurator)
  for (const name of presets)
    addPreset(
      resolver,
      draft,
      ourPackages,
      name === preset?.name ? preset : { specifier: name, name },
    )

  const hasBin = (name: string): boolean => {
    const bin = findPackage(files, name, dir)?.manifest.bin
    return isOurs(name) || (isRecord(bin) && 'configurator' in bin)
  }
  if (!presets.some(hasBin)) ourPackages.add(CLI)
  else if (ourPackages.origin.kind === 'standalone' && draft.declared(CLI) !== undefined) {
    draft.undeclare(CLI)
    draft.obsoleteBins.push('configurator')
    draft.step(`remove ${CLI}, as the preset carries it`)
  }

  const routes = setUpEditors(adapters, {
    resolver,
    draft,
    ourPackages,
    wantsPointers,
    brought: preset?.dependencies,
    replaced: replacedBy(presets),
  })
  const pointers = pointersAmong(routes)
  if (
    ourPackages.origin.kind === 'bundle' &&
    pointers.size > 0 &&
    !wantsPointers &&
    draft.needsInstall
  )
    draft.notes.push(
      'An install from git has no drop-ins, so editors are set up with pointer files.',
    )
  if (uninstalled(draft).length > 0) draft.needsInstall = true
  const finish = ['init', '--yes', ...(wantsPointers ? ['--pointers'] : [])]
  return { draft, ourPackages, adapters, presets, pointers, finish, routes, script, optsIn: true }
}

/** Only an installed dependency shows which versions of the tools it needs. */
export function needsInstallFirst({ draft, presets }: InitPlan): boolean {
  const missing = uninstalled(new Draft(draft.files, draft.dir))
  // A preset depends on our packages, and the plan is what says where they come from.
  const needsPlan = missing.some((name) => isOurs(name) || presets.includes(name))
  return draft.steps.length > 0 && missing.length > 0 && !needsPlan
}

function uninstalled(draft: Draft): string[] {
  const { dependencies, devDependencies } = draft.manifest()
  const names = [dependencies, devDependencies].filter(isRecord).flatMap(Object.keys)
  return names.filter((name) => !findPackage(draft.files, name, draft.dir))
}
