import type { Block } from './block.ts'
import type { Plugin } from './types.ts'

/** What a function in `ignores` tests: that a file is in one block, or in none of several. */
export type Limit = { readonly within: Block } | { readonly outside: readonly Block[] }

/** The plugin or parser that a stand-in loads on demand. */
export interface StandInModule {
  readonly file: string
  /** The config file that names it. */
  readonly namedBy: string
  /** Set if it needs repairs to run on ESLint 10. */
  readonly compat: object | undefined
  readonly isLoaded: boolean
  prepare(needed: boolean): Promise<void>
  call<T>(action: () => T): T
  load(keys: readonly string[]): Record<string, unknown>
}

// What our closures and stand-ins were made from. `eject` cannot print them, and needs the originals.
export const limits = new WeakMap<object, Limit>()
export const standIns = new WeakMap<object, { module: StandInModule; keys: readonly string[] }>()

/** For a plugin whose typed rules we made optional, the original and the presets' rules of it. */
export const optionalTypePlugins = new WeakMap<
  object,
  { plugin: Plugin; names: readonly string[] }
>()
