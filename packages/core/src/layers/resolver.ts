import { join } from 'node:path'
import { createLocator, type Locator } from '@configurator/locate'
import { printableLines } from '../errors/text.ts'
import { Files } from '../files/files.ts'
import { lineOfKey } from '../files/lines.ts'
import { GitIgnores } from '../ignore/git-ignores.ts'
import type { IgnoreMatch, IgnoreSource } from '../ignore/ignore-rules.ts'
import { readManifest } from '../packages/manifest.ts'
import {
  checkToolKeys,
  hasField,
  parseField,
  specifiersFor,
  type Field,
  type WrittenField,
} from './field.ts'
import type { Preset } from './preset.ts'
import { expandPresets } from './presets.ts'

/** The directory of the package.json whose field governs a file. */
export interface Project {
  readonly dir: string
  /** The path of that package.json. */
  readonly manifest: string
  readonly field: Field
}

export interface Layers {
  readonly project: Project
  /** Lowest first. Empty when the field gives this tool no preset. */
  readonly presets: readonly Preset[]
}

export interface ResolverOptions {
  /** Receives each warning once. By default they go to standard error. */
  readonly onWarning?: ((message: string) => void) | undefined
  /** Resolves as if the package.json at `manifest` had this field, to try a change without making it. */
  readonly override?: { readonly manifest: string; readonly field: WrittenField } | undefined
}

/**
 * One view of the file system, and everything worked out from it. Keep it for one run; a
 * long-lived process makes a new one when `files.changed()`.
 */
export class Resolver {
  readonly files = new Files()
  readonly #gitIgnores = new GitIgnores(this.files)
  readonly #memos = new Map<string, unknown>()
  readonly #onWarning: (message: string) => void
  readonly #override: ResolverOptions['override']
  readonly #locator: Locator = createLocator({
    match: (dir) =>
      this.#fieldInstead(dir) !== undefined || hasField(this.files, dir)
        ? 'package.json'
        : undefined,
    stopAt: (dir) => this.files.kind(join(dir, '.git')) !== undefined,
  })

  constructor({ onWarning = printWarning, override }: ResolverOptions = {}) {
    this.#override = override
    this.#onWarning = onWarning
  }

  /**
   * The project of a file, which need not exist. There is none where no field is found, or where
   * the nearest one is `false`.
   * @throws `SYNTAX_ERROR`, `MANIFEST_INVALID`, `FIELD_INVALID`, `FIELD_MISSPELT`
   */
  projectOf(file: string): Project | undefined {
    const found = this.#locator.locateSync(file)
    if (!found) return undefined
    const { dir, path } = found
    return this.memo(`project\0${dir}`, () => {
      const value = this.#fieldInstead(dir) ?? readManifest(this.files, dir)?.configurator
      if (value === false) return undefined
      const line = lineOfKey(this.files.text(path), 'configurator')
      return { dir, manifest: path, field: parseField(value, { file: path, line }) }
    })
  }

  /**
   * The project of a file and its presets for one tool.
   * @throws what `projectOf` throws, and the `PRESET_*` and `EXTENDS_*` errors
   */
  layersOf(file: string, tool: string): Layers | undefined {
    const project = this.projectOf(file)
    if (!project) return undefined
    return this.memo(`layers\0${project.dir}\0${tool}`, () => {
      const { field, manifest } = project
      checkToolKeys(this.files, field, tool, manifest)
      const key = tool.toLowerCase()
      const specifiers = specifiersFor(field, tool)
      const all = expandPresets(this.files, specifiers, manifest, tool, field.has(key))
      return { project, presets: all.filter(({ tools }) => tools?.includes(key) ?? true) }
    })
  }

  /** Why git ignores an absolute path, or `undefined` if it does not. */
  gitIgnoreOf(path: string, isDirectory = false): IgnoreMatch | undefined {
    return this.#gitIgnores.match(path, isDirectory)
  }

  /** The ignore files that git reads for the entries of `dir`, lowest first. */
  gitIgnoreSources(dir: string): readonly IgnoreSource[] {
    return this.#gitIgnores.sources(dir)
  }

  /** Computes a value once for this resolver. Adapters start their keys with the tool's name. */
  memo<T>(key: string, compute: () => T): T {
    if (!this.#memos.has(key)) this.#memos.set(key, compute())
    return this.#memos.get(key) as T
  }

  warn(message: string): void {
    this.memo(`warning\0${message}`, () => this.#onWarning(message))
  }

  #fieldInstead(dir: string): WrittenField | undefined {
    const override = this.#override
    return override && override.manifest === join(dir, 'package.json') ? override.field : undefined
  }
}

function printWarning(message: string): void {
  process.stderr.write(`configurator: warning: ${printableLines(message)}\n`)
}
