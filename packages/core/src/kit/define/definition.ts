import type { Finding, FormatSettings } from '../../adapter/adapter.ts'
import type { LintReport } from '../../adapter/lint-report.ts'
import type { Preset } from '../../layers/locate-preset.ts'
import type { Project, Resolver } from '../../layers/resolver.ts'
import type { Tool, ToolRequirement } from '../../packages/find-tool.ts'

export type Config = Record<string, unknown>

/** All that is particular to a tool. `defineAdapter` makes every command's part out of it. */
export interface ToolDefinition {
  /** Its key in the field. */
  readonly tool: string
  /** Its name in prose. */
  readonly title: string
  /** `import.meta.url` of the module that exports the adapter. */
  readonly module: string
  /** The tool's package. The project's copy runs if it is supported, else a preset's or the adapter's. */
  readonly package: Pick<ToolRequirement, 'name' | 'supports' | 'supported'>
  /** Its command, if that is not `tool`. */
  readonly command?: string
  /** The names of its config file, the preferred one first. */
  readonly configNames: readonly string[]
  /** The key of package.json that may hold its config. */
  readonly manifestKey?: string
  /** The name of its ignore file, which has the syntax of .gitignore. */
  readonly ignoreName?: string
  /** The key of its config that holds patterns in that syntax. */
  readonly ignoreKey?: string
  /** The kinds of file that it handles, such as `.css`. */
  readonly suffixes: readonly string[]

  /**
   * How layers become one config. By default objects merge key by key, and anything else is replaced.
   * A table names the exceptions by their dotted keys.
   */
  readonly merge?:
    Readonly<Record<string, 'concat' | 'replace'>> | ((configs: readonly Config[]) => Config)
  /** The key that names other configs, if they are to be read as layers beneath the one that names them. */
  readonly extendsKey?: string
  /** A config with each module and each path in it passed through `to`, so that it holds elsewhere. */
  relocate?(config: Config, to: Relocation): Config
  /** What a merged config comes to for one file, where overrides or shared configs bear on that. */
  settingsFor?(setup: Setup, file: string): Config | Promise<Config>

  /** Judges one file's text. Gives `undefined` for a file that the tool ignores. */
  lint?(setup: Setup, file: string, text: string, fix: boolean): Promise<LintReport | undefined>
  /** Lays out one file's text. Gives `undefined` for a file that the tool ignores. */
  format?(
    setup: Setup,
    file: string,
    text: string,
    options?: FormatSettings['options'],
  ): Promise<string | undefined>
  /** Judges a project as it is on disk, in one run. It must change no file: fixes go through `lint` or `format`. */
  checkProject?(setup: Setup, files: readonly string[], useCache: boolean): Promise<ProjectResult>
  /** Every file on which `checkProject` depends, but for those that it is given. With it, its results are cached. */
  inputs?(setup: Setup): readonly string[] | Promise<readonly string[]>

  /** The arguments that make the stock command use the set-ups around the working directory. */
  commandLine?(
    setups: readonly [Setup, ...Setup[]],
    args: readonly string[],
  ): readonly string[] | Promise<readonly string[]>
  /** The script that takes the place of `check` after `eject`. The default is `<command> <paths> [--fix]`. */
  stockCommand?(paths: readonly string[], fix: boolean): string
  /** For a program that reads its config by itself: the name of the JSON file that `sync` generates. */
  readonly generatedName?: string
  /** For a tool that loads a module: the name of its pointer, and the package that exports `configure`. */
  readonly pointer?: { readonly name: string; readonly adapter: string }
}

export interface Relocation {
  /** For a plugin, a shared config or another file that comes with the config. */
  readonly module: (specifier: string) => string
  /** For a path or a glob that leads to the project's files. */
  readonly path: (path: string) => string
}

export interface Layer {
  readonly file: string
  /** Its modules are absolute paths, and its paths start at the set-up's `dir`. */
  readonly config: Config
  /** None for the project's own. */
  readonly preset: Preset | undefined
}

/** A tool's configuration for one directory, and for those beneath it that have none of their own. */
export interface Setup {
  readonly resolver: Resolver
  readonly project: Project
  /** The directory of the project's nearest config, or else the project. */
  readonly dir: string
  /** Lowest first. */
  readonly layers: readonly Layer[]
  /** The layers, merged. */
  readonly config: Config
  /** The patterns of every layer's ignore file, as they would be written in `dir`. */
  readonly ignores: readonly string[]
  /** The copy of the tool that runs. To read it throws `TOOL_NOT_INSTALLED` if there is none. */
  readonly tool: Tool
  /** The path of a file in the project's cache directory. With `text`, it is written. */
  cacheFile(name: string, text?: string): string
  /** Runs the tool's command in `dir`, whatever its exit code. */
  run(args: readonly string[], input?: string): Promise<Output>
}

export interface Output {
  readonly code: number
  readonly stdout: string
  readonly stderr: string
}

export interface ProjectResult {
  readonly findings: readonly Finding[]
  /** The files that it really checked, if not all. */
  readonly checked?: readonly string[]
  /** Why it did not run, as a short clause. */
  readonly skipped?: string
}
