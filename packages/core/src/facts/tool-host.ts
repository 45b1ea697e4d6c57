import type { Files } from '../files/files.ts'
import { Resolver, type ResolverOptions } from '../layers/resolver.ts'
import type { Fact } from './fact.ts'
import { storedObservation } from './observations.ts'
import type { Trace } from './trace.ts'

const reported = new WeakMap<Files, number>()

/** The observations of `files` since the last call, as facts, which are small enough to store. */
export function factsOfFiles(files: Files): Fact[] {
  const all = files.observations()
  const fresh = all.slice(reported.get(files))
  reported.set(files, all.length)
  return fresh.map((one) => ['observation', ...storedObservation(one)])
}

/** What a thread of `check` and a process of the server share: they run tools and record their reads. */
export class ToolHost {
  readonly #trace: Trace | undefined
  readonly #warnings: string[] = []

  /** @param trace none where the results will not be reused */
  constructor(trace: Trace | undefined) {
    this.#trace = trace
  }

  /** A resolver whose warnings and reads are kept for `takeWarnings` and `takeFacts`. */
  createResolver(override?: ResolverOptions['override']): Resolver {
    const resolver = new Resolver({
      onWarning: (message) => this.#warnings.push(message),
      override,
    })
    this.#trace?.exempt(resolver.files)
    return resolver
  }

  import(url: string): Promise<unknown> {
    return this.#trace?.import(url) ?? import(url)
  }

  takeWarnings(): string[] {
    return this.#warnings.splice(0)
  }

  /** What has been read since the last call: `observed` through the resolver, `traced` otherwise. */
  takeFacts({ files }: Resolver): { observed: Fact[]; traced: Fact[] } {
    const observed = factsOfFiles(files)
    return { observed, traced: this.#trace?.take(observed.length > 0) ?? [] }
  }
}
