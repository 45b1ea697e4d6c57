import { readFileSync, statSync } from 'node:fs'
import { codeOf, type Adapter, type Resolver } from '@configurator/core'

/** JavaScript has two more line ends than other languages, and its tools count them. */
const SCRIPT = /\.[cm]?[jt]sx?$/

/** What a report needs in order to show code. */
export interface Workspace {
  readonly resolver: Resolver
  /** The staged contents of the files that differ on disk. */
  readonly contents: ReadonlyMap<string, Uint8Array>
}

export interface Source {
  readonly text: string
  /** Without a byte-order mark, which no tool counts as a column. */
  readonly lines: readonly string[]
}

/** The texts that findings are about. Findings come file by file, so one file is kept at a time. */
export class Sources {
  readonly #contents: Workspace['contents']
  readonly #kept = new Map<Uint8Array | undefined, Source | undefined>()
  #file = ''

  constructor({ contents }: Workspace) {
    this.#contents = contents
  }

  /** The text that a tool saw, or `undefined` if it cannot be read. */
  get(file: string, adapter: Adapter | undefined): Source | undefined {
    if (file !== this.#file) this.#kept.clear()
    this.#file = file
    // A tool that checks whole projects, such as Flow, sees the disk even under --staged.
    const takesText = adapter && ('lint' in adapter || 'format' in adapter || adapter.module)
    const staged = takesText ? this.#contents.get(file) : undefined
    if (!this.#kept.has(staged)) this.#kept.set(staged, sourceOf(file, staged ?? read(file)))
    return this.#kept.get(staged)
  }
}

function sourceOf(file: string, bytes: Uint8Array | undefined): Source | undefined {
  if (!bytes) return undefined
  const text = Buffer.from(bytes).toString('utf8')
  const lineEnd = SCRIPT.test(file) ? /\r\n?|[\n\u2028\u2029]/ : /\r\n?|\n/
  return { text, lines: text.replace(/^\uFEFF/, '').split(lineEnd) }
}

function read(file: string): Buffer | undefined {
  try {
    return statSync(file).isFile() ? readFileSync(file) : undefined
  } catch (error) {
    if (codeOf(error) === undefined) throw error
    return undefined
  }
}
