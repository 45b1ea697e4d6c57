import type { Package } from '../packages/packages.ts'

/** What a project takes with it when it leaves its presets: dependencies, and copies of files. */
export interface EjectedAssets {
  /** The range of each package that the project is to declare. */
  readonly dependencies: Map<string, string>
  /** The text of each copy, by its new path. */
  readonly copies: Map<string, string>
  readonly copyDir: string
  /** The presets that are packages, and so will be uninstalled. Highest first. */
  readonly presets: readonly Package[]
  /** Each declared package as it is installed now. */
  readonly installed: Map<string, Package>
  /** For each package that the project has in another version than the presets, a note on that. */
  readonly substitutes: Map<string, string>
  /** The command of each tool that is installed beside an older version of itself. */
  readonly commands: Map<string, string>

  /** Whether a path is in the tree being ejected, and not installed there. */
  isSource(path: string): boolean

  /**
   * What to import in place of a module once the presets are gone: a bare name or an absolute path.
   * @throws `EJECT_UNSUPPORTED`
   */
  take(file: string, namedBy: string): string

  /**
   * Declares a package at the range that `by` gave it, and its peers that the presets supplied.
   * @throws `EJECT_UNSUPPORTED` if the project would need two versions of it
   */
  depend(name: string, found: Package, by?: Package, isPeer?: boolean): void

  /** Declares one of the dependencies of `by`, if it is installed. */
  dependOn(name: string, by: Package, isPeer?: boolean): void

  /** Declares a stock tool at the version that has been running, unless the project declares one. */
  dependOnTool(name: string, version: string): void

  /**
   * Declares a local package that installs another version of `name` than the project has.
   * @param texts its files, by name. One called bin.cjs becomes its command.
   * @returns its name
   */
  dependSideBySide(
    name: string,
    version: string,
    range: string,
    texts: Record<string, string>,
  ): string

  /** Declares `version` of a tool under a command of its own, as the scripts stay on `legacy`. */
  dependOnToolSideBySide(name: string, version: string, legacy: string, bin: string): void

  /** Whether the project, or its workspace, has this version of a package by its own choice. */
  isDeclared(name: string, version: string | undefined): boolean

  /** Whether a script runs this command of ours, and so will need a stock tool. */
  isScripted(command: string): boolean

  /** @deprecated Use `dependSideBySide`. */
  dependApart(name: string, version: string, range: string, texts: Record<string, string>): string

  /** @deprecated Use `dependOnToolSideBySide`. */
  dependOnToolApart(name: string, version: string, legacy: string, bin: string): void
}
