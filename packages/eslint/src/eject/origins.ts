import type { Block } from '../eslintrc/expand.ts'
import type { LazyModule } from '../modules/lazy-module.ts'
import type { Plugin } from '../types.ts'

/** What a function in `ignores` tests: that a file is in one block, or in none of several. */
export type Limit = { readonly within: Block } | { readonly outside: readonly Block[] }

// A config that is written out cannot hold our stand-ins and closures, so each is put on record.
export const limits = new WeakMap<object, Limit>()
export const standIns = new WeakMap<object, { module: LazyModule; keys: readonly string[] }>()

/** For a plugin whose typed rules we made optional, the original and the presets' rules of it. */
export const yieldingPlugins = new WeakMap<object, { plugin: Plugin; names: readonly string[] }>()
