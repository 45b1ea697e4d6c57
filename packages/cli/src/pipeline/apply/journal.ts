import fs from 'node:fs'
import { join } from 'node:path'
import {
  ancestorsInRepository,
  ConfiguratorError,
  Files,
  isInside,
  summaryOf,
  writeAtomic,
} from '@configurator/core'
import { gitDirOf, isRunning } from '@configurator/core/kit'
import type { Installer } from '../install/installer.ts'
import type { Saved } from './snapshot.ts'

/** What the next run needs to undo a command that was killed. */
export interface Journal {
  readonly command: string
  readonly cwd: string
  readonly files: readonly Saved[]
  readonly installs: readonly Install[]
}

export interface Install {
  readonly installer: Installer
  readonly hadPackages: boolean
}

/** Journals lie in git's directory, where nobody commits them, or else beside the package.json. */
function journalDir(cwd: string): string {
  const files = new Files()
  const dirs = [...ancestorsInRepository(files, cwd)]
  const git = gitDirOf(files, dirs.at(-1) ?? cwd)
  if (git !== undefined && files.kind(join(git, 'HEAD'))) return join(git, 'configurator-journal')
  const home = dirs.find((dir) => files.kind(join(dir, 'package.json'))) ?? cwd
  return join(home, '.configurator-journal')
}

export function ownJournal(cwd: string): string {
  return join(journalDir(cwd), `${Date.now()}-${process.pid}.json`)
}

/** @throws `FILE_UNWRITABLE` */
export function writeJournal(file: string, journal: Journal): void {
  writeAtomic(file, JSON.stringify(journal))
}

/** The journals of runs that are no longer alive, the latest first. */
export function deadJournals(cwd: string): string[] {
  const dir = journalDir(cwd)
  if (!fs.existsSync(dir)) return []
  const names = fs.readdirSync(dir).filter((name) => {
    const pid = Number(/^\d+-(\d+)\.json$/.exec(name)?.[1])
    return pid === process.pid || (pid > 0 && !isRunning(pid))
  })
  return names
    .sort()
    .reverse()
    .map((name) => join(dir, name))
}

/**
 * `undefined` for one that came along with a copy of the project, and is about the original.
 * @throws `FILE_UNREADABLE`
 */
export function readJournal(file: string): Journal | undefined {
  try {
    const journal = JSON.parse(fs.readFileSync(file, 'utf8')) as Journal
    if (!Array.isArray(journal.files) || !Array.isArray(journal.installs))
      throw new Error('It is no journal.')
    return isInside(journalDir(journal.cwd), file) ? journal : undefined
  } catch (cause) {
    const problem = `Cannot read what a killed command left: ${summaryOf(cause)}`
    throw new ConfiguratorError('FILE_UNREADABLE', problem, {
      file,
      fix: 'See that the project is as you want it, and delete this file.',
      cause,
    })
  }
}
