import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import { codeOf, ConfiguratorError, isEsModule, moduleFailed, type Files } from '@configurator/core'
import type * as Compat from '../compat/repairs.ts'
import { withTypeScriptOf } from './typescript.ts'

type Exports = Record<string, unknown>

const TOP_LEVEL_AWAIT = /^(?:await|(?:export |const |let |var )[^\n>]*?\bawait)\b/m

/**
 * A plugin or parser that is loaded when ESLint first looks into it. ESLint does that
 * synchronously, so an ES module is loaded by `require` unless it has been imported beforehand.
 */
export class LazyModule {
  readonly file: string
  /** The config file that names it. */
  readonly namedBy: string
  /** Set by `prepare`, if the module may not run on ESLint 10 as it is. */
  compat: typeof Compat | undefined
  readonly #isOld: boolean
  readonly #projectDir: string
  readonly #files: Files
  #exports: Exports | undefined

  constructor(files: Files, file: string, namedBy: string, isOld: boolean, projectDir: string) {
    this.#projectDir = projectDir
    this.#isOld = isOld
    this.#files = files
    this.file = file
    this.namedBy = namedBy
  }

  get isLoaded(): boolean {
    return this.#exports !== undefined
  }

  /** Runs code of this module with the TypeScript that belongs to it. */
  call<T>(action: () => T): T {
    const { compat, file } = this
    const fallback =
      compat && (() => compat.fallbackTypeScript(this.#files, this.#projectDir, file))
    return withTypeScriptOf(this.#files, [file, this.namedBy], action, fallback)
  }

  /** Imports an ES module now if it is sure to be needed, or if `require` could not load it later. */
  async prepare(needed: boolean): Promise<void> {
    if (this.#isOld) this.compat ??= await import('../compat/repairs.ts')
    if (this.#exports || !isEsModule(this.#files, this.file)) return
    // Yarn's loader for Plug'n'Play does not serve `require` of an ES module.
    const requirable = process.features.require_module && process.versions.pnp === undefined
    if (!needed && requirable && !TOP_LEVEL_AWAIT.test(readFileSync(this.file, 'utf8'))) return
    try {
      this.#exports = (await this.call(() => import(pathToFileURL(this.file).href))) as Exports
    } catch (cause) {
      throw moduleFailed(this.file, cause)
    }
  }

  /**
   * The module's default export if that has one of `keys`, else the module itself.
   * @throws `MODULE_FAILED`
   */
  load(keys: readonly string[]): Exports {
    this.#exports ??= this.#require()
    const main = this.#exports.default as Exports | undefined
    return main && keys.some((key) => main[key] !== undefined) ? main : this.#exports
  }

  #require(): Exports {
    try {
      return this.call(() => createRequire(this.file)(this.file) as Exports)
    } catch (cause) {
      if (codeOf(cause) !== 'ERR_REQUIRE_ASYNC_MODULE') throw moduleFailed(this.file, cause)
      throw new ConfiguratorError(
        'MODULE_FAILED',
        `${this.file} uses top-level await, so it cannot be loaded on demand.`,
        {
          file: this.namedBy,
          fix: 'Configure one of its rules outside "overrides" ("off" will do), or use a flat config.',
          cause,
        },
      )
    }
  }
}
