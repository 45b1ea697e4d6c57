/** A program that had opened a file as it was replaced writes to the old one, a moment later. */
const SETTLE_MS = 25

let pending: (() => void)[] | undefined

export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds)
}

/** Calls `recheck` once a late write to a replaced file has had time to arrive. */
export function recheckLater(recheck: () => void): void {
  const finish = batchRechecks()
  pending?.push(recheck)
  finish()
}

/**
 * Lets many writes share one wait. The function that it gives runs their rechecks, and throws the
 * first error among them.
 */
export function batchRechecks(): () => void {
  if (pending) return () => {}
  const own: (() => void)[] = (pending = [])
  return () => {
    pending = undefined
    if (own.length > 0) pause(SETTLE_MS)
    const errors: unknown[] = []
    for (const recheck of own) {
      try {
        recheck()
      } catch (error) {
        errors.push(error)
      }
    }
    if (errors.length > 0) throw errors[0]
  }
}
