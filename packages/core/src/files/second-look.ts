/** A program that had opened a file as it was replaced writes to the old one, a moment later. */
const SETTLE_MS = 25

let looks: (() => void)[] | undefined

export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds)
}

/** Calls `look` once such a write has had time to arrive. */
export function lookAgain(look: () => void): void {
  const finish = deferLooks()
  looks?.push(look)
  finish()
}

/**
 * Lets many writes share one wait. The function that it gives takes their looks, and throws the
 * first error among them.
 */
export function deferLooks(): () => void {
  if (looks) return () => {}
  const own: (() => void)[] = (looks = [])
  return () => {
    looks = undefined
    if (own.length > 0) pause(SETTLE_MS)
    const errors: unknown[] = []
    for (const look of own) {
      try {
        look()
      } catch (error) {
        errors.push(error)
      }
    }
    if (errors.length > 0) throw errors[0]
  }
}
