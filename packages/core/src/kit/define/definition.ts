import type { Finding, FormatSettings } from '../../adapter/adapter.ts'
import type { LintReport } from '../../adapter/lint-report.ts'
import type { IgnoreMatch } from '../../ignore/ignore-rules.ts'
import type { Preset } from '../../layers/preset.ts'
import type { Project, Resolver } from '../../layers/resolver.ts'
import type { Tool, ToolRequirement } from '../../packages/find-tool.ts'
import type { Copy } from '../generated/header.ts'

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
  /** Another file that a preset may have, as a config that goes beneath all others. `own` is the project's file of that name. */
  readonly defaults?: { readonly name: string; convert(text: string, own: string): Config }
  /** The kinds of file that it handles, such as `.css`. */
  readonly suffixes: readonly string[]

  /**
   * How layers become one config. By default objects merge key by key, and anything else is replaced.
   * A table names the exceptions by their dotted keys. A function is also told each config's preset:
   * neighbours of one owner are a chain of `extends`.
   */
  readonly merge?:
    | Readonly<Record<string, 'concat' | 'replace'>>
    | ((configs: readonly Config[], owners: readonly (Preset | undefined)[]) => Config)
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

  /** The arguments that make the stock command use the set-ups around the working directory, for each run that this takes. */
  commandLines?(
    setups: readonly [Setup, ...Setup[]],
    args: readonly string[],
  ): readonly (readonly string[])[] | Promise<readonly (readonly string[])[]>
  /** Makes one output of those of several runs. */
  joinOutputs?(outputs: readonly string[]): string
  /** The script that takes the place of `check` after `eject`. The default is `<command> <paths> [--fix]`. */
  stockCommand?(paths: readonly string[], fix: boolean): string
  /** For a program that reads its config by itself: the name of the JSON file that `sync` generates. */
  readonly generatedName?: string
  /** For a generated file that the project's own configs extend, in place of one that takes them in. */
  readonly base?: BaseDefinition
  /** For a tool that loads a module: the name of its pointer, and the package that exports `configure`. */
  readonly pointer?: { readonly name: string; readonly adapter: string }
}

/** A set-up then has the presets' layers alone. A project that extends the file has opted in to the tool. */
export interface BaseDefinition {
  /** The name that the base gets on ejecting. */
  readonly ejectedName: string
  /** The config files that are to be checked before this one, as paths from it. */
  references(config: Config): readonly string[]
  /** Whether a config has files to check, and does not merely list references. */
  hasSource(config: Config): boolean
  /** The paths and globs that a config checks and leaves out, from `dir`, the set-up's directory. */
  sources(config: Config, file: string, dir: string): { include: string[]; exclude: string[] }
  /** The keys of a config, each as its path, that `extract` may move into a preset. */
  movable(config: Config): string[][]
  /** What the base holds, and the files that it needs beside it. */
  generate(setup: Setup, place: BasePlace): { config: Config; copies?: readonly Copy[] }
  /** Checks one config file's sources. A finding in `home` is traced to the layer with that key. */
  check(setup: Setup, part: Part): Promise<ProjectResult>
  /** The script that checks the config in `dir` after `eject`. */
  stockCommand(dir: string, hasReferences: boolean): string
}

export interface BasePlace {
  readonly dir: string
  /** The name, from there, for the absolute path of a file or of a package's directory. */
  readonly module: Relocation['module']
  /** What each config that extends it has of its own. */
  readonly extending: readonly Config[]
}

/** One of the project's config files, with the base as the presets have it now. */
export interface Part {
  readonly file: string
  /** Lowest first, each with the directory at which its paths start. */
  readonly layers: readonly { file: string; dir: string; config: Config }[]
  readonly references: readonly Part[]
  /** A directory in its package's cache, which is empty under `--no-cache`. */
  readonly home: string
  /** Writes a file there, and gives its path. */
  write(name: string, text: string): string
}

export interface Relocation {
  /** For a plugin, a shared config or another file that comes with the config. */
  readonly module: (specifier: string) => string
  /** For a path or a glob that leads to the project's files. */
  readonly path: (path: string) => string
  /** For a path that may lead to either: a preset's own file, if there is one by that name. */
  readonly presetFile?: (path: string) => string | undefined
}

export interface Layer {
  readonly file: string
  /** Its modules are absolute paths, and its paths start at the set-up's `dir`. */
  readonly config: Config
  /** None for the project's own. */
  readonly preset: Preset | undefined
  /** For a generated base. The file may be stale, so it is not read, and `config` is empty. */
  readonly generatedFrom?: Setup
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
  /** The patterns of the layers' ignore files, as they would be written in `dir`. With an `ignoreKey`, the presets' are in `config`. */
  readonly ignores: readonly string[]
  /** The copy of the tool that runs. To read it throws `TOOL_NOT_INSTALLED` if there is none. */
  readonly tool: Tool
  /** Why the tool skips a path. */
  ignoreOf(path: string, isDirectory?: boolean): IgnoreMatch | undefined
  /** The path of a file in the project's cache directory. With `text`, it is written. */
  cacheFile(name: string, text?: string): string
  /** The layers of any config of the project's own, with paths from `dir`. */
  layersOf(file: string): Promise<readonly Layer[]>
  /** Runs the tool's command, whatever its exit code: the copy that serves `cwd`, which defaults to `dir`. */
  run(args: readonly string[], options?: { input?: string; cwd?: string }): Promise<Output>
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
  /** Why it did not run, or not on all of them, as a short clause. */
  readonly skipped?: string
}
