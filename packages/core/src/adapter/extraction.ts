import type { Change } from '../files/changes.ts'
import type { Resolver } from '../layers/resolver.ts'

export interface ExtractRequest {
  readonly resolver: Resolver
  /** The directory whose configuration is to move. It need not have the field. */
  readonly dir: string
  /** The package that is to hold it, which may exist already. */
  readonly packageDir: string
  /** Where in that package it goes. */
  readonly configDir: string
  /** The arguments of each call of the tool in the scripts, without their quotes. */
  readonly calls: readonly ToolCall[]
  /** Whether the field gives this tool a preset already, which stays beneath the new one. */
  readonly hasPreset: boolean
  /** The files and directories that the new preset adds, which are not the project's source. */
  readonly added: readonly string[]
  /** Directories beneath `dir` whose own configs for this tool move too. */
  readonly skipped: readonly string[]
  /** Whether any file of the project but those in `except` imports this one. */
  readonly isImported: (file: string, except: readonly string[]) => boolean
}

export interface ToolCall {
  readonly args: readonly string[]
  /** The whole script that holds it. */
  readonly script: string
}

/** What moves into a preset for one tool, and what is left. The kit's `Extraction` builds one. */
export interface ExtractResult {
  /** The text of each new file in the preset. */
  readonly files: Map<string, string>
  /** The new place of each config and ignore file. The original goes, unless it is in `kept`. */
  readonly moved: Map<string, string>
  /** The same for the modules that they need. An original stays if the project imports it too. */
  readonly modules: Map<string, string>
  readonly kept: Set<string>
  /** To the project's own files: its top layer, and what a tool that is too old for presets reads. */
  readonly changes: Change[]
  /** New values for keys of the project's package.json. `undefined` removes one. */
  readonly keys: Map<string, unknown>
  /** The packages that the moved files need, each with a directory from which it resolves. */
  readonly packages: Map<string, string>
  /** The packages that the top layer needs. */
  readonly keptPackages: Set<string>
  /** For flags in the scripts: the file to name in place of a moved one, or none to drop the flag. */
  readonly flags: { names: readonly string[]; file: string; to: string | undefined }[]
  /** Packages beneath the project whose own config replaced the one that moves. */
  readonly independent: string[]
  readonly notes: string[]
  /** Whether the project's copy of the tool is too old to read the field. */
  isLegacy: boolean
  /** Whether the config adds to those in the directories above it. */
  cascades: boolean
  /** Ignore patterns for what the project's scripts never gave the tool. */
  scope: readonly string[]

  /** The path of a file in the new preset's config/. */
  target(name: string): string

  /** The installed version of a package, which a drop-in shares with the stock tool. */
  versionOf(name: string): string | undefined
}
