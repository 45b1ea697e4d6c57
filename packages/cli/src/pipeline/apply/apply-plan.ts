import { rmSync } from 'node:fs'
import { join } from 'node:path'
import type { Draft } from '../plan/draft.ts'
import type { Plan } from '../plan/plan.ts'
import type { Transaction } from './transaction.ts'

/** @throws `FILE_UNWRITABLE`, `FILE_CHANGED` */
export function applyPlan(transaction: Transaction, { draft, changes = [] }: Plan): void {
  for (const [file, make] of draft.created) transaction.create(file, make())
  transaction.apply([...changes, ...draft.changes()], draft.files)
  unlinkBins(draft)
}

/**
 * npm gives a command to the last package that has one of its name, and takes it away with that
 * package, or fails halfway. Where it finds the link missing, it makes it anew for the stock tool.
 */
function unlinkBins({ installer: { manager, root }, obsoleteBins }: Draft): void {
  for (const name of manager === 'npm' ? obsoleteBins : [])
    for (const suffix of ['', '.cmd', '.ps1'])
      rmSync(join(root, 'node_modules', '.bin', name + suffix), { force: true })
}
