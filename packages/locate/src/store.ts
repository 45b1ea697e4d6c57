import { LocateError } from './errors.ts'
import { after, settled, type Eventual } from './eventual.ts'
import { read } from './io.ts'
import { LruMap } from './lru-map.ts'
import { Memo } from './memo.ts'
import { parse, type Loaders, type Parser } from './parse.ts'
import type { Parsed } from './parsed.ts'

export interface StoreOptions {
  /** Parsers by file name or by extension (`'.yaml'`, or `''` for none), over the built-in ones. */
  readonly loaders?: Readonly<Record<string, Parser>>
  /** The largest file that is read. By default, 4 MiB. */
  readonly maxBytes?: number
  /** How many files a live loader remembers. By default, 500. */
  readonly maxFiles?: number
  readonly live?: boolean
}

interface Version {
  readonly parsed: Parsed
  readonly bytes: Buffer
  readonly uses: ReadonlyMap<string, Buffer | undefined>
}

/** Reads and parses files. It gives the same object for a file until that file changes. */
export class Store {
  readonly #loaders: Loaders
  readonly #maxBytes: number
  readonly #live: boolean
  readonly #memo = new Memo<Parsed>()
  readonly #versions: LruMap<string, Version>
  readonly #queues = new Map<string, Promise<unknown>>()

  constructor({ loaders = {}, maxBytes = 4 * 2 ** 20, maxFiles = 500, live }: StoreOptions) {
    if (!(maxBytes > 0 && maxFiles > 0)) {
      throw new TypeError('`maxBytes` and `maxFiles` must be positive numbers.')
    }
    this.#loaders = new Map(Object.entries(loaders))
    this.#maxBytes = maxBytes
    this.#versions = new LruMap(maxFiles)
    this.#live = live ?? false
  }

  get(path: string, sync: boolean): Eventual<Parsed> {
    if (this.#live) return sync ? this.#current(path, true) : this.#enqueue(path)
    return this.#memo.get(path, sync, () =>
      after(this.#read(path, sync), (bytes) => parse(path, bytes, this.#loaders, sync)),
    )
  }

  clear(): void {
    this.#memo.clear()
    this.#versions.clear()
  }

  /** Callers take turns: to share a read that began before a call could hide an edit from it. */
  #enqueue(path: string): Promise<Parsed> {
    const turn = Promise.resolve(this.#queues.get(path)).then(() => this.#current(path, false))
    const done = settled(turn).then(() => {
      if (this.#queues.get(path) === done) this.#queues.delete(path)
    })
    this.#queues.set(path, done)
    return turn
  }

  /** Compares content, since an edit can leave both the size and the time stamp as they were. */
  #current(path: string, sync: boolean): Eventual<Parsed> {
    return after(this.#read(path, sync), (bytes) => {
      const known = this.#versions.get(path)
      if (known && this.#isCurrent(known, bytes)) return this.#keep(path, known)
      return after(parse(path, bytes, this.#loaders, sync), (parsed) => {
        const uses = new Map(parsed.uses?.map((file) => [file, this.#readUsed(file)]))
        return this.#keep(path, { parsed, bytes, uses })
      })
    })
  }

  #isCurrent(version: Version, bytes: Buffer): boolean {
    return (
      version.bytes.equals(bytes) &&
      [...version.uses].every(([file, old]) => old && this.#readUsed(file)?.equals(old))
    )
  }

  #keep(path: string, version: Version): Parsed {
    this.#versions.set(path, version)
    return version.parsed
  }

  /** Sync and without a limit, like the `require` that read it first. */
  #readUsed(file: string): Buffer | undefined {
    return read(file, Infinity, true) as Buffer | undefined
  }

  #read(path: string, sync: boolean): Eventual<Buffer> {
    return after(read(path, this.#maxBytes, sync), (bytes) => {
      if (!bytes) throw new LocateError('FILE_MISSING', path, 'There is no such file.')
      return bytes
    })
  }
}
