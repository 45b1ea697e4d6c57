import fs from 'node:fs'
import { dirname, relative } from 'node:path'
import { codeOf } from '../errors/errors.ts'
import { Files } from './files.ts'
import { batchRechecks } from './recheck.ts'
import {
  assertWritable,
  bytesOf,
  fileChanged,
  removeFile,
  removeStaleTemporaries,
  writeAtomic,
  writing,
  type Expected,
} from './write.ts'

/** One step of a plan. Commands plan first, so that `--dry-run` and `--check` are the same code. */
export type Change = Write | Move | { readonly action: 'remove'; readonly file: string }

interface Write {
  readonly action: 'write'
  readonly file: string
  readonly text: string
  /** For a file that is not to be in UTF-8. */
  readonly encode?: (text: string) => Uint8Array
}

interface Move {
  readonly action: 'move'
  readonly file: string
  readonly to: string
  /** What the file held when the plan was made. */
  readonly text: string
}

/**
 * Makes the changes in order. A directory that they leave empty goes too. It does no harm if
 * another run is making the same changes, or has made some of them.
 * @param files what the plan was made from. Nothing is touched if one of its files has changed.
 * @throws `FILE_UNWRITABLE`, `FILE_CHANGED`
 */
export function applyChanges(changes: readonly Change[], files?: Pick<Files, 'text'>): void {
  const finish = batchRechecks()
  try {
    applyInOrder(changes, files)
  } finally {
    finish()
  }
}

function applyInOrder(changes: readonly Change[], files?: Pick<Files, 'text'>): void {
  const known = files ? verified(changes, files) : new Map<string, Expected>()
  const written = new Set(changes.flatMap(({ action, file }) => (action === 'write' ? file : [])))
  const moved = new Set<string>()
  for (const change of changes) {
    const { file } = change
    const expected = known.get(file)
    writing(file, () => {
      // Were a moved file a link, its target must stay as it is.
      if (change.action === 'write') {
        const contents = contentsOf(change)
        writeAtomic(file, contents, { replaceLink: moved.has(file), expected })
        if (files) known.set(file, contents)
        return
      }
      assertWritable(file)
      if (change.action === 'move') {
        copy(change, changes)
        moved.add(file)
        known.delete(change.to)
        // One that is to be written anew stays until then, so that no kill can leave it missing.
        if (written.has(file)) return
      }
      remove(file, expected)
      if (files) known.set(file, null)
    })
  }
}

export function contentsOf({ text, encode }: Write): Uint8Array {
  return encode?.(text) ?? Buffer.from(text)
}

/** What each file holds, which is what the plan saw there or what it wants there. */
function verified(changes: readonly Change[], files: Pick<Files, 'text'>): Map<string, Expected> {
  const known = new Map<string, Expected>()
  const disk = new Files()
  for (const [file, last] of new Map(changes.map((change) => [change.file, change]))) {
    // The bytes come first, so that a save between the two reads cannot pass for what was seen.
    writing(file, () => known.set(file, bytesOf(file)))
    const wanted = last.action === 'write' ? last.text.replace(/^\uFEFF/, '') : undefined
    if (![files.text(file), wanted].includes(disk.text(file))) throw fileChanged(file)
  }
  return known
}

/** Byte for byte, and never over another file. */
function copy({ file, to, text }: Move, plan: readonly Change[]): void {
  // Read first: if another run has replaced the file by now, its copy is there to be seen below.
  const bytes = bytesOf(file)
  const disk = new Files()
  const [source, copied] = [disk.text(file), disk.text(to)]
  if (bytes && source === text && copied === undefined)
    return writeAtomic(to, bytes, { expected: null })

  const isPlanned = (step: Change): boolean =>
    step.file === file && step.action !== 'remove' && step.text === source
  const isDone = copied === text
  if (isDone && (source === undefined || plan.some(isPlanned))) return
  throw fileChanged(isDone || copied === undefined ? file : to)
}

/** Directories that are left empty go too. */
export function remove(file: string, expected?: Expected): void {
  removeFile(file, expected)
  for (let dir = dirname(file); removeIfEmpty(dir);) dir = dirname(dir)
}

const STAYS = new Set(['ENOTEMPTY', 'EEXIST', 'ENOTDIR', 'EACCES', 'EPERM', 'EBUSY', 'EROFS'])

function removeIfEmpty(dir: string): boolean {
  try {
    removeStaleTemporaries(dir)
    fs.rmdirSync(dir)
    return true
  } catch (error) {
    if (STAYS.has(codeOf(error) ?? '')) return false
    if (codeOf(error) === 'ENOENT') return true
    throw error
  }
}

const DONE = { write: 'Wrote', move: 'Moved', remove: 'Removed' }

export function describeChange(change: Change, cwd: string, isDone: boolean): string {
  const verb = isDone ? DONE[change.action] : `Would ${change.action}`
  const target = change.action === 'move' ? ` to ${relative(cwd, change.to)}` : ''
  return `${verb} ${relative(cwd, change.file)}${target}`
}
