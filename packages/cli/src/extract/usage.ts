import { readFileSync, statSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import { posixRelative, type Resolver } from '@configurator/core'
import { selectFiles } from '../check/select-files.ts'

/** A larger file is generated, or no text. */
const MAX_BYTES = 512 * 1024
/** These name packages and files without using them. */
const LISTS =
  /^package\.json$|[.-]lock\b|\.lockb$|^pnpm-workspace|^\.pnp\.|ignore$|\.(?:md|txt|tgz|log)$/
const QUOTED = /(["'`])([^"'`\s]+)\1/g

const stemOf = (path: string): string => path.replace(/(?:[\\/]index)?\.[cm]?[jt]sx?$|[\\/]$/, '')

/** What the files of a project name. In doubt a thing counts as used, and so stays. */
export class Usage {
  readonly texts = new Map<string, string>()
  readonly #dir: string

  constructor(resolver: Resolver, dir: string) {
    this.#dir = dir
    for (const file of selectFiles(resolver, dir, []).files) {
      if (LISTS.test(basename(file)) || statSync(file).size > MAX_BYTES) continue
      const text = readFileSync(file, 'utf8')
      if (!text.includes('\0')) this.texts.set(file, text)
    }
  }

  /** The files that name this one by a relative path, or by what may be an alias. */
  importersOf(file: string): string[] {
    const stem = stemOf(file)
    const path = `/${posixRelative(this.#dir, stem)}`
    const names = (from: string, specifier: string): boolean => {
      if (specifier.startsWith('.')) return stemOf(resolve(dirname(from), specifier)) === stem
      const tail = /^[@~#$]\w*(\/.+)/.exec(stemOf(specifier))?.[1]
      return tail !== undefined && !/^@\w/.test(specifier) && path.endsWith(tail)
    }
    const isIndex = /^index\./.test(basename(file))
    return [...this.texts]
      .filter(([from, text]) => from !== file && (isIndex || text.includes(basename(stem))))
      .filter(([from, text]) =>
        [...text.matchAll(QUOTED)].some(([, , one = '']) => names(from, one)),
      )
      .map(([from]) => from)
  }

  /** The files in which a name stands as a word of its own. */
  mentioning(name: string): string[] {
    const word = new RegExp(`(?<![\\w@.-])${name.replace(/\W/g, '\\$&')}(?![\\w-]|\\.\\w)`)
    return [...this.texts].filter(([, text]) => word.test(text)).map(([file]) => file)
  }

  /** The files that import a package, or name it in a string. */
  usersOf(name: string): string[] {
    const string = new RegExp(`["'\`]${name.replace(/\W/g, '\\$&')}["'\`/]`)
    return [...this.texts].filter(([, text]) => string.test(text)).map(([file]) => file)
  }
}
