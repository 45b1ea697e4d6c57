import { basename, dirname, join } from 'node:path'
import type { Change } from '../../files/changes.ts'
import { dependentsOf } from '../../adapter/editor-setup.ts'
import { ConfiguratorError } from '../../errors/errors.ts'
import { declaredTool } from '../../packages/find-tool.ts'
import { declaredRange, readManifest } from '../../packages/manifest.ts'
import { findPackage } from '../../packages/packages.ts'
import { isInside, posixRelative } from '../../files/paths.ts'
import type { Resolver } from '../../layers/resolver.ts'
import { findBelow } from '../../ignore/walk.ts'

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

/** What moves into a preset for one tool, and what is left. It writes nothing. */
export class Extraction {
  /** The text of each new file in the preset. */
  readonly files = new Map<string, string>()
  /** The new place of each config and ignore file. The original goes, unless it is in `kept`. */
  readonly moved = new Map<string, string>()
  /** The same for the modules that they need. An original stays if the project imports it too. */
  readonly modules = new Map<string, string>()
  readonly kept = new Set<string>()
  /** To the project's own files: its top layer, and what a held tool reads. */
  readonly changes: Change[] = []
  /** New values for keys of the project's package.json. `undefined` removes one. */
  readonly keys = new Map<string, unknown>()
  /** The packages that the moved files need, each with a directory from which it resolves. */
  readonly packages = new Map<string, string>()
  /** The packages that the top layer needs. */
  readonly keptPackages = new Set<string>()
  /** For flags in the scripts: the file to name in place of a moved one, or none to drop the flag. */
  readonly flags: { names: readonly string[]; file: string; to: string | undefined }[] = []
  /** Packages beneath the project whose own config replaced the one that moves. */
  readonly independent: string[] = []
  readonly notes: string[] = []
  /** Whether the project's copy of the tool is too old to read the field. */
  isHeld = false
  /** Whether the config adds to those in the directories above it. */
  cascades = false
  /** Ignore patterns for what the project's scripts never gave the tool. */
  scope: readonly string[] = []
  readonly request: ExtractRequest

  constructor(request: ExtractRequest) {
    this.request = request
  }

  /** A path as the user would write it in the project. */
  nameOf(file: string): string {
    return posixRelative(this.request.dir, file)
  }

  /** The path of a file in the new preset's config/. */
  target(name: string): string {
    return join(this.request.configDir, name)
  }

  /** The installed version of a package, which a drop-in shares with the stock tool. */
  versionOf(name: string): string | undefined {
    return findPackage(this.request.resolver.files, name, this.request.dir)?.manifest.version
  }

  /** Has the preset depend on a package, if the project has or declares it. */
  need(name: string, from = this.request.dir): void {
    const { resolver, dir } = this.request
    const isThere =
      findPackage(resolver.files, name, from) ??
      declaredRange(readManifest(resolver.files, dir), name)
    if (isThere && !this.packages.has(name)) this.packages.set(name, from)
  }

  /** Has the preset bring a tool, which tells its age. Gives the version, if it is the project's. */
  needTool(name: string): string | undefined {
    const { resolver, dir } = this.request
    const found = findPackage(resolver.files, name, dir)
    const isBrought = dependentsOf(resolver.files, dir, name).some(
      (dependent) => !dependent.name.startsWith('@configurator/'),
    )
    if (!found || !(isBrought || declaredTool(resolver, dir, name))) return undefined
    this.need(name)
    return found.manifest.version
  }

  /** The directories of this project, beneath its own, that hold a file with one of these names. */
  nestedDirs(names: readonly string[]): string[] {
    const { resolver, dir, packageDir, skipped } = this.request
    const project = resolver.projectOf(join(dir, 'package.json'))
    const isPreset = (one: string): boolean =>
      (packageDir !== dir && isInside(packageDir, one)) ||
      (basename(one) === 'config' && this.#isMarked(dirname(one)))
    return findBelow(resolver, dir, names).filter(
      (one) =>
        !isPreset(one) &&
        !skipped.some((other) => isInside(other, one)) &&
        resolver.projectOf(join(one, 'package.json')) === project,
    )
  }

  /**
   * Plans the preset's ignore file.
   * @param scope patterns that leave out what the project's scripts never gave the tool
   */
  writeIgnores(name: string, own: string, scope: readonly string[], last: string[] = []): void {
    const file = this.target(name)
    const heading = '# Only the files that the scripts of the first project covered.'
    const parts = [scope.length > 0 ? [heading, ...scope].join('\n') : '', own, last.join('\n')]
    const text = parts.flatMap((part) => (part === '' ? [] : part.replace(/\n?$/, '\n'))).join('\n')
    if (text !== '') this.files.set(file, text)
    if (scope.length === 0) return
    this.scope = scope
    this.notes.push(
      `${this.nameOf(file)} limits the tool to the files that your scripts gave it. Remove its first lines to cover more.`,
    )
  }

  #isMarked(dir: string): boolean {
    const { keywords } = readManifest(this.request.resolver.files, dir) ?? {}
    return [keywords].flat().includes('configurator-preset')
  }
}

/** For a config that has to stay in the project, as its top layer. `why` is a clause. */
export function cannotMove(file: string, why: string): ConfiguratorError {
  return new ConfiguratorError('CONFIG_NOT_MOVABLE', `This cannot move into a preset: ${why}.`, {
    file,
    fix: 'Change that and extract again, or move the settings by hand.',
  })
}
