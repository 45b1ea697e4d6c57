import { basename, dirname, join } from 'node:path'
import type { ExtractRequest, ExtractResult } from '../../adapter/extraction.ts'
import { ConfiguratorError } from '../../errors/errors.ts'
import type { Change } from '../../files/changes.ts'
import { isInside, posixRelative } from '../../files/paths.ts'
import { findBelow } from '../../ignore/walk.ts'
import { dependentsOf } from '../../packages/dependents.ts'
import { declaredTool } from '../../packages/find-tool.ts'
import { declaredRange, readManifest } from '../../packages/manifest.ts'
import { findPackage } from '../../packages/packages.ts'

/** Builds the `ExtractResult` of one tool. It writes nothing. */
export class Extraction implements ExtractResult {
  readonly files = new Map<string, string>()
  readonly moved = new Map<string, string>()
  readonly modules = new Map<string, string>()
  readonly kept = new Set<string>()
  readonly changes: Change[] = []
  readonly keys = new Map<string, unknown>()
  readonly packages = new Map<string, string>()
  readonly keptPackages = new Set<string>()
  readonly flags: { names: readonly string[]; file: string; to: string | undefined }[] = []
  readonly independent: string[] = []
  readonly notes: string[] = []
  isLegacy = false
  cascades = false
  scope: readonly string[] = []
  readonly request: ExtractRequest

  constructor(request: ExtractRequest) {
    this.request = request
  }

  /** A path as the user would write it in the project. */
  nameOf(file: string): string {
    return posixRelative(this.request.dir, file)
  }

  target(name: string): string {
    return join(this.request.configDir, name)
  }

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

  /**
   * Has the preset depend on a tool, which records the version that its config was written for.
   * Gives the version, if it is the project's.
   */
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
