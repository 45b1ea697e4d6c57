import { readdirSync, readFileSync, realpathSync, statSync, type Stats } from 'node:fs'
import { join } from 'node:path'
import { decode } from '@configurator/locate'
import { codeOf, ConfiguratorError, summaryOf } from '../errors/errors.ts'
import { LIMITS } from '../errors/limits.ts'

const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'ENAMETOOLONG'])

/** Runs a file operation. Absence is an answer; any other failure must not pass for one. */
function attempt<T>(path: string, operation: () => T): T | undefined {
  try {
    return operation()
  } catch (cause) {
    const code = codeOf(cause) ?? ''
    if (ABSENT.has(code)) return undefined
    throw new ConfiguratorError('FILE_UNREADABLE', `Cannot read this path: ${summaryOf(cause)}`, {
      file: path,
      fix: code === 'ELOOP' ? 'Remove the loop of symbolic links.' : 'Check its permissions.',
      cause,
    })
  }
}

function stat(path: string): Stats | undefined {
  return attempt(path, () => statSync(path, { throwIfNoEntry: false }))
}

/** The questions that can be asked of the file system. Each answer is plain data. */
export class Disk {
  readonly #listings = new Map<string, Set<string> | undefined>()

  kind(path: string): 'file' | 'directory' | undefined {
    const stats = stat(path)
    return stats?.isDirectory() ? 'directory' : stats?.isFile() ? 'file' : undefined
  }

  text(path: string): string | undefined {
    return this.#read(path, decode)
  }

  bytes(path: string): string | undefined {
    return this.#read(path, (bytes) => bytes.toString('latin1'))
  }

  #read(path: string, toText: (bytes: Buffer) => string): string | undefined {
    const stats = stat(path)
    if (!stats?.isFile()) return undefined
    if (stats.size > LIMITS.fileBytes) {
      throw new ConfiguratorError('FILE_TOO_LARGE', 'This file is over the limit of 4 MiB.', {
        file: path,
        fix: 'Make it smaller, or move it away if it is not configuration.',
      })
    }
    return attempt(path, () => toText(readFileSync(path)))
  }

  realpath(path: string): string | undefined {
    return attempt(path, () => realpathSync(path))
  }

  list(dir: string): string[] | undefined {
    return attempt(dir, () => readdirSync(dir).sort())
  }

  /** One listing answers for all the names, of which Prettier alone has about twenty. */
  find(dir: string, ...names: string[]): string[] {
    const listing = this.#listing(dir)
    return names.filter(
      (name) => (listing?.has(name) ?? true) && this.kind(join(dir, name)) === 'file',
    )
  }

  #listing(dir: string): Set<string> | undefined {
    if (!this.#listings.has(dir)) {
      let listing: Set<string> | undefined
      try {
        listing = new Set(readdirSync(dir))
      } catch (error) {
        // A directory that cannot be listed may still be entered, so each name is then tried.
        if (ABSENT.has(codeOf(error) ?? '')) listing = new Set()
      }
      this.#listings.set(dir, listing)
    }
    return this.#listings.get(dir)
  }
}
