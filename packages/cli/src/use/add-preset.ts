import { isDeepStrictEqual } from 'node:util'
import {
  declaredRange,
  findBelow,
  findPackage,
  readManifest,
  withPreset,
  type Resolver,
  type WrittenField,
} from '@configurator/core'
import type { Draft } from '../install/draft.ts'
import { isModernYarn } from '../install/installer.ts'
import { lockedSource } from '../install/lock-entry.ts'
import { isOurs, type Supply } from '../install/supply.ts'
import type { PresetRequest } from './request.ts'

/** Stands in package.json until the install has shown which version that is. */
export const LATEST = 'latest'

/** @param whole the field, where it is to say more than the preset's name */
export function setField(draft: Draft, { specifier }: PresetRequest, whole?: object): void {
  const manifest = draft.manifest()
  const old = manifest.configurator as WrittenField | undefined
  const field = whole ?? withPreset(old, specifier)
  if (isDeepStrictEqual(field, old)) return
  manifest.configurator = field
  const was = old === undefined ? '' : ` (it was ${JSON.stringify(old)})`
  draft.step(`set "configurator" to ${JSON.stringify(field)}${was}`)
}

/**
 * Declares the preset's package, if need be.
 * @throws `ORIGIN_UNAVAILABLE`
 */
export function addPreset(
  resolver: Resolver,
  draft: Draft,
  supply: Supply,
  request: PresetRequest,
): void {
  const { files, dir, installer } = draft
  const { name, spec, isRange } = request
  if (name === undefined) return
  const installed = findPackage(files, name, dir)?.manifest
  if (!installed) draft.needsInstall = true
  if (isOurs(name) && (spec === undefined || isRange)) return supply.add(name, spec)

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
  supply.secure()

  function isMember(): boolean {
    const dirs = installer.isWorkspace ? findBelow(resolver, installer.root, ['package.json']) : []
    return dirs.some((member) => readManifest(files, member)?.name === name)
  }
}
