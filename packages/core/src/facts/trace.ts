import { existsSync, readdirSync } from 'node:fs'
import { basename, dirname, join, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Files } from '../files/files.ts'
import { ancestors } from '../files/paths.ts'
import { ask, type Fact, type Question } from './fact.ts'
import { intercept } from './intercept.ts'
import { loadedModules } from './loaded-modules.ts'
import { programQuestion } from './program-reads.ts'
import { seesReads, seesRequire, type Sees } from './self-test.ts'
import { changedAt, readStamped, statusOf, type Stamp } from './stamp.ts'

const INSTALLED = `${sep}node_modules${sep}`
const WITHIN_PACKAGE = /[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/@]+[\\/](?!.*node_modules)/

/**
 * Records all that the work in this thread depends on. A plugin may remember what it read for one
 * file and use it for the next, so a result depends on every fact that came before it. A thread can
 * have one trace, which lasts as long as it does.
 */
export class Trace {
  /** Whether anything was read that could not be traced, so that results are not cacheable. */
  hasUntrackedReads = false
  /** Whether the tracing itself does not work on this Node.js, so that its facts cannot be trusted. */
  isUnreliable = false
  /** Whether a parser is at work, so that TypeScript's reads are kept for `takeProgramFacts`. */
  isBuildingProgram = false
  /** As it was before any plugin could add to it, which is what the next run will compare. */
  readonly #environment = ask('environment', '')
  /** Takes the questions during the self-test, which leaves no facts. */
  #tested: Set<Question> | undefined
  readonly #asked = new Set<string>()
  readonly #dirs = new Set<string>()
  #pending: Fact[] = []
  /** Kept apart from the others, so that a rule which reads the same file is still recorded. */
  readonly #askedForProgram = new Set<string>()
  readonly #programFacts: Fact[] = []
  #takenAt = Date.now()
  #isPaused = false
  /** Loader hooks, such as those of Plug'n'Play, read ES modules in a thread of their own. */
  #hasHooks = false

  /** @param entry the URL of the module that this thread was started on */
  constructor(entry: string) {
    // Imported chunks are named by their contents, so these two files cover all the code loaded so
    // far.
    for (const url of [entry, import.meta.url]) this.#record('code', fileURLToPath(url))
    intercept({
      asks: (question, subject) => {
        if (this.#tested) this.#tested.add(question)
        else if (!this.#recordForProgram(question, subject))
          this.#record(
            question === 'contents' && this.#isCode(subject) ? 'code' : question,
            subject,
          )
      },
      readsUntracked: () => (this.hasUntrackedReads = true),
      compiles: (file) => this.#recordLate(file),
      addsHooks: () => (this.#hasHooks = true),
    })
    const sees: Sees = (question, action) => this.#sees(question, action)
    if (!seesReads(sees)) this.#markUnreliable()
    if (!seesRequire(sees)) this.#hasHooks = true
  }

  /** @deprecated Use `hasUntrackedReads`. */
  get hasLostSight(): boolean {
    return this.hasUntrackedReads
  }

  set hasLostSight(value: boolean) {
    this.hasUntrackedReads = value
  }

  /** Imports a module, and learns from that whether imports can be seen. */
  async import(url: string): Promise<unknown> {
    const exports: unknown = await import(url)
    if (!this.#asked.has(`code${fileURLToPath(url)}`)) this.#hasHooks = true
    return exports
  }

  /**
   * Stops tracing the reads of `files`, whose own observations are more precise: they hold the
   * names that were sought, and not the whole listing.
   */
  exempt(files: Files): void {
    for (const name of ['kind', 'text', 'realpath', 'list', 'find'] as const) {
      const method = files[name].bind(files) as (...args: unknown[]) => unknown
      Reflect.set(files, name, (...args: unknown[]) => this.#untraced(() => method(...args)))
    }
  }

  /** Records a file as if it had been read. */
  dependOn(file: string): void {
    this.#record('contents', file)
  }

  /** Reads a file that is to be checked, on which only its own result depends. */
  read(file: string): { bytes: Buffer; stamp: Stamp } {
    return this.#untraced(() => readStamped(file))
  }

  /**
   * The facts since the last call.
   * @param hasNewConfig whether a config has been read since then, which may have led to an import
   */
  take(hasNewConfig: boolean): Fact[] {
    if (this.#hasHooks && (hasNewConfig || this.#pending.length > 0)) this.#findModules()
    this.#takenAt = Date.now()
    return this.#pending.splice(0)
  }

  /** What TypeScript has read of the project's sources since the last call. */
  takeProgramFacts(): Fact[] {
    return this.#programFacts.splice(0)
  }

  /** Whether the read was one for a program. */
  #recordForProgram(asked: Question, subject: string): boolean {
    const question = this.isBuildingProgram && !this.#isPaused && programQuestion(asked, subject)
    if (!question) return false
    if (!this.#askedForProgram.has(question + subject)) {
      this.#askedForProgram.add(question + subject)
      this.#programFacts.push(this.#untraced(() => ask(question, subject)))
    }
    return true
  }

  #sees(question: Question, action: () => unknown): boolean {
    const tested = (this.#tested = new Set())
    try {
      action()
    } catch {
      // A read that fails has been asked for all the same.
    }
    this.#tested = undefined
    return tested.has(question)
  }

  #markUnreliable(): void {
    this.isUnreliable = true
    this.hasUntrackedReads = true
  }

  #findModules(): void {
    const modules = this.#untraced(loadedModules)
    // A list that lacks this very module must be incomplete.
    if (!modules?.includes(fileURLToPath(import.meta.url))) this.#markUnreliable()
    for (const file of modules ?? []) this.#recordLate(file)
  }

  /**
   * Records a module after it was read. If it has been edited meanwhile, adds a fact that is always
   * stale.
   */
  #recordLate(file: string): void {
    if (this.#isPaused || typeof file !== 'string' || this.#asked.has(`code${file}`)) return
    this.#record('code', file)
    const isEdited = this.#untraced(
      () => existsSync(file) && changedAt(statusOf(file)!) > this.#takenAt,
    )
    if (isEdited) this.#pending.push(['code', file, '|edited'])
  }

  /**
   * Whether a file is being read by the module loader. In doubt it is. Taking a stack is slow, so
   * installed files are judged by name.
   */
  #isCode(path: string): boolean {
    if (this.#isPaused) return false
    if (path.includes(INSTALLED)) return !/\.d\.[cm]?ts$/.test(path)
    return new Error().stack?.includes('node:internal/modules') ?? true
  }

  #record(question: Question, subject: string): void {
    if (this.#isPaused || this.#asked.has(question + subject)) return
    this.#asked.add(question + subject)
    const fact =
      question === 'environment' ? this.#environment : this.#untraced(() => ask(question, subject))
    // The loader asks this of each module, whose own facts say more.
    if (question === 'target' && subject.includes(INSTALLED) && fact[2] === `|${subject}`) return
    this.#pending.push(fact)
    if (question === 'code') this.#recordResolution(subject)
  }

  /**
   * Node's resolver cannot be traced, so this records the manifests and packages around the
   * importer.
   */
  #recordResolution(file: string): void {
    for (const dir of ancestors(dirname(file))) {
      if (this.#dirs.has(dir)) break
      this.#dirs.add(dir)
      if (basename(dir) === 'node_modules' || WITHIN_PACKAGE.test(dir)) continue
      const packages = join(dir, 'node_modules')
      this.#record(dir.includes(INSTALLED) ? 'code' : 'manifest', join(dir, 'package.json'))
      this.#record('packages', packages)
      for (const name of this.#untraced(() => scopesIn(packages)))
        this.#record('packages', join(packages, name))
    }
  }

  #untraced<T>(action: () => T): T {
    const wasPaused = this.#isPaused
    this.#isPaused = true
    try {
      return action()
    } finally {
      this.#isPaused = wasPaused
    }
  }
}

function scopesIn(dir: string): string[] {
  try {
    return existsSync(dir) ? readdirSync(dir).filter((name) => name.startsWith('@')) : []
  } catch {
    // The fact about the directory itself records this error.
    return []
  }
}
