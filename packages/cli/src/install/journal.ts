import fs from 'node:fs'
import { join, resolve } from 'node:path'
import { ancestors, ConfiguratorError, isInside, summaryOf, writeAtomic } from '@configurator/core'
import { isRunning } from '@configurator/core/kit'
import type { Installer } from './installer.ts'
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
  const holding = (name: string): string | undefined =>
    [...ancestors(cwd)].find((dir) => fs.existsSync(join(dir, name)))
  const root = holding('.git')
  if (root === undefined) return join(holding('package.json') ?? cwd, '.configurator-journal')
  const git = join(root, '.git')
  const link = fs.statSync(git).isFile() ? /^gitdir: (.*)/.exec(fs.readFileSync(git, 'utf8')) : null
  const dir = resolve(root, link?.[1] ?? '.git')
  return fs.existsSync(join(dir, 'HEAD'))
    ? join(dir, 'configurator-journal')
    : join(root, '.configurator-journal')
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
