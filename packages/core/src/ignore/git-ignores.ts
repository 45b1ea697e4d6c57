import { basename, dirname, join } from 'node:path'
import { parseIgnoreFile, type GitIgnoreFile } from './git/ignore-file.ts'
import { gitSettingsOf, ifReadable } from './git/settings.ts'
import { foldCase, toBytes } from './git/wildmatch.ts'
import type { IgnoreMatch, IgnoreSource } from './ignore-rules.ts'
import type { Files } from '../files/files.ts'
import { ancestors } from '../files/paths.ts'

const COPIES = /^.*[\\/]\.configurator(?=[\\/])/

/** What decides about the entries of one directory. */
interface Level {
  readonly ignoreCase: boolean
  /** Lowest first, each with the way from its own directory to this one. */
  readonly lists: readonly { readonly file: GitIgnoreFile; readonly prefix: string }[]
  /** Why the directory itself is ignored. Nothing in it can then be brought back. */
  readonly ignored?: IgnoreMatch | undefined
}

/** What git ignores, read from its files: git may be absent, and is slow to start. */
export class GitIgnores {
  readonly #files: Files
  readonly #levels = new Map<string, Level>()

  constructor(files: Files) {
    this.#files = files
  }

  match(path: string, isDirectory: boolean): IgnoreMatch | undefined {
    // What we copy into a project is committed, but is no more the project's source than node_modules.
    const copies = COPIES.exec(path)?.[0]
    if (copies !== undefined) return { source: copies, pattern: '.configurator/' }
    const level = this.#level(dirname(path))
    return matchIn(level, nameIn(level, path), isDirectory)
  }

  sources(dir: string): readonly IgnoreSource[] {
    return this.#level(dir).lists.map(({ file }) => file.source)
  }

  #level(dir: string): Level {
    let level = this.#levels.get(dir)
    if (level) return level
    level = this.#isRoot(dir) ? this.#rootLevel(dir) : beneath(this.#level(dirname(dir)), dir)
    const own = join(dir, '.gitignore')
    const lists = level.ignored ? [] : this.#read(own, dir, level.ignoreCase)
    if (lists.length > 0 && !this.#isLink(own))
      level = { ...level, lists: [...level.lists, ...lists] }
    this.#levels.set(dir, level)
    return level
  }

  /** Outside a repository (an export, a container), the outermost package stands in for one. */
  #isRoot(dir: string): boolean {
    const has = (parent: string, name: string): boolean =>
      this.#files.kind(join(parent, name)) !== undefined
    if (has(dir, '.git') || dirname(dir) === dir) return true
    for (const parent of ancestors(dirname(dir))) {
      if (has(parent, '.git') || has(parent, 'package.json')) return false
    }
    return true
  }

  #rootLevel(root: string): Level {
    const { ignoreCase = false, excludeFiles = [] } = gitSettingsOf(this.#files, root) ?? {}
    const lists = excludeFiles.flatMap(
      (file) => ifReadable(() => this.#read(file, root, ignoreCase)) ?? [],
    )
    return { ignoreCase, lists }
  }

  /** Git does not follow a .gitignore that is a symbolic link. */
  #isLink(file: string): boolean {
    const dir = this.#files.realpath(dirname(file)) ?? dirname(file)
    return this.#files.realpath(file) !== join(dir, basename(file))
  }

  #read(file: string, baseDir: string, ignoreCase: boolean): Level['lists'] {
    const bytes = this.#files.bytes(file)
    if (bytes === undefined) return []
    return [{ file: parseIgnoreFile(bytes, { file, baseDir, ignoreCase }), prefix: '' }]
  }
}

function beneath(parent: Level, dir: string): Level {
  const name = nameIn(parent, dir)
  return {
    ignoreCase: parent.ignoreCase,
    lists: parent.lists.map(({ file, prefix }) => ({ file, prefix: `${prefix}${name}/` })),
    ignored: matchIn(parent, name, true),
  }
}

function nameIn({ ignoreCase }: Level, path: string): string {
  const bytes = toBytes(basename(path))
  return ignoreCase ? foldCase(bytes) : bytes
}

/** The last pattern that matches decides, and a deeper file comes after a higher one. */
function matchIn(level: Level, name: string, isDirectory: boolean): IgnoreMatch | undefined {
  if (level.ignored) return level.ignored
  for (const { file, prefix } of level.lists.toReversed()) {
    const path = prefix + name
    const last = file.patterns.findLast(
      ({ isForDirectories, isAnchored, expression }) =>
        (isDirectory || !isForDirectories) && expression.test(isAnchored ? path : name),
    )
    if (last)
      return last.isNegated ? undefined : { source: file.source.file, pattern: last.pattern }
  }
  return undefined
}
