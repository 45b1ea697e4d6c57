import { printWarning } from '../../output.ts'
import { deadJournals, readJournal } from './journal.ts'

/** For a command that undoes nothing: says so if another was killed between two of its writes. */
export async function warnOfKilledRuns(cwd: string): Promise<void> {
  for (const file of deadJournals(cwd)) {
    const journal = readJournal(file)
    const { Snapshot } = await import('./snapshot.ts')
    if (journal && new Snapshot(journal.files).isHalfDone())
      printWarning(`\`configurator ${journal.command}\` was killed halfway. Run it again.`)
  }
}
