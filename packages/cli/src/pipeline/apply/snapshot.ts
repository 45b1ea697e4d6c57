import fs from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { writeAtomic } from '@configurator/core'
import {
  bytesOf,
  isSame,
  remove,
  removeFile,
  saveBeside,
  type Expected,
} from '@configurator/core/kit'
import { revertManifest } from './revert-manifest.ts'

/** A file's contents in Base64, or `null` for no file. */
type State = string | null

export interface Saved {
  readonly file: string
  /** What it held at first, with any edit since that could be told from our changes. */
  original: State
  /** An edit that could not be separated from our changes, and that the command has since built on. */
  edit?: State
  readonly mode: number | undefined
  /** Where it led, if it was a symbolic link. */
  readonly link: string | undefined
  /** Whether its directory was there, with anything in it. */
  readonly hadDir: boolean
  /** What the command has put there, or was about to, in order. */
  readonly ours: State[]
  /** Whether all changes to it are the package manager's, as with a lock file. */
  isGenerated?: boolean
}

export interface Restored {
  /** Files that could not be put back. */
  readonly stuck: string[]
  /** Files that hold an edit that was made meanwhile. */
  readonly edited: string[]
}

/** Files as they were, byte for byte, and what a command has made of them since. */
export class Snapshot {
  readonly #saved: Map<string, Saved>

  constructor(saved: readonly Saved[] = []) {
    this.#saved = new Map(saved.map((one) => [one.file, one]))
  }

  toJSON(): Saved[] {
    return [...this.#saved.values()]
  }

  /** Saves a file's contents, unless they are saved already. A directory is skipped. */
  add(file: string): Saved | undefined {
    const stats = fs.statSync(file, { throwIfNoEntry: false })
    if (!this.#saved.has(file) && (!stats || stats.isFile())) {
      const hadDir = fs.existsSync(dirname(file)) && fs.readdirSync(dirname(file)).length > 0
      const original = stateOf(bytesOf(file))
      this.#saved.set(file, {
        file,
        original,
        mode: stats?.mode,
        link: linkOf(file),
        hadDir,
        ours: [],
      })
    }
    return this.#saved.get(file)
  }

  willHold(file: string, contents: Expected): void {
    const saved = this.add(file)
    if (!saved) return
    const now = bytesOf(file)
    if (now && isEdited(saved, now)) {
      const rest = withoutOurs(saved, now)
      if (rest) saved.original = stateOf(rest)
      else saved.edit = stateOf(now)
      saved.ours.push(stateOf(now))
    }
    saved.ours.push(stateOf(contents))
  }

  /** Whether the file holds what the command last put there. */
  isOurs(file: string): boolean {
    return this.#saved.get(file)?.ours.at(-1) === stateOf(bytesOf(file))
  }

  /** Whether the command has made some of the changes that it had begun, and not all. */
  isHalfDone(): boolean {
    return this.toJSON().some(({ file, original, ours }) => {
      const now = stateOf(bytesOf(file))
      return ours.length > 0 && now !== ours.at(-1) && [original, ...ours].includes(now)
    })
  }

  /** The files that hold what is neither ours nor what they held. */
  edited(): string[] {
    return this.toJSON().flatMap((saved) =>
      isEdited(saved, bytesOf(saved.file)) ? saved.file : [],
    )
  }

  /** Takes back what is ours, and leaves every edit that was made meanwhile. */
  restore(): Restored {
    const restored: Restored = { stuck: [], edited: [] }
    for (const saved of this.toJSON().reverse()) {
      try {
        restored.edited.push(...putBack(saved))
      } catch {
        // The caller reports the original failure, and lists the files that could not be restored.
        restored.stuck.push(saved.file)
      }
    }
    return restored
  }
}

function isEdited({ original, ours, isGenerated }: Saved, now: Expected): boolean {
  return !isGenerated && ![original, ...ours].includes(stateOf(now))
}

/** An edited file with our changes taken back, if they can be told from the edit. */
function withoutOurs({ file, original, ours }: Saved, now: Buffer): Buffer | undefined {
  const [first, last] = [original, ours.at(-1) ?? original].map(bytesIn)
  const isManifest = basename(file) === 'package.json'
  const merged = isManifest && first && last ? revertManifest(first, last, now) : undefined
  return merged ?? (ours.length === 0 ? now : undefined)
}

/** Gives the files that hold an edit. */
function putBack(saved: Saved): string[] {
  const { file, mode, link, hadDir } = saved
  const now = bytesOf(file)
  const holders: string[] = []
  if (saved.edit) holders.push(saveBeside(file, Buffer.from(saved.edit, 'base64')))
  saved.edit = null
  if (now && isEdited(saved, now)) {
    const rest = withoutOurs(saved, now)
    if (!rest) holders.push(saveBeside(file, now))
    else if (stateOf(rest) !== saved.original) {
      holders.push(file)
      saved.original = stateOf(rest)
    }
  }

  const original = bytesIn(saved.original)
  if (link !== undefined && linkOf(file) !== link) {
    removeFile(file, now)
    fs.mkdirSync(dirname(file), { recursive: true })
    fs.symlinkSync(link, file)
    if (original && !fs.existsSync(file)) writeAtomic(file, original, { expected: null })
  } else if (original) {
    if (isSame(now, original)) return holders
    writeAtomic(file, original, { expected: now })
    if (mode !== undefined) fs.chmodSync(file, mode)
  } else if (!hadDir) {
    // An install may have given a new package a node_modules, which would block the next attempt.
    if (basename(file) === 'package.json')
      fs.rmSync(join(dirname(file), 'node_modules'), { recursive: true, force: true })
    remove(file, now)
  } else if (now) removeFile(fs.realpathSync(file), now)
  return holders
}

const stateOf = (bytes: Expected): State => bytes && Buffer.from(bytes).toString('base64')
const bytesIn = (state: State): Buffer | null =>
  state === null ? null : Buffer.from(state, 'base64')

function linkOf(file: string): string | undefined {
  const isLink = fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()
  return isLink ? fs.readlinkSync(file) : undefined
}
