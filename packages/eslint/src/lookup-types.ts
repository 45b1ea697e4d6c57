import type { FlatConfig } from './types.ts'

export interface Location {
  /** ESLint keeps one config array for each such path. */
  readonly configFilePath: string | undefined
  readonly basePath: string
}

/** What takes the place of ESLint's search for eslint.config.js. */
export interface Lookup {
  locate(dir: string, cwd: string, stock: () => Promise<Location>): Promise<Location>
  /** The configs for a location of ours, or `undefined` for one of ESLint's own. */
  load(location: Location, above: readonly FlatConfig[]): Promise<FlatConfig[] | undefined>
  /** Whether the .eslintignore in `dir` is honoured, in which case ESLint must not say otherwise. */
  readsIgnoreFile(dir: string): boolean | Promise<boolean>
}

/** Chooses, for one ESLint instance, the loader that serves a directory. */
export interface Router<Loader> {
  /** The loader whose config is up to date. */
  fresh(dir: string): Promise<Loader>
  /** The loader that last loaded the directory's config. */
  readonly served: Map<string, Loader>
}
