import type { Change } from '../files/changes.ts'
import type { Project, Resolver } from '../layers/resolver.ts'
import type { DiagnoseRequest, Diagnosis } from './diagnosis.ts'
import type { EditorSetup } from './editor-setup.ts'
import type { Ejection, EjectRequest } from './ejection.ts'
import type { Explanation } from './explanation.ts'
import type { ExtractRequest, ExtractResult } from './extraction.ts'
import type { LintReport } from './lint-report.ts'
import type { TypeDependencies } from './type-dependencies.ts'
import type { Problem } from './problem.ts'

/** What a command needs of a tool. Commands loop over adapters and know no tool themselves. */
export interface Adapter {
  /** The tool's key in the field. */
  readonly tool: string
  /** The name of its subcommand and of its stock command, if that is not `tool`. */
  readonly command?: string
  /** Its name in prose. */
  readonly title: string
  /** `--fix` runs the fixers from the lowest rank up, so that layout has the last word. */
  readonly fixRank: number
  /**
   * The URL of a module that exports this as `adapter`. With it, `check` runs in threads, on a few
   * files at a time, and its results are cached. It must then get those files from `read`.
   */
  readonly module?: string
  /** The only kinds of file that it is given to check, such as `.css`. */
  readonly suffixes?: readonly string[]
  /** A config file that sets nothing, for a new preset to start from. */
  readonly starter?: { readonly name: string; readonly text: string }
  /**
   * The files that it reads in a preset's config/, so that `doctor` can name the others. Of an inner
   * list, only the first that is there is read. `package.json#key` is there if it has that key.
   */
  readonly configNames?: readonly (string | readonly string[])[]
  /** For a tool that has a drop-in and a pointer. */
  readonly editorSetup?: EditorSetup

  /**
   * Becomes the stock command: its flags, its output, its `process.exitCode`.
   * @throws {ConfiguratorError} if the tool cannot be started
   */
  run(args: readonly string[]): Promise<void>

  /**
   * Checks those of the files that the tool handles and that some layer configures it for.
   * @throws {ConfiguratorError} if the tool could not run
   */
  check(request: CheckRequest): Promise<CheckResult>

  /**
   * The same check by the project's own copy of the tool, of whatever version, with no help from
   * us: what its scripts would say. Once it has been called, it must import nothing more.
   * @throws {ConfiguratorError} if the tool could not run
   */
  checkStock?(request: StockRequest): Promise<StockResult>

  /** `false` where no layer configures the tool for a file. With no other file, `check` starts no thread. */
  isConfigured?(resolver: Resolver, file: string): boolean

  /** The config files that the project itself has in `dir`. Pointers and generated files are none. */
  ownConfigs?(resolver: Resolver, dir: string): readonly string[]

  /**
   * Whether the ignores that hold in the parent of `dir` cover all of it, or `undefined` if the tool
   * is not configured there. It reads no file in `dir`: walks ask before they read what lies there.
   * @throws {ConfiguratorError} if the configuration above is broken
   */
  ignoresDirectory?(resolver: Resolver, dir: string): Promise<boolean | undefined>

  /**
   * Plans the generated files of one project. It writes nothing.
   * @throws {ConfiguratorError} if they cannot be made without losing something
   */
  sync?(request: SyncRequest): Promise<SyncPlan>

  /**
   * For a tool that a project opts in to: plans that step for `init`, if it costs nothing. It writes nothing.
   * @throws {ConfiguratorError} if the tool could not run
   */
  optIn?(
    resolver: Resolver,
    project: Project,
  ): Promise<{ readonly changes: readonly Change[]; readonly notes: readonly string[] }>

  /**
   * What the tool really uses for a file, which need not exist.
   * @throws {ConfiguratorError} if its configuration is broken
   */
  explain?(resolver: Resolver, file: string): Promise<Explanation>

  /**
   * Finds what would fail silently in a project, or in a preset once it is published. Generated
   * files are left to `sync`.
   * @throws {ConfiguratorError} if a fault keeps it from looking at all
   */
  diagnose?(request: DiagnoseRequest): Promise<Diagnosis>

  /**
   * Plans native files that give the stock tool the same results without us. It writes nothing.
   * @throws {ConfiguratorError} `EJECT_UNSUPPORTED` if a result cannot be kept
   */
  eject?(request: EjectRequest): Promise<Ejection>

  /**
   * Plans the move of a project's own configuration into a preset, if it has any. It writes nothing.
   * @throws {ConfiguratorError} `CONFIG_NOT_MOVABLE` if it has to stay in the project
   */
  extract?(request: ExtractRequest): Promise<ExtractResult | undefined>

  /**
   * A formatter gives a file's text in the project's style, or `undefined` if it leaves the file alone.
   * @throws {ConfiguratorError} `FORMAT_FAILED`, and the errors of its configuration
   */
  format?(
    resolver: Resolver,
    file: string,
    text: string,
    settings?: FormatSettings,
  ): Promise<string | undefined>

  /**
   * A linter's report on a file's text, or `undefined` if it leaves the file alone. It writes nothing.
   * @throws {ConfiguratorError} if the tool could not run
   */
  lint?(
    resolver: Resolver,
    file: string,
    text: string,
    settings: { readonly cwd: string; readonly fix: boolean },
  ): Promise<LintReport | undefined>
}

export interface FormatSettings {
  readonly cwd: string
  /** The tool's own options, to go on top of the layers. */
  readonly options?: Readonly<Record<string, unknown>> | undefined
}

export interface CheckRequest {
  readonly resolver: Resolver
  readonly cwd: string
  /** Absolute paths of existing files, of every kind. What git ignores has been left out. */
  readonly files: readonly string[]
  readonly fix: boolean
  /** The contents to check for one of the files, where they are not simply to be read from disk. */
  readonly read?: (file: string) => Buffer
  /** What is staged of the files that also have unstaged changes. `read` gives these too. */
  readonly contents?: ReadonlyMap<string, Uint8Array>
  /** `false` under `--no-cache`, for a tool that keeps a cache of its own. */
  readonly cache?: boolean
  /**
   * Given where the results will be cached. While it is set to true, what TypeScript reads counts
   * only through the result's `types`.
   */
  readonly setBuildingProgram?: ((isBuilding: boolean) => void) | undefined
  /** Called as the work goes, with the number of files that have just been finished. */
  readonly onProgress: (files: number) => void
}

export interface CheckResult {
  /** The files that the tool really checked. */
  readonly checked: readonly string[]
  /** What is wrong; with `fix`, what is still wrong. */
  readonly findings: readonly Finding[]
  /** The files that `fix` changed. */
  readonly fixed: readonly string[]
  /** Why a tool that is configured did not run, as a short clause. */
  readonly skipped?: string
  /** Whether the text of these files may bear on the results of others, as with type information. */
  readonly interdependent?: boolean
  /** Narrows `interdependent` down, for a request that has `setBuildingProgram`. */
  readonly types?: TypeDependencies | undefined
  /** Source files that a linter does not ignore, and yet has no configuration for. */
  readonly uncovered?: readonly string[]
}

export type StockRequest = Pick<CheckRequest, 'resolver' | 'files'>

export interface StockResult extends Pick<CheckResult, 'checked' | 'findings'> {
  /** Whether a linter's rules decide the layout, so that a formatter would fight them. */
  readonly ownsLayout?: boolean
}

export interface Finding {
  readonly file: string
  readonly severity: 'error' | 'warning'
  readonly message: string
  readonly rule?: string | undefined
  /** The page that documents the rule. */
  readonly url?: string | undefined
  /** Lines and columns start at 1. A finding about the whole file has none. */
  readonly line?: number | undefined
  readonly column?: number | undefined
  readonly endLine?: number | undefined
  readonly endColumn?: number | undefined
  readonly fixable: boolean
  /** For a tool that cannot tell without trying. `--fix` then tries. */
  readonly mayBeFixable?: boolean
}

export interface SyncRequest {
  readonly resolver: Resolver
  readonly project: Project
  /** Whether to write a pointer where there is none. */
  readonly pointers: boolean
  /** Whether to start generating files for an optional tool that the project shows no sign of using. */
  readonly unusedTools: boolean
}

export interface SyncPlan {
  /** Empty when all is up to date. */
  readonly changes: readonly Change[]
  /** What will still keep the stock tool from the preset, once the changes are made. */
  readonly problems: readonly Problem[]
  /** To be called when the changes have been made. */
  readonly afterwards?: () => Promise<void>
}
