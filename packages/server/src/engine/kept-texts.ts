import { codeOf, isConfiguratorError } from '@configurator/core'
import { digest, type Trace } from '@configurator/core/facts'
import type { Buffers, LintParams, LintResult } from './messages.ts'

export interface Linted extends LintResult {
  /** Whether the texts of other files bear on this result. */
  readonly interdependent: boolean
}

type Lint = (params: LintParams) => Promise<Linted>

/** Thrown when a tool holds a text that cannot be taken back, so that only a new process will do. */
export class RestartNeeded extends Error {}

/**
 * A type-aware parser keeps each text that it is given, and judges other files by it. The only way
 * to replace one is to lint that file again, so this does that for each text that is out of date.
 */
export class KeptTexts {
  readonly #trace: Trace
  /** For each file of which a tool may hold a text, the digest of that text. */
  readonly #kept = new Map<string, string>()
  /** The open buffers that no tool kept when it was given them. */
  readonly #declined = new Map<string, string>()
  readonly #interdependent = new Set<string>()

  constructor(trace: Trace) {
    this.#trace = trace
  }

  get isInterdependent(): boolean {
    return this.#interdependent.size > 0
  }

  /**
   * Lints a text against the open buffers, and against the disk for every other file.
   * @throws {RestartNeeded} and what `lint` throws
   */
  async lint(lint: Lint, params: LintParams, buffers: Buffers): Promise<Linted> {
    const alignOthers = (): Promise<boolean> => this.#align(lint, params.filePath, new Map(buffers))
    const isKnown = this.#interdependent.has(params.filePath)
    if (isKnown) await alignOthers()
    const result = await this.#give(lint, params)
    // Only its first result tells whether other files matter to a file.
    const isOutdated = !isKnown && result.interdependent && (await alignOthers())
    return isOutdated ? this.#give(lint, params) : result
  }

  async #give(lint: Lint, params: LintParams): Promise<Linted> {
    const { filePath, text } = params
    const result = await lint(params)
    if (result.interdependent) {
      this.#interdependent.add(filePath)
      this.#trace.dependOn(filePath)
    }
    // A text that does not parse is kept too, and no rule runs that could say so.
    const isUnparsed = result.messages.some(({ ruleId, severity }) => !ruleId && severity === 2)
    if (result.interdependent || isUnparsed || (this.#kept.has(filePath) && !result.ignored))
      this.#kept.set(filePath, digest(result.output ?? text))
    return result
  }

  /** Whether any text had to be replaced. */
  async #align(lint: Lint, except: string, open: ReadonlyMap<string, string>): Promise<boolean> {
    let hasReplaced = false
    for (const filePath of new Set([...this.#kept.keys(), ...open.keys()])) {
      if (filePath === except) continue
      const text = open.get(filePath) ?? this.#onDisk(filePath)
      if (text === undefined) throw new RestartNeeded()
      const wanted = digest(text)
      const kept = this.#kept.get(filePath)
      if (kept === wanted) continue
      const isNeedless = (): boolean =>
        this.#declined.get(filePath) === wanted || text === this.#onDisk(filePath)
      if (kept === undefined && isNeedless()) continue

      // That file's own failure is for its own request to report.
      await this.#give(lint, { filePath, text }).catch((error: unknown) => {
        if (!isConfiguratorError(error)) throw error
      })
      if (this.#kept.get(filePath) === wanted) hasReplaced = true
      else if (kept === undefined) this.#declined.set(filePath, wanted)
      else throw new RestartNeeded()
    }
    return hasReplaced
  }

  #onDisk(file: string): string | undefined {
    try {
      return this.#trace.read(file).bytes.toString()
    } catch (error) {
      if (codeOf(error) === undefined) throw error
      return undefined
    }
  }
}
