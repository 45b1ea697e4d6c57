import type { ParsedSection } from './parse.ts'

export interface Section extends ParsedSection {
  readonly source: string
  /** The directory that its glob is relative to. */
  readonly dir: string
  readonly isPreset: boolean
}
