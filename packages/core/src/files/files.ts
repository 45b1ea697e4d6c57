import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { isConfiguratorError } from '../errors/errors.ts'
import { Disk } from './disk.ts'

type Question = keyof Disk

/**
 * A question put to the file system, and its whole answer. It survives `structuredClone`. To be
 * stored, it becomes a `Fact`, which has only a digest of the answer.
 */
export interface Observation {
  readonly question: Question
  readonly args: readonly [string, ...string[]]
  readonly answer: unknown
}

/**
 * The one reader of configuration. It asks the file system each question once and remembers the
 * answer, so that `changed` can tell whether anything derived from it is out of date.
 *
 * Each method gives `undefined` for a path that does not exist, and throws `FILE_UNREADABLE` for
 * one that cannot be read.
 */
export class Files {
  readonly #disk = new Disk()
  readonly #seen = new Map<string, Observation>()

  kind(path: string): 'file' | 'directory' | undefined {
    return this.#ask('kind', [path])
  }

  /**
   * The decoded text of a file, without its byte-order mark.
   * @throws `FILE_TOO_LARGE`
   */
  text(path: string): string | undefined {
    return this.#ask('text', [path])
  }

  /**
   * The bytes of a file, one to a character, for a format that knows no encoding.
   * @throws `FILE_TOO_LARGE`
   */
  bytes(path: string): string | undefined {
    return this.#ask('bytes', [path])
  }

  realpath(path: string): string | undefined {
    return this.#ask('realpath', [path])
  }

  /** The names in a directory, sorted. */
  list(dir: string): readonly string[] | undefined {
    return this.#ask('list', [dir])
  }

  /** The paths of those `names` that are files in `dir`, in the order given. */
  find(dir: string, names: readonly string[]): string[] {
    return this.#ask('find', [dir, ...names]).map((name) => join(dir, name))
  }

  observations(): Observation[] {
    return [...this.#seen.values()]
  }

  /** Whether any answer given so far would be different now. */
  changed(): boolean {
    return hasChanged(this.#seen.values())
  }

  #ask<Q extends Question>(question: Q, args: Observation['args']): ReturnType<Disk[Q]> {
    const key = subjectOf(question, args)
    let seen = this.#seen.get(key)
    if (!seen) {
      seen = { question, args, answer: this.#disk[question](...(args as [string])) }
      this.#seen.set(key, seen)
    }
    return seen.answer as ReturnType<Disk[Q]>
  }
}

/** A question as one string: its key in `Files`, and the subject of its `Fact`. */
export function subjectOf(question: Question, args: Observation['args']): string {
  return `${question}\0${args.join('\0')}`
}

/** Asks the questions again. Contents are compared, as two edits can share one time stamp. */
export function hasChanged(observations: Iterable<Observation>): boolean {
  const disk = new Disk()
  try {
    for (const { question, args, answer } of observations) {
      if (!isDeepStrictEqual(disk[question](...(args as [string])), answer)) return true
    }
    return false
  } catch (error) {
    if (isConfiguratorError(error)) return true
    throw error
  }
}
