import { createRequire } from 'node:module'
import { basename, dirname, join } from 'node:path'
import type { Linter } from 'eslint'
import {
  addCommand,
  ancestors,
  ConfiguratorError,
  declaredRange,
  isInside,
  isPathSpecifier,
  readManifest,
  resolveModule,
  splitSpecifier,
  type Files,
  type Resolver,
} from '@configurator/core'
import type { Sources } from '../sources.ts'
import { findEslint } from '../tool.ts'
import type { Plugin } from '../types.ts'
import { LazyModule } from './lazy-module.ts'
import { standInParser, standInPlugin } from './stand-ins.ts'
import { isOlderThan } from './written-for.ts'

export interface NamedPlugin {
  readonly plugin: Plugin
  readonly module: LazyModule
}

/** The config files through which a name was reached, the one that holds it first. */
export type Chain = readonly [string, ...string[]]

/** The plugins, parsers and shared configs that the eslintrc files of one directory name. */
export class Modules {
  readonly files: Files
  readonly projectDir: string
  /** By prefix. A later layer's copy replaces an earlier one. */
  readonly plugins = new Map<string, NamedPlugin>()
  readonly parsers: LazyModule[] = []
  readonly #resolver: Resolver
  readonly #sources: Sources

  constructor(resolver: Resolver, sources: Sources) {
    this.files = resolver.files
    this.projectDir = sources.project.dir
    this.#resolver = resolver
    this.#sources = sources
  }

  /** The major version of the ESLint that runs. */
  get eslintMajor(): number {
    return parseInt(findEslint(this.#resolver, this.#sources.dir).version)
  }

  /**
   * A name resolves from the file that holds it. Failing that it may be a peer dependency, or a
   * module that the project uses through its presets.
   * @throws `MODULE_NOT_FOUND`
   */
  resolve(specifier: string, chain: Chain, what: string): string {
    const { project, presets } = this.#sources
    const [file] = chain
    const others = [
      ...presets.map(({ dir }) => join(dir, 'preset.json')).reverse(),
      project.manifest,
    ]
    for (const from of isPathSpecifier(specifier) ? [file] : [...chain, ...others]) {
      const found = resolveModule(this.files, specifier, from)
      if (found !== undefined) return found
    }
    const { name } = splitSpecifier(specifier)
    const isOwn =
      isInside(project.dir, file) &&
      !presets.some(({ root }) => isInside(root, file)) &&
      !file.includes('node_modules')
    let fix = `Add "${name}" to the dependencies of the package that holds this file, and install them.`
    if (isPathSpecifier(specifier)) fix = 'Correct the path, which is relative to this file.'
    else if (isOwn) fix = `Run \`${addCommand(this.files, project.dir, name)}\`.`
    throw new ConfiguratorError('MODULE_NOT_FOUND', `Cannot find the ${what} "${specifier}".`, {
      file,
      fix,
    })
  }

  /**
   * A lower layer's plugin stays unless this layer brings its own, by a path or as a dependency:
   * a stray copy that something hoisted must not displace the preset's.
   */
  plugin(prefix: string, specifier: string, chain: Chain): NamedPlugin {
    const known = this.plugins.get(prefix)
    if (known && !isPathSpecifier(specifier) && !this.#isDeclared(specifier, chain)) return known
    const file = this.resolve(specifier, chain, 'plugin')
    const named = this.#resolver.memo(`eslint:plugin\0${file}`, () => {
      const isOld = isOlderThan(10, this.files, file) ?? !isPathSpecifier(specifier)
      const module = new LazyModule(this.files, file, chain[0], isOld, this.projectDir)
      return { module, plugin: standInPlugin(this.files, module) }
    })
    this.plugins.set(prefix, named)
    return named
  }

  parser(specifier: string, chain: Chain): Linter.Parser {
    if (specifier === 'espree') {
      const { dir } = findEslint(this.#resolver, this.#sources.dir)
      return createRequire(join(dir, 'package.json'))('espree') as Linter.Parser
    }
    const file = this.resolve(specifier, chain, 'parser')
    const { module, parser } = this.#resolver.memo(`eslint:parser\0${file}`, () => {
      const isOld =
        isOlderThan(10, this.files, file) ??
        isOlderThan(10, this.files, chain[0]) ??
        !isPathSpecifier(specifier)
      const module = new LazyModule(this.files, file, chain[0], isOld, this.projectDir)
      return { module, parser: standInParser(this.files, module) }
    })
    this.parsers.push(module)
    return parser
  }

  #isDeclared(specifier: string, chain: Chain): boolean {
    const { name } = splitSpecifier(specifier)
    return chain.some((file) => {
      for (const dir of ancestors(dirname(file))) {
        if (declaredRange(readManifest(this.files, dir), name) !== undefined) return true
        if (dir === this.projectDir || basename(dir) === 'node_modules') break
      }
      return false
    })
  }
}
