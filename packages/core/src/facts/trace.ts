import { existsSync, readdirSync } from 'node:fs'
import { basename, dirname, join, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Files } from '../files/files.ts'
import { ancestors } from '../files/paths.ts'
import { ask, type Fact, type Question } from './fact.ts'
import { intercept } from './intercept.ts'
import { loadedModules } from './loaded-modules.ts'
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
  /** Whether anything has been read where it could not be followed. */
  hasLostSight = false
  /** Whether the tracing itself does not work on this Node.js, so that no fact vouches for anything. */
  isBlind = false
  /** As it was before any plugin could add to it, which is what the next run will compare. */
  readonly #environment = ask('environment', '')
  /** Takes the questions during the self-test, which leaves no facts. */
  #tested: Set<Question> | undefined
  readonly #asked = new Set<string>()
  readonly #dirs = new Set<string>()
  #pending: Fact[] = []
  #takenAt = Date.now()
  #isPaused = false
  /** Loader hooks, such as those of Plug'n'Play, read ES modules in a thread of their own. */
  #hasHooks = false

  /** @param entry the URL of the module that this thread was started on */
  constructor(entry: string) {
    // Their chunks are named after their contents, so these two stand for all that has run so far.
    for (const url of [entry, import.meta.url]) this.#record('code', fileURLToPath(url))
    intercept({
      asks: (question, subject) => {
        if (this.#tested) this.#tested.add(question)
        else
          this.#record(
            question === 'contents' && this.#isCode(subject) ? 'code' : question,
            subject,
          )
      },
      losesSight: () => (this.hasLostSight = true),
      compiles: (file) => this.#recordLate(file),
      addsHooks: () => (this.#hasHooks = true),
    })
    const sees: Sees = (question, action) => this.#sees(question, action)
    if (!seesReads(sees)) this.#goBlind()
    if (!seesRequire(sees)) this.#hasHooks = true
  }

  /** Imports a module, and learns from that whether imports can be seen. */
  async import(url: string): Promise<unknown> {
    const exports: unknown = await import(url)
    if (!this.#asked.has(`code${fileURLToPath(url)}`)) this.#hasHooks = true
    return exports
  }

  /** Leaves out a reader of configuration, whose own record is finer: the names that it sought, not all that it listed. */
  exempt(files: Files): void {
    for (const name of ['kind', 'text', 'realpath', 'list', 'find'] as const) {
      const method = files[name].bind(files) as (...args: unknown[]) => unknown
      Reflect.set(files, name, (...args: unknown[]) => this.#unseen(() => method(...args)))
    }
  }

  /** Records a file as if it had been read. */
  dependOn(file: string): void {
    this.#record('contents', file)
  }

  /** Reads a file that is to be checked, on which only its own result depends. */
  read(file: string): { bytes: Buffer; stamp: Stamp } {
    return this.#unseen(() => readStamped(file))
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

  #goBlind(): void {
    this.isBlind = true
    this.hasLostSight = true
  }

  #findModules(): void {
    const modules = this.#unseen(loadedModules)
    // A list that lacks this very module cannot be whole.
    if (!modules?.includes(fileURLToPath(import.meta.url))) this.#goBlind()
    for (const file of modules ?? []) this.#recordLate(file)
  }

  /** Records a module after it was read. If it has been edited meanwhile, with a fact that never holds. */
  #recordLate(file: string): void {
    if (this.#isPaused || typeof file !== 'string' || this.#asked.has(`code${file}`)) return
    this.#record('code', file)
    const isEdited = this.#unseen(
      () => existsSync(file) && changedAt(statusOf(file)!) > this.#takenAt,
    )
    if (isEdited) this.#pending.push(['code', file, '|edited'])
  }

  /** In doubt the answer is yes. Taking a stack is slow, so installed files are judged by name. */
  #isCode(path: string): boolean {
    if (this.#isPaused) return false
    if (path.includes(INSTALLED)) return !/\.d\.[cm]?ts$/.test(path)
    return new Error().stack?.includes('node:internal/modules') ?? true
  }

  #record(question: Question, subject: string): void {
    if (this.#isPaused || this.#asked.has(question + subject)) return
    this.#asked.add(question + subject)
    const fact =
      question === 'environment' ? this.#environment : this.#unseen(() => ask(question, subject))
    // The loader asks this of each module, whose own facts say more.
    if (question === 'target' && subject.includes(INSTALLED) && fact[2] === `|${subject}`) return
    this.#pending.push(fact)
    if (question === 'code') this.#recordResolution(subject)
  }

  /** Node.js resolves imports out of sight, from the manifests and packages around the importer. */
  #recordResolution(file: string): void {
    for (const dir of ancestors(dirname(file))) {
      if (this.#dirs.has(dir)) break
      this.#dirs.add(dir)
      if (basename(dir) === 'node_modules' || WITHIN_PACKAGE.test(dir)) continue
      const packages = join(dir, 'node_modules')
      this.#record(dir.includes(INSTALLED) ? 'code' : 'manifest', join(dir, 'package.json'))
      this.#record('packages', packages)
      for (const name of this.#unseen(() => scopesIn(packages)))
        this.#record('packages', join(packages, name))
    }
  }

  #unseen<T>(action: () => T): T {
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
    // The fact about the directory itself holds the refusal.
    return []
  }
}
