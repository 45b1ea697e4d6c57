import type { Finding } from '@configurator/core'

/**
 * Whether a message may print a union type. TypeScript lists the members in the order in which it
 * first met them, in any file. So only a run over all the files gives such a message its wording.
 */
export function listsUnion(findings: readonly Pick<Finding, 'message'>[] = []): boolean {
  return findings.some(({ message }) => message.includes(' | '))
}
