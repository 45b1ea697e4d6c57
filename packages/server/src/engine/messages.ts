import type { FileExplanation, LintMessage, PackedError } from '@configurator/core'
import type { Fact } from '@configurator/core/facts'

export interface FormatParams {
  readonly filePath: string
  readonly text: string
  /** These go on top of the layers. */
  readonly options?: Readonly<Record<string, unknown>> | undefined
}

export interface FormatResult {
  readonly text: string
  /** Whether the text was left alone: it is ignored, of an unknown kind, or has no configuration. */
  readonly ignored: boolean
}

export interface LintParams {
  readonly filePath: string
  readonly text: string
  readonly fix?: boolean | undefined
}

export interface LintResult {
  readonly messages: readonly LintMessage[]
  /** The fixed text, if fixing changed it. */
  readonly output?: string
  readonly ignored: boolean
}

/** The files that are open in an editor, by absolute path. */
export type Buffers = readonly (readonly [filePath: string, text: string])[]

export interface Methods {
  format(params: FormatParams): Promise<FormatResult>
  /** Other files are taken from `buffers`, or else from the disk. */
  lint(params: LintParams, buffers?: Buffers): Promise<LintResult>
  resolve(params: { readonly filePath: string }): Promise<FileExplanation>
}

/** What tells an editor's server that the diagnostics which it has given are out of date. */
export interface Changes {
  /** Calls `onChange` soon after anything changes on disk that a `lint` from now on has read. */
  watch(onChange: () => void): void
  /** Whether the text of one file has borne on the `lint` of another, as with type information. */
  isInterdependent(): Promise<boolean>
}

export interface Call {
  readonly method: keyof Methods
  readonly params: { readonly filePath: string; readonly text?: string }
  readonly buffers?: Buffers | undefined
}

export interface Request extends Call {
  /** Directories whose configuration is to be read again. */
  readonly forget: readonly string[]
}

export interface Reply {
  readonly result?: unknown
  readonly error?: PackedError
  /**
   * Whether the process must be replaced, as third-party code failed in it. Node.js remembers a
   * failed import, and a plugin may be left in disorder.
   */
  readonly needsRestart?: boolean
  /** Whether there is no answer, and the request must be sent again to a new process. */
  readonly needsRetry?: boolean
  readonly isInterdependent: boolean
  readonly warnings: readonly string[]
  /** What has been learnt about the configuration of the file's directory. */
  readonly observed: readonly Fact[]
  /** What the tools and their plugins have read, and may remember for as long as they live. */
  readonly traced: readonly Fact[]
}
