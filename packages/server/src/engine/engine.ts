import { resolve } from 'node:path'
import { ConfiguratorError, LIMITS, type FileExplanation } from '@configurator/core'
import { overSourceLimit } from '@configurator/core/kit'
import { tooLarge } from '../too-large.ts'
import { Child } from './child.ts'
import type {
  Buffers,
  Call,
  Changes,
  FormatParams,
  FormatResult,
  LintParams,
  LintResult,
  Methods,
  Reply,
} from './messages.ts'
import { RequestQueue } from './request-queue.ts'
import { Watcher } from './watcher.ts'

export interface EngineOptions {
  /** The URLs of modules that each export an `adapter`. */
  readonly adapters: readonly string[]
  /** How long one request may take, once its turn has come. The default is 20 s. */
  readonly timeoutMs?: number | undefined
  /** A larger text is neither linted nor formatted, and gets a warning. The default is 5 MiB. */
  readonly maxFileBytes?: number | undefined
  /** Receives each warning once. */
  readonly onWarning: (message: string) => void
}

/**
 * Lints, formats and explains any file with its own project's presets and tools, as the files are
 * at each call. Each method has a process of its own, so that formatting never waits for a slow
 * lint. Every method rejects with a `ConfiguratorError` for a broken set-up or a tool that fails.
 */
export class Engine implements Methods, Changes {
  readonly #options: EngineOptions
  readonly #queues = new Map<string, RequestQueue>()
  readonly #warned = new Set<string>()
  readonly #watchers: Watcher[] = []
  #isInterdependent = false
  #isClosed = false

  constructor(options: EngineOptions) {
    this.#options = options
  }

  format(params: FormatParams): Promise<FormatResult> {
    return this.#call('format', params) as Promise<FormatResult>
  }

  lint(params: LintParams, buffers?: Buffers): Promise<LintResult> {
    return this.#call('lint', params, buffers) as Promise<LintResult>
  }

  resolve(params: { readonly filePath: string }): Promise<FileExplanation> {
    return this.#call('resolve', params) as Promise<FileExplanation>
  }

  watch(onChange: () => void): void {
    this.#watchers.push(new Watcher(onChange))
  }

  async isInterdependent(): Promise<boolean> {
    await this.#queues.get('lint')?.drain()
    return this.#isInterdependent
  }

  /** Ends the processes. Requests that are under way fail. */
  close(): void {
    this.#isClosed = true
    for (const queue of this.#queues.values()) queue.end()
    for (const watcher of this.#watchers) watcher.end()
  }

  async #call(method: Call['method'], params: Call['params'], buffers?: Buffers): Promise<unknown> {
    if (Buffer.byteLength(params.text ?? '') > LIMITS.requestBytes) throw tooLarge()
    const { maxFileBytes = LIMITS.sourceBytes } = this.#options
    if (Buffer.byteLength(params.text ?? '') > maxFileBytes) {
      this.#warn(`Not checked, as ${overSourceLimit(maxFileBytes)}: ${params.filePath}.`)
      return method === 'lint'
        ? { messages: [], ignored: true }
        : { text: params.text, ignored: true }
    }
    const queue =
      this.#queues.get(method) ??
      new RequestQueue(
        () => this.#start(),
        (reply) => this.#note(method, reply),
      )
    this.#queues.set(method, queue)
    return queue.call({
      method,
      params: { ...params, filePath: resolve(params.filePath) },
      buffers,
    })
  }

  #start(): Child {
    const { adapters, timeoutMs = 20_000 } = this.#options
    if (!this.#isClosed) return new Child(adapters, timeoutMs)
    throw new ConfiguratorError('TOOL_FAILED', 'The server has been closed.', {
      fix: 'Start another.',
    })
  }

  #note(method: Call['method'], { warnings, observed, traced, isInterdependent }: Reply): void {
    for (const message of warnings) this.#warn(message)
    if (method !== 'lint') return
    this.#isInterdependent ||= isInterdependent
    for (const watcher of this.#watchers) watcher.add([...observed, ...traced])
  }

  #warn(message: string): void {
    if (!this.#warned.has(message)) this.#options.onWarning(message)
    this.#warned.add(message)
  }
}
