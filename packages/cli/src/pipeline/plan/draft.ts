import { join, relative } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import {
  declaredRange,
  isRecord,
  parseData,
  readManifest,
  type Change,
  type Files,
} from '@configurator/core'
import { parseDocument, type Document } from 'yaml'
import { findInstaller, type Installer } from '../install/installer.ts'
import { manifestChange } from './edit-manifest.ts'

type Data = Record<string, unknown>

const SECTIONS = ['devDependencies', 'dependencies', 'optionalDependencies']

/** The edits that a command means to make to a package, and their description. It writes nothing. */
export class Draft {
  readonly files: Files
  readonly dir: string
  installer: Installer
  /** Each edit as an imperative clause. */
  readonly steps: string[] = []
  /** What the user should know besides, as sentences. */
  readonly notes: string[] = []
  needsInstall = false
  /** Commands in node_modules/.bin that belong to a package which is about to go. */
  readonly obsoleteBins: string[] = []
  /** New files that are not text, and what makes each. */
  readonly created = new Map<string, () => Buffer>()
  readonly #manifests = new Map<string, Data>()
  readonly #documents = new Map<string, { document: Document; before: string }>()
  readonly #texts = new Map<string, string>()
  readonly #moves: Change[] = []

  constructor(files: Files, dir: string) {
    this.files = files
    this.dir = dir
    this.installer = findInstaller(files, dir)
  }

  /** A package.json's data, to be changed in place. */
  manifest(dir = this.dir): Data {
    const manifest =
      this.#manifests.get(dir) ?? structuredClone({ ...readManifest(this.files, dir) })
    this.#manifests.set(dir, manifest)
    return manifest
  }

  /** A YAML file, to be changed in place. Its comments stay. */
  yaml(file: string): Document {
    const known = this.#documents.get(file)
    if (known) return known.document
    const text = this.files.text(file) ?? ''
    parseData(text, 'yaml', file)
    const document = parseDocument(text)
    this.#documents.set(file, { document, before: toYaml(document) })
    return document
  }

  write(file: string, text: string): void {
    // What is there now is all that the change may replace.
    this.files.text(file)
    this.#texts.set(file, text)
  }

  create(file: string, make: () => Buffer): void {
    if (!this.created.has(file)) this.step(`write ${this.shown(file)}, to be committed`)
    this.created.set(file, make)
  }

  move(file: string, to: string): void {
    this.#moves.push({ action: 'move', file, to, text: this.files.text(file) ?? '' })
  }

  /** A path as the steps name it. */
  shown(path: string): string {
    return relative(this.dir, path)
  }

  step(clause: string): void {
    this.steps.push(clause)
  }

  declared(name: string, dir = this.dir): string | undefined {
    return declaredRange(this.manifest(dir), name)
  }

  /** Sets a dependency in the section that has it, or else among the devDependencies. */
  declare(name: string, spec: string, dir = this.dir): void {
    const old = this.declared(name, dir)
    if (old === spec) return
    const manifest = this.manifest(dir)
    const key =
      SECTIONS.find((one) => isRecord(manifest[one]) && name in manifest[one]) ?? 'devDependencies'
    const entries = Object.entries({ ...section(manifest, key), [name]: spec })
    // This orders a new section. In one that is there already, the text's own order wins.
    manifest[key] = Object.fromEntries(entries.sort(([a], [b]) => a.localeCompare(b, 'en')))
    const clause =
      old === undefined ? `add ${name} as ${spec}` : `change ${name} from ${old} to ${spec}`
    this.step(dir === this.dir ? clause : `${clause} in ${this.shown(dir)}`)
    this.needsInstall = true
  }

  /** Has the install replace what is now installed under this name. */
  reinstall(name: string): void {
    this.needsInstall = true
    // Unless it is named, npm keeps a package whose version fits the alias that is to replace it.
    if (this.installer.manager !== 'npm') return
    const names = [...(this.installer.stale?.names ?? []), name]
    this.installer = { ...this.installer, stale: { dir: this.dir, names } }
  }

  undeclare(name: string): void {
    for (const one of SECTIONS.map((key) => this.manifest()[key]).filter(isRecord))
      Reflect.deleteProperty(one, name)
    this.needsInstall = true
  }

  changes(): Change[] {
    const manifests = [...this.#manifests]
      .filter(([dir, data]) => !isDeepStrictEqual(data, { ...readManifest(this.files, dir) }))
      .map(([dir, data]) => manifestChange(join(dir, 'package.json'), data))
    const texts = new Map(this.#texts)
    for (const [file, { document, before }] of this.#documents) {
      const eol = /\r?\n/.exec(this.files.text(file) ?? '')?.[0] ?? '\n'
      if (toYaml(document) !== before) texts.set(file, toYaml(document).replaceAll('\n', eol))
    }
    return [
      ...this.#moves,
      ...manifests,
      ...[...texts].map(([file, text]): Change => ({ action: 'write', file, text })),
    ]
  }
}

/** The object under a key, made if it is missing. */
export function section(parent: Data, key: string): Data {
  const value = isRecord(parent[key]) ? parent[key] : {}
  parent[key] = value
  return value
}

function toYaml(document: Document): string {
  return document.toString({ singleQuote: true, lineWidth: 0 })
}
