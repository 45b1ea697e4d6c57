import { join, relative } from 'node:path'
import type { EjectedAssets } from '../../adapter/ejected-assets.ts'
import type { Files } from '../../files/files.ts'
import { ancestors, isInside, posixRelative } from '../../files/paths.ts'
import type { Preset } from '../../layers/preset.ts'
import type { Project, Resolver } from '../../layers/resolver.ts'
import { declaredRange, readManifest } from '../../packages/manifest.ts'
import { findPackage, packageOf, type Package } from '../../packages/packages.ts'
import { resolveModule } from '../../packages/resolve-module.ts'
import { isPathSpecifier } from '../../packages/specifier.ts'
import { copyFromPackage, dependenciesOf, OURS } from './copy-from-package.ts'
import { cannotEject } from './ejection.ts'
import { keepImports } from './own-imports.ts'
import { sideBySideFiles, sideBySideName } from './side-by-side.ts'

const LOCAL_RANGE = /^(file:|link:|portal:|\.)/

/** Collects the `EjectedAssets` of one project, as each adapter plans its ejection. */
export class AssetCollector implements EjectedAssets {
  readonly dependencies = new Map<string, string>()
  readonly copies = new Map<string, string>()
  readonly copyDir: string
  readonly presets: readonly Package[]
  readonly installed = new Map<string, Package>()
  readonly substitutes = new Map<string, string>()
  readonly commands = new Map<string, string>()
  /** The directories of presets that are ordinary packages, which can be imported by name. */
  readonly #foreign: readonly string[]
  readonly #versions = new Map<string, string | undefined>()
  readonly #resolver: Resolver
  readonly #files: Files
  readonly #project: Project
  readonly #top: string

  constructor(resolver: Resolver, project: Project, presets: readonly Preset[], top: string) {
    this.#resolver = resolver
    this.#files = resolver.files
    this.#project = project
    this.#top = top
    this.copyDir = join(project.dir, 'tool-config')
    this.#foreign = presets.filter(({ isForeign }) => isForeign).map(({ dir }) => dir)
    this.presets = presets
      .filter(({ name, root }) => !isPathSpecifier(name) || !this.isSource(root))
      .flatMap(({ dir }) => packageOf(this.#files, join(dir, 'preset.json')) ?? [])
      .reverse()
  }

  isSource(path: string): boolean {
    return isInside(this.#top, path) && !/node_modules|\.yarn/.test(relative(this.#top, path))
  }

  take(file: string, namedBy: string): string {
    const files = this.#files
    const owner = packageOf(files, file)
    const isPreset = this.presets.some(
      ({ dir }) => dir === owner?.dir && !this.#foreign.includes(dir),
    )
    if (!owner || (this.isSource(file) && !isPreset)) {
      keepImports(files, this, file)
      return file
    }
    if (isPreset || OURS.test(owner.manifest.name ?? ''))
      return copyFromPackage(files, this, file, owner)

    const declarers = [packageOf(files, namedBy) ?? [], this.presets].flat()
    const own = { dir: this.#project.dir, manifest: readManifest(files, this.#project.dir) ?? {} }
    // The name under which it is installed may be an alias.
    const { name, by } = [...declarers, own]
      .flatMap((one) =>
        Object.keys({ ...one.manifest.devDependencies, ...dependenciesOf(one.manifest) }).map(
          (key) => ({ name: key, by: one }),
        ),
      )
      .find((one) => findPackage(files, one.name, one.by.dir)?.dir === owner.dir) ?? {
      name: owner.manifest.name ?? '',
    }
    const isPrivate =
      owner.manifest.private === true || LOCAL_RANGE.test(declaredRange(by?.manifest, name) ?? '')
    const isOwn = declaredRange(own.manifest, name) !== undefined
    const specifier = subpathsOf(owner, file)
      .map((subpath) => name + subpath)
      .find((one) =>
        (['require', 'import'] as const).some(
          (how) => resolveModule(files, one, join((by ?? owner).dir, 'package.json'), how) === file,
        ),
      )
    if (specifier === undefined || (isPrivate && !isOwn))
      return copyFromPackage(files, this, file, owner)
    const { version = '0.0.0' } = owner.manifest
    if ((this.#versionOf(name) ?? version) !== version) {
      const entry = `${specifier.slice(name.length + 1).replace(/\W/g, '-') || 'index'}.mjs`
      const from = JSON.stringify(specifier)
      const text = `import * as all from ${from}\n\nexport * from ${from}\nexport default all.default ?? all\n`
      // Recorded so that its peer range for TypeScript still counts.
      this.installed.set(sideBySideName(name, version), owner)
      return `${this.dependSideBySide(name, version, `^${version}`, { [entry]: text })}/${entry}`
    }
    this.depend(name, owner, by)
    return specifier
  }

  depend(name: string, found: Package, by?: Package, isPeer = false): void {
    const { dir, manifest: file } = this.#project
    const { version } = found.manifest
    const declared = declaredRange(readManifest(this.#files, dir), name)
    const own = declared === undefined ? undefined : findPackage(this.#files, name, dir)
    const other = this.#versionOf(name) ?? version
    if (this.commands.has(name)) return
    if (other !== version) {
      const problem = `the configuration uses ${name} ${version}, and the project would have ${other}.`
      if (!isPeer) throw cannotEject(problem, file, 'Bring them to one version first.')
      this.substitutes.set(name, `After ejecting, ${name} ${other} serves in place of ${version}.`)
    }
    if (this.dependencies.has(name)) return
    // pnpm asks a registry for any other range, which only an override keeps the preset from doing.
    const isLinked =
      this.#isSibling(found, by) && this.#files.kind(join(this.#top, 'pnpm-workspace.yaml'))
    const range = isLinked ? 'workspace:*' : declaredRange(by?.manifest, name)
    // The catalogs of this workspace stay, and those of another are out of reach.
    const local = by && this.isSource(by.dir) ? /^workspace:/ : /^(workspace|catalog):/
    const isPortable = range !== undefined && (this.#isSibling(found, by) || !local.test(range))
    this.dependencies.set(name, (own && declared) ?? (isPortable ? range : `^${version}`))
    this.#versions.set(name, other)
    this.installed.set(name, own ?? found)

    for (const peer of Object.keys(found.manifest.peerDependencies ?? {})) {
      const supplier = [by ?? [], this.presets]
        .flat()
        .find(({ manifest }) => manifest.dependencies?.[peer] !== undefined)
      if (supplier) this.dependOn(peer, supplier, true)
    }
  }

  /** Whether both are packages of this workspace. */
  #isSibling(found: Package, by: Package | undefined): boolean {
    return by !== undefined && this.isSource(found.dir) && this.isSource(by.dir)
  }

  /** The version of a package that the project is going to have, if that is settled. */
  #versionOf(name: string): string | undefined {
    const { dir } = this.#project
    const isDeclared = declaredRange(readManifest(this.#files, dir), name) !== undefined
    const own = isDeclared ? findPackage(this.#files, name, dir) : undefined
    return own?.manifest.version ?? this.#versions.get(name)
  }

  dependSideBySide(
    name: string,
    version: string,
    range: string,
    texts: Record<string, string>,
  ): string {
    const own = sideBySideName(name, version)
    const dir = join(this.copyDir, own)
    const all = { ...sideBySideFiles(name, version, range, 'bin.cjs' in texts), ...texts }
    for (const [file, text] of Object.entries(all)) this.copies.set(join(dir, file), text)
    this.dependencies.set(own, `file:${posixRelative(this.#project.dir, dir)}`)
    return own
  }

  dependOnToolSideBySide(name: string, version: string, legacy: string, bin: string): void {
    const command = this.dependSideBySide(name, version, `^${version}`, { 'bin.cjs': bin })
    this.commands.set(name, command)
    this.#resolver.warn(
      `${name} stays at ${legacy}, with your own config. The presets' settings need a newer one, so they go in ${command}.config.*, which the command \`${command}\` reads.`,
    )
  }

  dependApart(name: string, version: string, range: string, texts: Record<string, string>): string {
    return this.dependSideBySide(name, version, range, texts)
  }

  dependOnToolApart(name: string, version: string, legacy: string, bin: string): void {
    this.dependOnToolSideBySide(name, version, legacy, bin)
  }

  isDeclared(name: string, version: string | undefined): boolean {
    return [...ancestors(this.#project.dir)].some(
      (dir) =>
        this.isSource(dir) &&
        declaredRange(readManifest(this.#files, dir), name) !== undefined &&
        findPackage(this.#files, name, dir)?.manifest.version === version,
    )
  }

  isScripted(command: string): boolean {
    return [this.#project.dir, this.#top]
      .flatMap((dir) =>
        Object.values<unknown>({ ...(readManifest(this.#files, dir)?.scripts as object) }),
      )
      .some((script) => String(script).includes(`configurator ${command}`))
  }

  dependOnTool(name: string, version: string): void {
    this.dependencies.set(name, `^${version}`)
    this.#versions.set(name, version)
  }

  dependOn(name: string, by: Package, isPeer = false): void {
    const found = findPackage(this.#files, name, by.dir)
    if (!found || OURS.test(found.manifest.name ?? '')) return
    if (
      (found.manifest.private === true && !this.#isSibling(found, by)) ||
      LOCAL_RANGE.test(by.manifest.dependencies?.[name] ?? '')
    ) {
      const fix = `Publish ${name}, or import it by a relative path.`
      throw cannotEject(`${name} cannot be installed by itself.`, join(by.dir, 'package.json'), fix)
    }
    if (!isPeer || !this.dependencies.has(name)) this.depend(name, found, by, isPeer)
  }
}

/** The ways in which a package might export one of its files. */
function subpathsOf({ dir, manifest }: Package, file: string): string[] {
  const exported = Object.keys(manifest.exports ?? {}).filter((key) => key.startsWith('./'))
  return ['', ...exported.map((key) => key.slice(1)), `/${posixRelative(dir, file)}`]
}
