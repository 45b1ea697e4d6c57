import {
  declaredRange,
  findBelow,
  findPackage,
  readManifest,
  type Resolver,
} from '@configurator/core'
import { isOurs } from '../../our-names.ts'
import { isModernYarn } from '../install/installer.ts'
import { lockedSource } from '../install/lock-entry.ts'
import type { Draft } from './draft.ts'
import { type OurPackages } from './our-packages.ts'
import type { PresetRequest } from './preset-request.ts'

/** A placeholder in package.json, until the install shows which version is the latest. */
export const LATEST = 'latest'

/**
 * Declares the preset's package, if need be.
 * @throws `ORIGIN_UNAVAILABLE`
 */
export function addPreset(
  resolver: Resolver,
  draft: Draft,
  ourPackages: OurPackages,
  request: PresetRequest,
): void {
  const { files, dir, installer } = draft
  const { name, spec, isRange } = request
  if (name === undefined) return
  const installed = findPackage(files, name, dir)?.manifest
  if (!installed) draft.needsInstall = true
  if (isOurs(name) && (spec === undefined || isRange)) return ourPackages.add(name, spec)

  const isDeclared =
    draft.declared(name) ?? declaredRange(readManifest(files, installer.root), name)
  // One that no package manager put there cannot be assumed to be on a registry.
  if (
    spec === undefined &&
    (isDeclared || (installed && !lockedSource(installer.root, name) && !isMember()))
  )
    return
  const knowsProtocol =
    ['pnpm', 'bun'].includes(installer.manager) || isModernYarn(files, installer)
  const usual = isMember()
    ? knowsProtocol
      ? 'workspace:*'
      : '*'
    : installed
      ? `^${installed.version}`
      : LATEST
  draft.declare(name, spec ?? usual)
  // Most presets depend on the CLI.
  ourPackages.pinOrigin()

  function isMember(): boolean {
    const dirs = installer.isWorkspace ? findBelow(resolver, installer.root, ['package.json']) : []
    return dirs.some((member) => readManifest(files, member)?.name === name)
  }
}
