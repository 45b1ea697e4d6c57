import type { Code } from '@configurator/core'
import type { Refer } from './references.ts'

/** An element of the config: an object that is spelt out, or the code that spreads a module. */
export interface Element {
  readonly source: string
  readonly value: Record<string, unknown> | Code
  readonly refer: Refer
}
