import { basename, dirname, join } from 'node:path'
import { cannotEject, type Change, type Files } from '@configurator/core'
import { LOCAL_NAMES } from '../config/search.ts'

/**
 * Takes away a pointer that passes no settings, and gives the config beside it its name back.
 * @throws `EJECT_UNSUPPORTED`
 */
export function removePointer(files: Files, pointer: string): Change[] {
  const dir = dirname(pointer)
  const removal: Change = { action: 'remove', file: pointer }
  const [file] = files.find(dir, LOCAL_NAMES)
  if (file === undefined) return [removal]
  const to = join(dir, basename(file).replace('.local', ''))
  if (to !== pointer && files.kind(to))
    throw cannotEject('this file is in the way.', to, 'Rename or delete it.')
  return [removal, { action: 'move', file, to, text: files.text(file) ?? '' }]
}

/**
 * A config that makes any Prettier pass over the files beneath it, for where the project's own
 * ignore file is not ours to edit.
 */
export const SKIP_ALL = '{ "requirePragma": true }\n'
