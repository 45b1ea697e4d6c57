import fs from 'node:fs'
import { join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { ConfiguratorError } from '@configurator/core'
import { remove } from '@configurator/core/kit'
import { printError, printWarning } from '../../output.ts'
import { runInstall } from '../install/run-install.ts'
import { deadJournals, readJournal, type Install } from './journal.ts'
import { Snapshot } from './snapshot.ts'

/** Restores the files and the installed packages. Gives the sentences that report the outcome. */
export async function rollBack(
  snapshot: Snapshot,
  installs: readonly Install[],
  signal: AbortSignal,
): Promise<string> {
  const first = snapshot.restore()
  const advice: string[] = []
  for (const { installer, hadPackages } of installs) {
    if (!hadPackages) {
      fs.rmSync(join(installer.root, 'node_modules'), { recursive: true, force: true })
      continue
    }
    // Even a failed install may have replaced packages before it stopped.
    printError('Putting the installed packages back.')
    await runInstall(installer, signal).catch(() =>
      advice.push(`Run \`${installer.manager} install\` to be sure of the installed packages.`),
    )
  }
  // That install may have written a lock file in its turn.
  const { stuck, edited } = snapshot.restore()
  const holders = [...new Set([...first.edited, ...edited])]
  const files =
    stuck.length > 0
      ? `These files could not be put back: ${stuck.join(', ')}.`
      : "The project's files are as they were."
  const kept = holders.map((file) => relative(process.cwd(), file)).join(', ')
  return [
    files,
    ...(kept ? [`What was edited meanwhile is kept, in ${kept}.`] : []),
    ...advice,
  ].join(' ')
}

/**
 * Undoes what a killed run left half done. One that had made all of its changes so far is undone
 * only to be done again by the same command: otherwise the project may well have moved on with them.
 * @throws `FILE_UNREADABLE`, `INSTALL_FAILED`
 */
export async function recover(command: string, cwd: string): Promise<void> {
  for (const file of deadJournals(cwd)) {
    const journal = readJournal(file)
    const snapshot = new Snapshot(journal?.files)
    const isRepeat = journal?.command === command && journal.cwd === cwd
    const hasMovedOn = snapshot.edited().some((one) => !one.endsWith('package.json'))
    if (journal && (snapshot.isHalfDone() || (isRepeat && !hasMovedOn))) {
      // node_modules may be the user's own work by now.
      const installs = journal.installs.map((install) => ({ ...install, hadPackages: true }))
      const outcome = await rollBack(snapshot, installs, new AbortController().signal)
      printWarning(
        `An earlier \`configurator ${journal.command}\` was killed, and has been undone. ${outcome}`,
      )
    }
    remove(file)
    if (fs.existsSync(fileURLToPath(import.meta.url))) continue
    const problem = 'Undoing that has removed this copy of configurator.'
    throw new ConfiguratorError('INSTALL_FAILED', problem, { fix: 'Run the command again.' })
  }
}
