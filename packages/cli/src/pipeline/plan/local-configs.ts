import { basename, join } from 'node:path'
import { isRecord, type Adapter, type Resolver } from '@configurator/core'
import type { Draft } from './draft.ts'

/** Renames the config in `dir` that would hide a pointer, so that the pointer takes it in. */
export function makeWayForPointer(
  resolver: Resolver,
  draft: Draft,
  adapter: Adapter,
  dir: string,
): void {
  const { tool, editorSetup } = adapter
  const [file] = adapter.ownConfigs?.(resolver, dir) ?? []
  const name = file === undefined ? undefined : editorSetup?.localName?.(basename(file))
  if (file === undefined || name === undefined || draft.files.kind(join(dir, name))) return
  const to = join(dir, name)
  const manifest = draft.manifest(dir)

  if (basename(file) === 'package.json') {
    draft.write(to, `${JSON.stringify(manifest[tool], null, 2)}\n`)
    Reflect.deleteProperty(manifest, tool)
    return draft.step(`move "${tool}" in ${draft.shown(file)} to ${name}, for a pointer to take in`)
  }
  draft.move(file, to)
  draft.step(`rename ${draft.shown(file)} to ${name}, for a pointer to take in`)

  // Found by the tool itself, the pointer serves in its place.
  const path = basename(file).replaceAll('.', '\\.')
  const flag = new RegExp(` (?:-c|--config)[ =](["']?)(?:\\./)?${path}\\1(?![^\\s;&|)])`, 'g')
  const scripts = isRecord(manifest.scripts) ? manifest.scripts : {}
  for (const [key, script] of Object.entries(scripts)) {
    if (typeof script !== 'string' || script === script.replace(flag, '')) continue
    scripts[key] = script.replace(flag, '')
    draft.step(`take ${basename(file)} out of the script "${key}"`)
  }
}
