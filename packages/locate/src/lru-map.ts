/** A map that drops the entries that were set longest ago, once it is over its capacity. */
export class LruMap<K, V> {
  readonly #capacity: number
  readonly #onEvict: ((key: K) => void) | undefined
  readonly #entries = new Map<K, V>()

  constructor(capacity: number, onEvict?: (key: K) => void) {
    this.#capacity = capacity
    this.#onEvict = onEvict
  }

  /** Does not count as a use: `set` the entry again to keep it. */
  get(key: K): V | undefined {
    return this.#entries.get(key)
  }

  set(key: K, value: V): void {
    this.#entries.delete(key)
    this.#entries.set(key, value)
    for (const oldest of this.#entries.keys()) {
      if (this.#entries.size <= this.#capacity) break
      this.#entries.delete(oldest)
      this.#onEvict?.(oldest)
    }
  }

  delete(key: K): void {
    this.#entries.delete(key)
  }

  clear(): void {
    this.#entries.clear()
  }
}
