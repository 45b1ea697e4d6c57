import fs from 'node:fs'
import { deferLooks } from './second-look.ts'

/** The files that a thread is fixing. `writeAtomic` holds every writer to it, unasked. */
export interface Ledger {
  /** What each file held when it was read, or last written. */
  readonly known: Map<string, Uint8Array>
  /** A file that gets a line before each write, so that a later run can tell ours from the user's. */
  readonly log?: string | undefined
}

// An adapter may bring a copy of this package of its own.
const KEY = Symbol.for('configurator.ledger')
const shared = globalThis as { [KEY]?: Ledger | undefined }

export async function withLedger<T>(ledger: Ledger, work: () => Promise<T>): Promise<T> {
  shared[KEY] = ledger
  const finish = deferLooks()
  try {
    return await work()
  } finally {
    shared[KEY] = undefined
    finish()
  }
}

/** Runs `write` with what the file is known to hold, if anything, and keeps the ledger up to date. */
export function enter(
  file: string,
  contents: Uint8Array,
  write: (known: Uint8Array | undefined) => void,
): void {
  const ledger = shared[KEY]
  const known = ledger?.known.get(file)
  if (known && ledger?.log !== undefined)
    fs.appendFileSync(ledger.log, `\n${hashOf(known)} ${hashOf(contents)}`)
  write(known)
  if (known) ledger?.known.set(file, contents)
}

/** Whether the writes in a log lead from one text to another. */
export function leadsTo(log: string, from: Uint8Array, to: Uint8Array): boolean {
  const reached = new Set([hashOf(from)])
  for (const [before = '', after = ''] of log.split('\n').map((line) => line.split(' ')))
    if (reached.has(before)) reached.add(after)
  return reached.has(hashOf(to))
}

function hashOf(bytes: Uint8Array): string {
  return process.getBuiltinModule('node:crypto').createHash('sha256').update(bytes).digest('hex')
}
