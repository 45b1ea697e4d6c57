import { dirname, extname, join } from 'node:path'
import { cannotEject, isPointer, withoutPointer, type Change, type Files } from '@configurator/core'
import { ADAPTER, FLAT_NAMES } from '../file-names.ts'
import type { Sources } from '../sources.ts'

/** What becomes of the project's flat configs. They stay in their directory, where their imports hold. */
export interface OwnConfigs {
  /** The new path of each that has settings, by its present one. */
  readonly paths: ReadonlyMap<string, string>
  readonly changes: readonly Change[]
}

/**
 * @param keepsName whether ESLint is to go on finding the project's config by itself
 * @param hasOverrides whether a pointer, if there is one, passes settings of its own
 * @throws `EJECT_UNSUPPORTED`
 */
export function ownConfigs(
  files: Files,
  { flat, local }: Sources,
  keepsName: boolean,
  hasOverrides: boolean,
): OwnConfigs {
  const paths = new Map<string, string>()
  const changes: Change[] = []
  if (flat === undefined) return { paths, changes }
  const dir = dirname(flat)
  const [, hidden] = files.find(dir, FLAT_NAMES)
  if (hidden !== undefined) throw inTheWay(hidden)

  function place(file: string, stem: string): string {
    const path = join(dir, `eslint.${stem}${extname(file)}`)
    if (path !== flat && files.kind(path)) throw inTheWay(path)
    paths.set(file, path)
    return path
  }

  const stem = keepsName ? 'config' : 'project'
  const pointer = isPointer(files, flat, ADAPTER) ? flat : undefined
  if (pointer !== undefined) {
    const text = withoutPointer(pointer, files.text(pointer) ?? '')
    const file = hasOverrides ? place(pointer, local === undefined ? stem : 'overrides') : undefined
    if (file !== pointer) changes.push({ action: 'remove', file: pointer })
    if (file !== undefined) changes.push({ action: 'write', file, text })
  }
  const own = pointer === undefined ? flat : local
  if (own !== undefined) {
    const to = place(own, stem)
    if (to !== own) changes.push({ action: 'move', file: own, to, text: files.text(own) ?? '' })
  }
  return { paths, changes }
}

function inTheWay(file: string): Error {
  return cannotEject('this file is in the way.', file, 'Rename or delete it.')
}
