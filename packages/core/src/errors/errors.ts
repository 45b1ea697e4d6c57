import { printable, printableLines } from './text.ts'

export interface ErrorDetails {
  /** The file at fault. */
  readonly file?: string | undefined
  readonly line?: number | undefined
  /** What the user should do about it. */
  readonly fix: string
  readonly cause?: unknown
}

const BRAND = Symbol.for('configurator.error')

/**
 * A failure that the user can fix. The message is complete by itself (place, problem, fix and
 * code), because it is often printed by a tool that knows nothing of these fields.
 */
export class ConfiguratorError extends Error {
  override readonly name = 'ConfiguratorError'
  readonly [BRAND] = true
  /** Stable across releases, such as `PRESET_NOT_INSTALLED`. */
  readonly code: string
  readonly problem: string
  readonly fix: string
  readonly file: string | undefined
  readonly line: number | undefined

  constructor(code: string, problem: string, { file, line, fix, cause }: ErrorDetails) {
    const place = file === undefined ? '' : line === undefined ? `${file}: ` : `${file}:${line}: `
    const message = printableLines(`${printable(place)}${problem} [${code}]\n${fix}`)
    super(message, cause === undefined ? undefined : { cause })
    this.code = code
    this.problem = problem
    this.fix = fix
    this.file = file
    this.line = line
    // ESLint and Prettier print `stack`, and our frames are of no use to whoever made a typo.
    this.stack = `${this.name}: ${this.message}`
  }
}

/** Unlike `instanceof`, this holds across two installed copies of this package. */
export function isConfiguratorError(error: unknown): error is ConfiguratorError {
  return typeof error === 'object' && error !== null && BRAND in error
}

/** The `code` of a Node.js system error, or of ours. */
export function codeOf(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null | undefined)?.code
  return typeof code === 'string' ? code : undefined
}

/** The first line of whatever was thrown: Node.js appends a require stack to some messages. */
export function summaryOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error)
  return message.trim().split('\n', 1)[0] ?? ''
}
