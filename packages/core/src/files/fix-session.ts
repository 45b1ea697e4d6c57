import fs from 'node:fs'
import { batchRechecks } from './recheck.ts'

/**
 * The files that a thread is fixing. While one is open, `writeAtomic` refuses to replace a file
 * that differs from `known`, whichever adapter calls it.
 */
export interface FixSession {
  /** What each file held when it was read, or last written. */
  readonly known: Map<string, Uint8Array>
  /** A file that gets a line before each write, so that a later run can tell ours from the user's. */
  readonly log?: string | undefined
}

// Global, and under a name that must not change, as an adapter may bring its own copy of this
// package.
const KEY = Symbol.for('configurator.ledger')
const shared = globalThis as { [KEY]?: FixSession | undefined }

export async function withFixSession<T>(session: FixSession, work: () => Promise<T>): Promise<T> {
  shared[KEY] = session
  const finish = batchRechecks()
  try {
    return await work()
  } finally {
    shared[KEY] = undefined
    finish()
  }
}

/**
 * Runs `write` with what the file is known to hold, if anything, and records the new contents in
 * the session.
 */
export function recordWrite(
  file: string,
  contents: Uint8Array,
  write: (known: Uint8Array | undefined) => void,
): void {
  const session = shared[KEY]
  const known = session?.known.get(file)
  if (known && session?.log !== undefined)
    fs.appendFileSync(session.log, `\n${hashOf(known)} ${hashOf(contents)}`)
  write(known)
  if (known) session?.known.set(file, contents)
}

/** Whether the writes in a log lead from one text to another. */
export function logLeadsTo(log: string, from: Uint8Array, to: Uint8Array): boolean {
  const reached = new Set([hashOf(from)])
  for (const [before = '', after = ''] of log.split('\n').map((line) => line.split(' ')))
    if (reached.has(before)) reached.add(after)
  return reached.has(hashOf(to))
}

function hashOf(bytes: Uint8Array): string {
  return process.getBuiltinModule('node:crypto').createHash('sha256').update(bytes).digest('hex')
}
