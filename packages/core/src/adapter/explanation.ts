import type { IgnoreMatch } from '../ignore/ignore-rules.ts'
import type { Tool } from '../packages/find-tool.ts'

export interface Explanation {
  /** The copy of the tool that would run, if there is one. */
  readonly tool: Tool | undefined
  /** Why the tool skips the file, if a pattern makes it. */
  readonly ignored?: IgnoreMatch | undefined
  /** Why it skips the file where no pattern makes it, as a short clause. */
  readonly skipped?: string | undefined
  /** Empty where no layer configures the tool for this file. */
  readonly settings: readonly Setting[]
  /** The tool's own values, for the keys that no file sets. */
  readonly defaults?: Readonly<Record<string, unknown>>
  /** A config of the project's that reads the field for itself, and not through the resolver. */
  readonly readsField?: string | undefined
}

/** A value, as plain data, and the path of the file that gave it. */
export interface Assignment {
  readonly value: unknown
  readonly source: string
  readonly line?: number
  /** The value as a person would write it, where its JSON is not that. */
  readonly text?: string
}

export interface Setting extends Assignment {
  /** An ESLint rule's is `rules.<id>`. */
  readonly key: string
  /** The assignments that lost to this one, lowest first. */
  readonly overrode: readonly Assignment[]
  /** The file whose options this one kept, having set only a level. */
  readonly optionsFrom?: string
  /** Set where it does what leaving the key out would do, as a rule that is off. */
  readonly isOff?: true
  /** For a value that has several spellings, the one by which to compare it. */
  readonly meaning?: unknown
  /** Set on each entry of a list. The entries share their key, and stand in order. */
  readonly isItem?: true
  /** The name of its group, such as a browser's globals, which a report may count rather than list. */
  readonly group?: string
}
