import { basename } from 'node:path'
import { after, type Eventual } from './eventual.ts'
import { merge } from './merge.ts'
import type { Parsed } from './parsed.ts'
import type { Store } from './store.ts'

/** Shared between all the files that it governs: do not change it. */
export interface Config<T = unknown> {
  /** The file that was found or fixed, or else `defaultFile`, if any. */
  readonly path: string | undefined
  /** `defaults` < `defaultFile` < that file < `overrides`; `undefined` if there is none of them. */
  readonly value: T | undefined
}

export interface LayerOptions<T> {
  /** Of a package.json, take only this key. */
  readonly packageKey?: string
  /** Passes over a file that the search found. By default, one whose value is `undefined`. */
  readonly skip?: (value: unknown, path: string) => boolean
  readonly defaults?: Partial<T>
  readonly overrides?: Partial<T>
  /** How layers of plain objects combine. By default, `'deep'`. */
  readonly merge?: 'deep' | 'shallow'
}

const NO_FILE: Parsed = { value: undefined }

/** Puts a file's value between the defaults and the overrides, once for each version of it. */
export class Layers<T> {
  readonly #options: LayerOptions<T>
  readonly #store: Store
  readonly #defaultFile: string | undefined
  readonly #configs = new WeakMap<Parsed, { base: Parsed; config: Config<T> }>()

  constructor(options: LayerOptions<T>, store: Store, defaultFile: string | undefined) {
    this.#options = { ...options }
    this.#store = store
    this.#defaultFile = defaultFile
  }

  /** The configuration from a file that the search found, unless it is to be passed over. */
  ofFound(path: string, sync: boolean): Eventual<Config<T> | undefined> {
    const { skip = (value: unknown) => value === undefined } = this.#options
    return after(this.#store.get(path, sync), (parsed) =>
      skip(this.#valueOf(path, parsed), path) ? undefined : this.#combine(path, parsed, sync),
    )
  }

  /** The configuration from a fixed file, or from none. */
  of(path: string | undefined, sync: boolean): Eventual<Config<T>> {
    return after(this.#parsed(path, sync), (parsed) => this.#combine(path, parsed, sync))
  }

  #parsed(path: string | undefined, sync: boolean): Eventual<Parsed> {
    return path === undefined ? NO_FILE : this.#store.get(path, sync)
  }

  #combine(path: string | undefined, parsed: Parsed, sync: boolean): Eventual<Config<T>> {
    return after(this.#parsed(this.#defaultFile, sync), (base) => {
      const known = this.#configs.get(parsed)
      if (known?.base === base) return known.config
      const { defaults, overrides } = this.#options
      const deep = this.#options.merge !== 'shallow'
      const value = [
        this.#valueOf(this.#defaultFile, base),
        this.#valueOf(path, parsed),
        overrides,
      ].reduce((lower, upper) => merge(lower, upper, deep), defaults) as T | undefined
      const config = { path: path ?? this.#defaultFile, value }
      this.#configs.set(parsed, { base, config })
      return config
    })
  }

  #valueOf(path: string | undefined, { value }: Parsed): unknown {
    const { packageKey: key } = this.#options
    if (key === undefined || path === undefined || basename(path) !== 'package.json') return value
    const manifest = Object(value) as Record<string, unknown>
    return Object.hasOwn(manifest, key) ? manifest[key] : undefined
  }
}
