import type { Preset } from '@configurator/core'
import type { LoadedConfig } from './load.ts'

export interface ConfigLayer {
  readonly config: LoadedConfig
  /** None for the project's own configuration. */
  readonly preset: Preset | undefined
  /** The directory that the globs of its overrides are relative to. */
  readonly baseDir: string
  /** Files from which a plugin resolves when it does not from this layer. */
  readonly pluginFallbacks: readonly string[]
}
