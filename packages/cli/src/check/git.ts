import { createHash } from 'node:crypto'
import { existsSync, lstatSync, readFileSync, realpathSync, rmSync } from 'node:fs'
import { basename, join } from 'node:path'
import { ancestors } from '@configurator/core'
import { bytesOf, logLeadsTo, type FixSession } from '@configurator/core/kit'
import { gitEnvironment, runGit, type GitCall } from './run-git.ts'

/** The files that a commit or a branch changes, by their real paths. */
export interface Changed {
  readonly files: readonly string[]
  /** The staged contents of those that differ on disk. */
  readonly contents: ReadonlyMap<string, Uint8Array>
  /** For a fix: the others, as they were when git found them wholly staged. */
  readonly session?: FixSession
}

interface Entry {
  readonly name: string
  readonly mode: string
  readonly blob: string
}

const STAGE_BY_HAND = 'The files are fixed: stage them yourself.'

/** The git repository around a directory. Every method throws `GIT_FAILED`. */
export class Repository {
  readonly #env: NodeJS.ProcessEnv
  readonly #root: string
  readonly #gitDir: string
  /** The writes of a fix that has not been staged yet. */
  readonly #log: string
  /** What `staged` found in the index and on disk, for the files that may be fixed. */
  readonly #fixable = new Map<string, Entry & { readonly bytes: Buffer }>()

  constructor(cwd: string) {
    this.#env = gitEnvironment(cwd)
    const call = { env: this.#env, fix: 'Run this in a git repository, with git installed.' }
    const path = (flag: string): string =>
      realpathSync.native(String(runGit(cwd, ['rev-parse', flag], call)).replace(/\r?\n$/, ''))
    // Ours may spell the root in another case, or in another Unicode form.
    this.#root = asSpelt(path('--show-toplevel'), cwd)
    this.#gitDir = path('--absolute-git-dir')
    this.#log = join(this.#gitDir, 'configurator-fixes')
  }

  /** What the next commit adds or changes. */
  staged(fix = false): Changed {
    if (fix) this.#stageKilledFixes()
    const entries = this.#entries()
    // Read the files before asking git, so that a save in between is not mistaken for staged text.
    const read = new Map(fix ? [...entries.keys()].map((file) => [file, readable(file)]) : [])
    const unstaged = this.#unstaged()
    const contents = new Map<string, Uint8Array>()
    const known = new Map<string, Uint8Array>()
    for (const [file, entry] of entries) {
      const bytes = read.get(file)
      if (unstaged.has(entry.name)) contents.set(file, this.#textOf(file, entry))
      else if (bytes) {
        known.set(file, bytes)
        this.#fixable.set(file, { ...entry, bytes })
      }
    }
    return {
      files: [...entries.keys()],
      contents,
      ...(fix && { session: { known, log: this.#log } }),
    }
  }

  /** What differs from where this branch left `ref`, be it committed or not, tracked or not. */
  since(ref: string): Changed {
    const fix = `Check that "${ref}" exists and shares history with HEAD. A shallow clone needs that history fetched.`
    const base = String(this.#git(['merge-base', '--end-of-options', ref, 'HEAD'], { fix })).trim()
    const names = [
      ...this.#list(['diff', '--name-only', '--no-renames', base]),
      ...this.#list(['ls-files', '--others', '--exclude-standard']),
    ]
    const files = [...new Set(names)].map((name) => join(this.#root, name))
    return {
      // A name that is not UTF-8 leads nowhere, and is reported later.
      files: files.filter(
        (file) => file.includes('\uFFFD') || lstatSync(file, { throwIfNoEntry: false })?.isFile(),
      ),
      contents: new Map(),
    }
  }

  /**
   * Stages the text that was fixed, whatever the files hold by now. Gives those that were left out,
   * as something else has been staged for them meanwhile.
   */
  stage(fixed: readonly string[], { known }: FixSession): string[] {
    const entries = fixed.length > 0 ? this.#entries() : undefined
    const lines: string[] = []
    const overtaken: string[] = []
    for (const file of fixed) {
      const [was, text] = [this.#fixable.get(file), known.get(file)]
      if (!was || !text || entries?.get(file)?.blob !== was.blob) overtaken.push(file)
      else lines.push(this.#store(was, was.bytes, text))
    }
    this.#updateIndex(lines)
    return overtaken
  }

  /** Stages the fixes of a run that was killed before it could, so they do not pass for edits. */
  #stageKilledFixes(): void {
    const log = bytesOf(this.#log)?.toString()
    if (log === undefined) return
    const unstaged = this.#unstaged()
    const lines = [...this.#entries()].flatMap(([file, entry]) => {
      const now = unstaged.has(entry.name) ? readable(file) : undefined
      const staged = now && this.#textOf(file, entry)
      const forms = staged ? [staged, this.#checkedOut(entry)] : []
      const start = now && forms.find((form) => logLeadsTo(log, form, now))
      return now && start ? this.#store(entry, start, now) : []
    })
    this.#updateIndex(lines)
  }

  /** Puts a text among git's objects, and gives its line for the index. */
  #store({ name, mode, blob }: Entry, before: Buffer, text: Uint8Array): string {
    // Like `git add`, leave the line ends alone where the index has CRLF already.
    const isRaw = before.includes('\r\n') && idOf(before, blob.length) === blob
    const args = ['hash-object', '-w', '--stdin', isRaw ? '--no-filters' : `--path=${name}`]
    return `${mode} ${String(this.#git(args, { input: text, fix: STAGE_BY_HAND })).trim()}\t${name}\0`
  }

  #updateIndex(lines: readonly string[]): void {
    // `git commit <path>` gives its hooks a temporary index, and keeps the real one in its lock
    // file.
    const real = join(this.#gitDir, 'index.lock')
    const isPassing = basename(this.#env.GIT_INDEX_FILE ?? '').startsWith('next-index-')
    const envs = [
      this.#env,
      ...(isPassing && existsSync(real) ? [{ ...this.#env, GIT_INDEX_FILE: real }] : []),
    ]
    for (const env of lines.length > 0 ? envs : []) {
      const call = { env, fix: STAGE_BY_HAND }
      this.#git(['update-index', '-z', '--index-info'], { ...call, input: lines.join('') })
      this.#git(['update-index', '-q', '--unmerged', '--refresh'], call)
    }
    if (existsSync(this.#log)) rmSync(this.#log, { force: true })
  }

  #entries(): Map<string, Entry> {
    const fields = this.#list([
      'diff',
      '--cached',
      '--raw',
      '--no-abbrev',
      '--no-renames',
      '--diff-filter=d',
    ])
    const entries = new Map<string, Entry>()
    for (let index = 0; index < fields.length; index += 2) {
      const [, mode = '', , blob = ''] = fields[index]?.split(' ') ?? []
      const name = fields[index + 1] ?? ''
      // The other modes are links, submodules and conflicts.
      if (mode.startsWith('100')) entries.set(join(this.#root, name), { name, mode, blob })
    }
    return entries
  }

  #unstaged(): Set<string> {
    return new Set(this.#list(['diff', '--name-only', '--no-renames']))
  }

  #checkedOut({ name, blob }: Entry): Buffer {
    return this.#git(['cat-file', '--filters', `--path=${name}`, blob])
  }

  /** The staged text, with the line ends of a checkout unless the file on disk has none such. */
  #textOf(file: string, entry: Entry): Buffer {
    const text = this.#checkedOut(entry)
    if (!text.includes('\r\n') || readable(file)?.includes('\r\n') !== false) return text
    return this.#git(['cat-file', 'blob', entry.blob])
  }

  #list([command = '', ...args]: readonly string[]): string[] {
    return String(this.#git([command, '-z', ...args, '--']))
      .split('\0')
      .slice(0, -1)
  }

  #git(args: readonly string[], call?: GitCall): Buffer {
    return runGit(this.#root, args, { env: this.#env, ...call })
  }
}

/** The ancestor of `cwd` that is `root`, as `cwd` spells it. */
function asSpelt(root: string, cwd: string): string {
  return [...ancestors(cwd)].find((dir) => realpathSync.native(dir) === root) ?? root
}

/** The tools say why a file cannot be read. */
function readable(file: string): Buffer | undefined {
  try {
    return readFileSync(file)
  } catch {
    return undefined
  }
}

function idOf(bytes: Buffer, digits: number): string {
  const hash = createHash(digits === 40 ? 'sha1' : 'sha256')
  return hash.update(`blob ${bytes.length}\0`).update(bytes).digest('hex')
}
