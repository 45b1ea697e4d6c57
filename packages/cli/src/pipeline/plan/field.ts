import { isDeepStrictEqual } from 'node:util'
import {
  isPathSpecifier,
  isRecord,
  splitSpecifier,
  withPreset,
  type WrittenField,
} from '@configurator/core'
import type { Draft } from './draft.ts'
import type { PresetRequest } from './preset-request.ts'
import { lacks } from './shipped-presets.ts'

/** The packages that a field names, for any tool. */
export function packagesIn(field: unknown): string[] {
  const specifiers = (isRecord(field) ? Object.values(field) : [field]).flat()
  const names = specifiers
    .filter((one) => typeof one === 'string')
    .map((one) => one.trim())
    .filter((one) => !isPathSpecifier(one))
    .map((one) => splitSpecifier(one).name)
  return [...new Set(names)]
}

export function hasPreset(field: unknown, tool: string): boolean {
  const entries = Object.entries(isRecord(field) ? field : { default: field })
  const valueOf = (key: string): unknown =>
    entries.find(([name]) => name.trim().toLowerCase() === key)?.[1]
  return [valueOf(tool) ?? valueOf('default') ?? []]
    .flat()
    .some((one) => typeof one === 'string' && !lacks(one, tool))
}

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
