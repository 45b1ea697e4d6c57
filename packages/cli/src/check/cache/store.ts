import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { codeOf, writeAtomic, type Resolver } from '@configurator/core'
import { digest } from '@configurator/core/facts'

const FORMAT = 2

/** The files in which the results of one working directory are kept. */
export class Store {
  readonly #dir: string
  readonly #name: string
  readonly #conditions: string

  constructor(resolver: Resolver, cwd: string) {
    const home = resolver.projectOf(join(cwd, 'package.json'))?.dir ?? cwd
    this.#dir = join(home, 'node_modules/.cache/configurator/check')
    // Tools look for some files in the working directory, and rules can ask for it.
    this.#name = digest(cwd).slice(0, 12)
    // The date is there for rules with a deadline, such as those on expiring comments.
    const now = new Date()
    const { version, execArgv, env } = process
    this.#conditions = JSON.stringify([
      FORMAT,
      cwd,
      import.meta.url,
      version,
      execArgv,
      env.NODE_OPTIONS,
      env.NODE_PATH,
      now.toDateString(),
      now.getUTCDate(),
    ])
  }

  /** What was saved under these conditions, unless it has been damaged. */
  load(tool: string): unknown {
    const bytes = ifPossible(() => readFileSync(this.#fileOf(tool))) ?? Buffer.alloc(0)
    const start = bytes.indexOf('\n') + 1
    const body = bytes.subarray(start)
    const isIntact = bytes.toString('utf8', 0, start) === this.#headerOf(body)
    return isIntact ? JSON.parse(body.toString()) : undefined
  }

  /**
   * To be called before a tool runs: a node_modules that appeared later would make its results
   * stale.
   */
  prepare(): void {
    // A Plug'n'Play project has no reason to ignore node_modules.
    const file = join(this.#dir, '.gitignore')
    if (!existsSync(file)) ifPossible(() => writeAtomic(file, '*\n'))
  }

  save(tool: string, data: unknown): void {
    const body = JSON.stringify(data)
    ifPossible(() => writeAtomic(this.#fileOf(tool), this.#headerOf(body) + body))
  }

  #fileOf(tool: string): string {
    return join(this.#dir, `${tool}-${this.#name}`)
  }

  #headerOf(body: string | Buffer): string {
    return `${digest(this.#conditions + digest(body))}\n`
  }
}

/** Without its cache a run is only slower, and node_modules is read-only in many containers. */
function ifPossible<T>(operation: () => T): T | undefined {
  try {
    return operation()
  } catch (error) {
    if (codeOf(error) === undefined) throw error
    return undefined
  }
}
