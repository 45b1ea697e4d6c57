/** One layer of configuration. */
export interface Preset {
  /** As it was named: `pkg`, `pkg/strict` or `./tools/preset`. */
  readonly name: string
  readonly version: string | undefined
  /** The real path of its `config/`. For a foreign preset, that of the package. */
  readonly dir: string
  /** The real path of the directory that holds `config/`. */
  readonly root: string
  /** Whether it is a package that was written for one tool or another convention, with no `config/` of ours. */
  readonly isForeign?: boolean
  /** The only tools that a foreign preset is a layer of. */
  readonly tools?: readonly string[]
  /** The module of a shareable config. A command that wraps a tool, as `standard` does, has none. */
  readonly entry?: string
  /** Which of that module's configs is meant, as in `pkg#strict`. */
  readonly configName?: string
}
