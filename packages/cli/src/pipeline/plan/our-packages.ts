import { isAbsolute, join } from 'node:path'
import {
  ConfiguratorError,
  declaredRange,
  findPackage,
  isInside,
  posixRelative,
  readManifest,
} from '@configurator/core'
import { BUNDLE, CLI, isOurs } from '../../our-names.ts'
import { isModernYarn } from '../install/installer.ts'
import { section, type Draft } from './draft.ts'
import { checkedOutIn, tarballsIn, type LocalPackage } from './local-packages.ts'
import { findOrigin, type Origin } from './origin.ts'
import { pinRegistry } from './registry.ts'
import { standaloneFile } from './standalone-file.ts'

/** Adds our packages to a draft, from where the CLI came from and from nowhere else. */
export class OurPackages {
  readonly origin: Origin
  readonly #draft: Draft
  readonly #local: ReadonlyMap<string, LocalPackage>
  readonly #completed = new Set<string>()
  #isPinned = false

  constructor(draft: Draft) {
    const { files, installer } = draft
    const origin = findOrigin(files, installer.root)
    // Bun would copy a checkout's directories without their dependencies, and Yarn 4 link no bin.
    const canLink = installer.manager !== 'bun' && !isModernYarn(files, installer)
    this.origin =
      origin.kind === 'checkout' && !canLink
        ? { kind: 'tarballs', dir: join(origin.dir, 'dist', 'tarballs') }
        : origin
    this.#draft = draft
    const read = this.origin.kind === 'tarballs' ? tarballsIn : checkedOutIn
    this.#local =
      origin.kind === 'standalone'
        ? tarballsIn(files, origin.tarballs)
        : 'dir' in this.origin
          ? read(files, this.origin.dir)
          : new Map()
  }

  hasDropIn(name: string): boolean {
    return this.origin.kind === 'registry' || this.#local.has(name)
  }

  /** Declares a package of ours under the stock tool's name. */
  addDropIn(alias: string, name: string, range: string, dir = this.#draft.dir): void {
    const isRegistry = this.origin.kind === 'registry'
    this.#draft.declare(alias, isRegistry ? `npm:${name}@${range}` : this.#specOf(name, dir), dir)
    this.#complete(name)
  }

  /**
   * Makes a package of ours resolve from the project. A `range` needs a registry.
   * @throws `ORIGIN_UNAVAILABLE`
   */
  add(name: string, range?: string): void {
    const { origin } = this
    const draft = this.#draft
    if (range !== undefined && origin.kind !== 'registry')
      throw unavailable(
        `The CLI did not come from a registry, so none is asked for ${name}@${range}.`,
        `Name ${name} alone, or its tarball.`,
      )
    if (range === undefined && draft.declared(name) !== undefined) return
    // A standalone preset has the command.
    if (origin.kind === 'standalone' && name === CLI && draft.declared(origin.name)) return
    if (origin.kind === 'bundle') return this.#addBundle(origin.source)
    if (origin.kind === 'unknown' && findPackage(draft.files, name, draft.dir)) return
    const spec = origin.kind === 'registry' ? `^${origin.version}` : this.#specOf(name, draft.dir)
    draft.declare(name, range ?? spec)
    this.#complete(name)
  }

  /** What a package in `dir` is to declare for one of ours, in place of a range that a registry would be asked for. */
  rangeFrom(dir: string, name: string, range: string): string {
    return this.origin.kind === 'standalone' && isOurs(name) ? this.#specOf(name, dir) : range
  }

  /**
   * Makes sure that whatever depends on our packages gets them from the same place.
   * @throws `ORIGIN_UNAVAILABLE`
   */
  pinOrigin(): void {
    if (this.#isPinned) return
    this.#isPinned = true
    const { origin } = this
    const draft = this.#draft
    if (origin.kind === 'standalone') return
    if (origin.kind === 'registry' && origin.url !== undefined) pinRegistry(draft, origin.url)
    if (draft.installer.manager !== 'npm') this.#override()
    if ('dir' in origin && !isInside(draft.installer.root, origin.dir)) {
      draft.notes.push(
        `The project now takes configurator from ${origin.dir}, which other machines may lack. To share it, commit the tarballs and install from those.`,
      )
    }
  }

  /** npm resolves a path in `overrides` from the dependent, so there each package is declared. */
  #complete(name: string): void {
    this.pinOrigin()
    const local = this.#local.get(name)
    const draft = this.#draft
    if (!local?.isTarball || this.#completed.has(name) || this.origin.kind === 'standalone') return
    this.#completed.add(name)
    for (const needed of Object.keys(local.manifest().dependencies ?? {}).filter(isOurs)) {
      const spec = this.#specOf(needed, draft.dir)
      const atRoot = declaredRange(readManifest(draft.files, draft.installer.root), needed)
      if (draft.installer.manager === 'npm' && (draft.declared(needed) ?? atRoot) === undefined)
        draft.declare(needed, spec)
      this.#complete(needed)
    }
  }

  #override(): void {
    const draft = this.#draft
    const { manager, root } = draft.installer
    const manifest = draft.manifest(root)
    // pnpm before 10.5 reads its overrides from package.json alone, and from 11 on never does.
    const isOldPnpm =
      /^pnpm@(?:\d\.|10\.[0-4]\.)/.test(String(manifest.packageManager)) ||
      (manifest.pnpm as { overrides?: unknown } | undefined)?.overrides !== undefined
    const yaml =
      manager === 'pnpm' && !isOldPnpm ? draft.yaml(join(root, 'pnpm-workspace.yaml')) : undefined
    const key = manager === 'yarn' ? 'resolutions' : 'overrides'
    let count = 0
    for (const name of [...this.#local.keys()].filter((one) => !one.endsWith('-drop-in')).sort()) {
      const spec = this.#specOf(name, root)
      if (yaml) {
        if (yaml.hasIn([key, name])) continue
        yaml.setIn([key, name], spec)
      } else {
        const overrides = section(manager === 'pnpm' ? section(manifest, 'pnpm') : manifest, key)
        if (name in overrides) continue
        overrides[name] = spec
      }
      count++
    }
    const file = posixRelative(draft.dir, join(root, yaml ? 'pnpm-workspace.yaml' : 'package.json'))
    if (count > 0)
      draft.step(`add ${key} to ${file}, so that no registry is asked for @configurator/*`)
  }

  #addBundle(source: string): void {
    const draft = this.#draft
    const { manager, root } = draft.installer
    if (draft.declared(BUNDLE) ?? declaredRange(readManifest(draft.files, root), BUNDLE)) return
    if (manager !== 'npm')
      throw unavailable(
        `The CLI came from git, from where only npm can install it, and this project uses ${manager}.`,
      )
    draft.declare(BUNDLE, isAbsolute(source) ? `file:${posixRelative(draft.dir, source)}` : source)
  }

  #specOf(name: string, from: string): string {
    const local = this.#local.get(name)
    if (!local) {
      throw unavailable(
        'dir' in this.origin
          ? `There is no ${name} in ${this.origin.dir}, where the CLI came from.`
          : `No lock file says where the CLI came from, so no registry is asked for ${name}.`,
      )
    }
    if (this.origin.kind === 'standalone')
      return `file:${posixRelative(from, standaloneFile(this.#draft, this.origin, name, local))}`
    const isLink = !local.isTarball && this.#draft.installer.manager !== 'npm'
    return `${isLink ? 'link' : 'file'}:${posixRelative(from, local.path)}`
  }
}

function unavailable(
  problem: string,
  fix = 'Check the name. To get every package, run `pnpm run tarballs` in the repository, keep the files in one directory, and install the CLI from there.',
): ConfiguratorError {
  return new ConfiguratorError('ORIGIN_UNAVAILABLE', problem, { fix })
}
