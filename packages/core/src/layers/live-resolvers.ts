import { LruMap } from '@configurator/locate'
import { Resolver, type ResolverOptions } from './resolver.ts'

/** More directories than anyone has open in an editor. */
export const MAX_LIVE_DIRS = 64

/**
 * Resolvers for a long-running process, which is never told of changes. There is one for each
 * directory, so that a request pays only for checking the files that its own answer came from.
 */
export class LiveResolvers {
  readonly #options: ResolverOptions
  readonly #byDir = new LruMap<string, Resolver>(MAX_LIVE_DIRS)

  constructor(options: ResolverOptions = {}) {
    this.#options = options
  }

  /** An up-to-date resolver for the files of `dir`. */
  for(dir: string): Resolver {
    const last = this.#byDir.get(dir)
    const resolver = last && !last.files.changed() ? last : new Resolver(this.#options)
    this.#byDir.set(dir, resolver)
    return resolver
  }

  clear(): void {
    this.#byDir.clear()
  }
}
