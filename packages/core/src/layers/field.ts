import { join } from 'node:path'
import { ConfiguratorError } from '../errors/errors.ts'
import type { Files } from '../files/files.ts'
import { lineOfKey } from '../files/lines.ts'
import { isRecord } from '../files/shape.ts'
import { readManifest } from '../packages/manifest.ts'
import { isSlipOf } from '../errors/suggest.ts'

type Presets = string | readonly string[] | false

/** The `configurator` field as the user writes it. */
export type WrittenField = Presets | Readonly<Record<string, Presets>>

/** The field in one form: preset specifiers by lower-case tool name, or `default`. */
export type Field = ReadonlyMap<string, readonly string[]>

interface Place {
  readonly file: string
  readonly line?: number | undefined
}

const FORMS =
  'Write a package name, a "./path", a list of those, false, or an object of those by tool.'

/**
 * Whether the package.json in `dir` has the field.
 * @throws `FIELD_MISSPELT`, and what `readManifest` throws
 */
export function hasField(files: Files, dir: string): boolean {
  const manifest = readManifest(files, dir) ?? {}
  if (manifest.configurator !== undefined) return true
  const key = Object.keys(manifest).find((name) =>
    isSlipOf(name.trim().toLowerCase(), 'configurator'),
  )
  if (key === undefined) return false
  throw misspelt(files, join(dir, 'package.json'), key, 'configurator', 'add "configurator": false')
}

/**
 * Unknown tools are allowed, so a misspelt key would leave its tool on defaults without a word.
 * @throws `FIELD_MISSPELT`
 */
export function checkToolKeys(files: Files, field: Field, tool: string, file: string): void {
  for (const meant of [tool.toLowerCase(), 'default']) {
    if (field.has(meant)) return
    const key = [...field.keys()].find((name) =>
      isSlipOf(name.replace(/\W|_|(?:rc|config)$/g, ''), meant),
    )
    if (key !== undefined) throw misspelt(files, file, key, meant, `add a "${meant}" key as well`)
  }
}

function misspelt(
  files: Files,
  file: string,
  key: string,
  meant: string,
  otherwise: string,
): ConfiguratorError {
  return new ConfiguratorError(
    'FIELD_MISSPELT',
    `The key "${key}" has no effect. Did you mean "${meant}"?`,
    {
      file,
      line: lineOfKey(files.text(file), key),
      fix: `Rename it. If it is for something else, ${otherwise}.`,
    },
  )
}

/**
 * Checks and normalises the value of a field other than `false`.
 * @throws `FIELD_INVALID`
 */
export function parseField(value: unknown, place: Place): Field {
  const field = new Map<string, readonly string[]>()
  for (const [key, presets] of Object.entries(isRecord(value) ? value : { default: value })) {
    const tool = key.trim().toLowerCase()
    if (field.has(tool)) {
      throw invalid(`has the key "${tool}" twice`, 'Keys ignore case: keep one of them.', place)
    }
    field.set(tool, parsePresets(presets, place))
  }
  return field
}

function parsePresets(value: unknown, place: Place): string[] {
  if (value === false) return []
  return (Array.isArray(value) ? value : [value]).map((entry: unknown) => {
    if (typeof entry === 'string' && entry.trim() !== '') return entry.trim()
    throw invalid(`holds ${JSON.stringify(entry)} where a preset is expected`, FORMS, place)
  })
}

function invalid(problem: string, fix: string, place: Place): ConfiguratorError {
  return new ConfiguratorError('FIELD_INVALID', `The "configurator" field ${problem}.`, {
    ...place,
    fix,
  })
}

/** The presets that a field names for a tool, lowest first. */
export function specifiersFor(field: Field, tool: string): readonly string[] {
  return field.get(tool.toLowerCase()) ?? field.get('default') ?? []
}

/**
 * The field after a swap to `specifier`. A string or a list is replaced whole. In the object form
 * only `default` is, under the spelling that it has, so the choices made for single tools stay. An
 * empty list is no such choice: that tool has had no preset so far, and now takes this one.
 */
export function withPreset(written: WrittenField | undefined, specifier: string): WrittenField {
  if (!isRecord(written)) return specifier
  const isDefault = (name: string): boolean => name.trim().toLowerCase() === 'default'
  const kept = Object.fromEntries(
    Object.entries(written).filter(
      ([name, value]) => isDefault(name) || !Array.isArray(value) || value.length > 0,
    ),
  )
  const names = Object.keys(kept)
  if (names.length < Object.keys(written).length && names.every(isDefault)) return specifier
  const key = names.find(isDefault)
  return key === undefined ? { default: specifier, ...kept } : { ...kept, [key]: specifier }
}
