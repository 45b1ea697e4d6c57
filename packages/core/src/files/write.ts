import fs, { type Stats } from 'node:fs'
import { dirname, join, resolve, sep } from 'node:path'
import { codeOf, ConfiguratorError, isConfiguratorError, summaryOf } from '../errors/errors.ts'
import { recordWrite } from './fix-session.ts'
import { pause, recheckLater } from './recheck.ts'

const TEMPORARY = /^\.configurator-(\d+)-[a-z\d]*\.tmp$/
const ATTEMPTS = 3
const LONGEST_PAUSE_MS = 1000

/** Whether a file of this name is a write in progress, or what a killed one left. */
export function isTemporary(name: string): boolean {
  return TEMPORARY.test(name)
}

/** What a file held when it was read. `null` if there was no file. */
export type Expected = Uint8Array | null

/**
 * Writes a file whole or not at all. An existing file keeps its mode and owner, and a link stays a
 * link unless `replaceLink` is set. The file must still hold what is `expected`, which during
 * `check --fix` is what the run read.
 * @throws `FILE_CHANGED`; `FILE_UNWRITABLE`, also for a read-only file, which a rename would replace
 */
export function writeAtomic(
  file: string,
  contents: string | Uint8Array,
  { replaceLink = false, expected }: { replaceLink?: boolean; expected?: Expected } = {},
): void {
  const bytes = Buffer.from(contents)
  const write = (known: Expected | undefined): void => {
    for (let attempt = 1; ; attempt++) {
      try {
        return replace(replaceLink ? file : destinationOf(file), bytes, known)
      } catch (error) {
        // Another run may have removed the directory, on finding it empty.
        if (codeOf(error) !== 'ENOENT' || attempt === ATTEMPTS) throw error
      }
    }
  }
  writing(file, () =>
    recordWrite(file, bytes, (known) => write(expected === undefined ? known : expected)),
  )
}

/** Removes a file, if it is there and still holds what is `expected`. */
export function removeFile(file: string, expected?: Expected): void {
  try {
    swap(file, expected, null, () => fs.unlinkSync(file))
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw error
  }
}

export function fileChanged(file: string, outcome = 'It was left as it is.'): ConfiguratorError {
  return new ConfiguratorError('FILE_CHANGED', 'This file changed while the command was running.', {
    file,
    fix: `${outcome} Run the command again.`,
  })
}

/** What a file holds, through any link. */
export function bytesOf(file: string): Buffer | null {
  try {
    return fs.readFileSync(file)
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return null
    throw error
  }
}

export function isSame(a: Expected, b: Expected): boolean {
  return a && b ? Buffer.compare(a, b) === 0 : a === b
}

/** Runs an operation that changes `file`, and puts its failure in words. */
export function writing(file: string, operation: () => void): void {
  try {
    operation()
  } catch (cause) {
    if (isConfiguratorError(cause)) throw cause
    throw new ConfiguratorError('FILE_UNWRITABLE', `Cannot write this file: ${summaryOf(cause)}`, {
      file,
      fix:
        codeOf(cause) === 'ELOOP'
          ? 'Remove the loop of symbolic links.'
          : 'Check the permissions of the file and its directory, and the free space.',
      cause,
    })
  }
}

/** The status of the file at this path, unless there is none or it is a link. Throws if read-only. */
export function assertWritable(file: string): Stats | undefined {
  const stats = fs.lstatSync(file, { throwIfNoEntry: false })
  if (!stats || stats.isSymbolicLink()) return undefined
  // The system lets root write anything, but the mark means the same whoever runs this.
  if ((stats.mode & 0o222) === 0) {
    throw new ConfiguratorError('FILE_UNWRITABLE', 'This file is read-only.', {
      file,
      fix: 'Make it writable, and try again.',
    })
  }
  fs.accessSync(file, fs.constants.W_OK)
  return stats
}

/** Removes the temporary files of runs that were killed. */
export function removeStaleTemporaries(dir: string): void {
  for (const name of fs.readdirSync(dir)) {
    const pid = TEMPORARY.exec(name)?.[1]
    if (pid === undefined || isRunning(Number(pid))) continue
    ifPermitted(() => fs.unlinkSync(join(dir, name)))
  }
}

/** Where a path leads, even if nothing is there yet. */
function destinationOf(file: string): string {
  if (fs.statSync(file, { throwIfNoEntry: false })) return fs.realpathSync(file)
  if (!fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) return file
  return destinationOf(resolve(fs.realpathSync(dirname(file)), fs.readlinkSync(file)))
}

function replace(target: string, contents: Buffer, expected: Expected | undefined): void {
  const existing = assertWritable(target)
  // A rename would break the file's hard links. In node_modules it should, as they lead to a shared
  // store.
  if (existing && existing.nlink > 1 && !target.split(sep).includes('node_modules')) {
    if (expected !== undefined) assertAmong(target, [expected, contents])
    return fs.writeFileSync(target, contents)
  }
  const dir = dirname(target)
  fs.mkdirSync(dir, { recursive: true })
  ifPermitted(() => removeStaleTemporaries(dir))
  // The target's name is no part of this one, as it may be as long as a name can be.
  const unique = `${process.pid}-${Math.random().toString(36).slice(2)}`
  const temporary = join(dir, `.configurator-${unique}.tmp`)
  try {
    fs.writeFileSync(temporary, contents, { flag: 'wx', mode: existing ? 0o600 : 0o666 })
    if (existing) {
      ifPermitted(() => fs.chownSync(temporary, existing.uid, existing.gid))
      fs.chmodSync(temporary, existing.mode)
    }
    swap(target, expected, contents, () => fs.renameSync(temporary, target))
  } catch (error) {
    ifPermitted(() => fs.unlinkSync(temporary))
    throw error
  }
}

/**
 * Takes a file away by `operation`, unless it has changed. It may already hold what is `wanted`,
 * from another run. No system compares and renames in one step, so the old file is held open and
 * read once more: a save that fell in between is put back.
 */
function swap(
  file: string,
  expected: Expected | undefined,
  wanted: Expected,
  operation: () => void,
): void {
  // Windows cannot replace a file that is open.
  const keepsOpen = expected !== undefined && process.platform !== 'win32' && fs.existsSync(file)
  const oldFile = keepsOpen ? fs.openSync(file, 'r') : undefined
  try {
    withRetries(() => {
      if (expected !== undefined) assertAmong(file, [expected, wanted])
      operation()
    })
  } catch (error) {
    if (oldFile !== undefined) fs.closeSync(oldFile)
    throw error
  }
  if (oldFile === undefined) return
  recheckLater(() => {
    const last = fs.readFileSync(oldFile)
    fs.closeSync(oldFile)
    if (isSame(last, expected ?? null) || isSame(last, wanted)) return
    if (!isSame(bytesOf(file), wanted))
      throw fileChanged(
        file,
        `It was saved twice. The earlier text is in ${saveBeside(file, last)}.`,
      )
    writeAtomic(file, last, { expected: wanted })
    throw fileChanged(file)
  })
}

/** Keeps an edit that cannot stay in its file, and says where. */
export function saveBeside(file: string, contents: Uint8Array): string {
  for (let count = 1; ; count++) {
    const copy = `${file}.edited${count > 1 ? `-${count}` : ''}`
    if (fs.existsSync(copy)) continue
    writeAtomic(copy, contents, { expected: null })
    return copy
  }
}

function assertAmong(file: string, states: readonly Expected[]): void {
  const now = bytesOf(file)
  if (!states.some((state) => isSame(now, state))) throw fileChanged(file)
}

/** On Windows, a virus scanner or an indexer holds a new file for a moment. */
function withRetries(operation: () => void): void {
  for (let wait = 10; ; wait *= 2) {
    try {
      return operation()
    } catch (error) {
      const isLocked = ['EPERM', 'EBUSY', 'EACCES'].includes(codeOf(error) ?? '')
      if (process.platform !== 'win32' || !isLocked || wait > LONGEST_PAUSE_MS) throw error
      pause(wait)
    }
  }
}

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return codeOf(error) === 'EPERM'
  }
}

const REFUSALS = new Set(['EACCES', 'EINVAL', 'ENOENT', 'ENOSYS', 'ENOTSUP', 'EPERM', 'EROFS'])

/** Runs an optional step, such as keeping the owner, and ignores a lack of permission. */
function ifPermitted(operation: () => void): void {
  try {
    operation()
  } catch (error) {
    if (!REFUSALS.has(codeOf(error) ?? '')) throw error
  }
}
