import { hash } from 'node:crypto'
import { readFileSync, statSync, type Stats } from 'node:fs'

/**
 * `<signature>|<value>`, of which either half can show that a path is unchanged. The signature,
 * from `stat`, is quick to compare. The value, mostly a digest, outlives a checkout that writes the
 * same again.
 */
export type Stamp = string

/** The coarsest clock of a file system. Within it, a second edit can leave the status as it was. */
const TICK_MS = 2000

export function digest(data: string | Uint8Array): string {
  return hash('sha1', data, 'base64url')
}

export function statusOf(path: string): Stats | undefined {
  return statSync(path, { throwIfNoEntry: false })
}

/** pnpm links one file into many projects, and each new link moves its ctime without changing it. */
export function changedAt(stats: Stats): number {
  return stats.isFile() && stats.nlink > 1 ? stats.mtimeMs : stats.ctimeMs
}

/** Empty for a path that changed too recently for `stat` to reveal another change. */
export function signatureOf(stats: Stats | undefined): string {
  if (!stats || Date.now() - Math.max(stats.mtimeMs, changedAt(stats)) <= TICK_MS) return ''
  return `${stats.size},${stats.mtimeMs},${changedAt(stats)},${stats.ino}`
}

export function splitStamp(stamp: Stamp): [signature: string, value: string] {
  const bar = stamp.indexOf('|')
  return [stamp.slice(0, bar), stamp.slice(bar + 1)]
}

/** The stamp of a file that holds this text. */
export function stampOfText(text: string): Stamp {
  return `|${digest(text)}`
}

/** The status is taken first, so an edit in between can only make the stamp fail. */
export function readStamped(file: string): { bytes: Buffer; stamp: Stamp } {
  const signature = signatureOf(statusOf(file))
  const bytes = readFileSync(file)
  return { bytes, stamp: `${signature}|${digest(bytes)}` }
}
