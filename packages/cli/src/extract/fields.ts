import { resolve } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { isPathSpecifier, posixRelative, type Field } from '@configurator/core'
import type { Draft } from '../pipeline/plan/draft.ts'
import type { Source } from './sources.ts'
import type { Target } from './target.ts'

type Lists = Map<string, readonly string[]>

export interface FieldRequest {
  readonly draft: Draft
  readonly target: Target
  readonly sources: readonly Source[]
  /** What the project's field goes on naming. */
  readonly old: Field
  /** Whether to name the preset by its directory, which needs no link. */
  readonly byPath: boolean
}

export function pathSpecifier(from: string, dir: string): string {
  const path = posixRelative(from, dir)
  return isPathSpecifier(path) ? path : `./${path}`.replace(/\/$/, '')
}

/** Sets the field of the project, and of each package in it that needs its own. Gives them all. */
export function setFields({
  draft,
  target,
  sources,
  old,
  byPath,
}: FieldRequest): Map<string, Lists> {
  const named = (variant: string): string =>
    [byPath ? target.dir : target.name, variant].filter(Boolean).join('/')
  const absolute = (one: string): string => (isPathSpecifier(one) ? resolve(draft.dir, one) : one)
  const before: Lists = new Map([...old].map(([key, list]) => [key, list.map(absolute)]))
  const listOf = (lists: Lists, tool: string): readonly string[] =>
    lists.get(tool) ?? lists.get('default') ?? []

  const root: Lists = new Map(before)
  const hasMain = sources.some(({ variant }) => variant === '')
  if (listOf(before, 'default').length === 0 && hasMain) root.set('default', [named('')])
  for (const { adapter, variant } of sources.filter((one) => one.variant === '')) {
    const isOwn = sources.some((one) => one.adapter === adapter && one.dir === draft.dir)
    root.set(adapter.tool, [...listOf(before, adapter.tool), ...(isOwn ? [named(variant)] : [])])
  }

  const fields = new Map([[draft.dir, root]])
  const fieldOf = (dir: string): Lists =>
    fields.get(dir) ?? (fields.set(dir, new Map(root)).get(dir) as Lists)
  for (const {
    adapter: { tool },
    dir,
    variant,
    extraction,
  } of sources) {
    for (const nested of extraction.independent) fieldOf(nested).set(tool, [])
    if (dir === draft.dir) continue
    fieldOf(dir).set(tool, [...listOf(extraction.cascades ? root : before, tool), named(variant)])
  }
  for (const [dir, lists] of fields) {
    const field = written(dir, lists, draft.manifest().configurator)
    draft.manifest(dir).configurator = field
    const place = dir === draft.dir ? '' : ` in ${draft.shown(dir)}`
    draft.step(`set "configurator" to ${JSON.stringify(field)}${place}`)
  }
  return fields
}

/** The shortest form. A tool that was turned off with `false` stays so. */
function written(dir: string, lists: Lists, old: unknown): unknown {
  const entries = [...lists]
    .filter(([key, list]) => key === 'default' || !isDeepStrictEqual(list, lists.get('default')))
    .map(([key, list]): [string, unknown] => {
      const names = list.map((one) => (isPathSpecifier(one) ? pathSpecifier(dir, one) : one))
      const wasOff = names.length === 0 && Reflect.get(Object(old) as object, key) === false
      return [key, wasOff ? false : names.length === 1 ? names[0] : names]
    })
  const [[key, value] = []] = entries
  return entries.length === 1 && key === 'default' ? value : Object.fromEntries(entries)
}
