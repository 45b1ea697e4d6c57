export interface LintReport {
  readonly messages: readonly LintMessage[]
  /** The fixed text, if fixing changed it. */
  readonly output?: string | undefined
  /** Whether the tool keeps this text, and it may bear on the results of other files. */
  readonly interdependent?: boolean
}

/** The server's protocol gives messages in ESLint's shape, whichever tool they come from. */
export interface LintMessage {
  readonly ruleId: string | null
  /** 1 is a warning, and 2 an error. */
  readonly severity: 1 | 2
  readonly message: string
  /** Lines and columns start at 1, and count UTF-16 units. */
  readonly line: number
  readonly column: number
  readonly endLine?: number | undefined
  readonly endColumn?: number | undefined
  readonly fix?: LintFix | undefined
  /** For a tool that can fix this, but gives no `fix` for it alone. */
  readonly fixable?: boolean | undefined
  /** The page that documents the rule. */
  readonly url?: string | undefined
  /** The server sets this to the tool that it comes from. */
  readonly tool?: string
  readonly suggestions?: readonly { readonly desc: string; readonly fix: LintFix }[] | undefined
}

export interface LintFix {
  /** Offsets in the text, less any byte-order mark. */
  readonly range: readonly [number, number]
  readonly text: string
}
