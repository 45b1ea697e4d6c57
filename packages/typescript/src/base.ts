// What the presets' tsconfig.json files come to, as one file that the project extends.
import { resolve } from 'node:path'
import {
  declaredTool,
  findPackage,
  packageOf,
  posixRelative,
  splitSpecifier,
} from '@configurator/core'
import { filesIn, type BaseDefinition, type Relocation, type Setup } from '@configurator/core/kit'
import { CONFIG_DIR, mapAliases, mapPaths, type Tsconfig } from './tsconfig.ts'

const move = (path: string, to: Relocation['path']): string =>
  path.startsWith(CONFIG_DIR) ? path : to(path).replace(/^(?!\.\.?(?:\/|$)|\/|\w:)/, './')

/** A preset's own declarations are set aside, so that they outlast the project's `include` and `types`. */
export function relocate(config: Tsconfig, to: Relocation): Tsconfig {
  const declarations: string[] = []
  const moved = mapPaths(config, (path, key) => {
    const start = path.replace(/\/?[^/]*[*?].*/, '').replace(/^\.\/?$/, '')
    const mayBeOwn = /^(?:files|include|type)/.test(key) && (start !== '' || path.endsWith('.d.ts'))
    const own = mayBeOwn && (to.presetFile?.(start) ?? to.presetFile?.(`${start}.d.ts`))
    if (own) declarations.push(own)
    return own && start !== '' ? [] : move(path, to.path)
  })
  return declarations.length > 0 ? { ...moved, declarations } : moved
}

/** The directory of the preset's dependency that has these types, unless the project has its own. */
function packageFor({ resolver, layers, dir }: Setup, types: string): string | undefined {
  const { name } = splitSpecifier(types)
  const names = [`@types/${name.replace(/^@(.*)\//, '$1__')}`, name]
  if (names.some((one) => declaredTool(resolver, dir, one))) return undefined
  for (const owner of layers
    .flatMap(({ file }) => packageOf(resolver.files, file) ?? [])
    .reverse()) {
    const known = names.find((one) => owner.manifest.dependencies?.[one])
    if (known) return findPackage(resolver.files, known, owner.dir)?.dir
  }
  return undefined
}

export const generate: BaseDefinition['generate'] = (setup, { dir, module, extending }) => {
  const { declarations = [], references: _, ...settings } = setup.config as Tsconfig
  const to = (path: string): string =>
    move(path, (one) => posixRelative(dir, resolve(setup.dir, one)))
  const config = mapPaths(settings, to)
  const { compilerOptions: options = {} } = config
  if (options.paths && !options.baseUrl) options.paths = mapAliases(options.paths, to)

  const own = declarations.flatMap((one) => filesIn(setup.resolver.files, one))
  const names = own.filter((file) => /\.d\.[cm]?ts$/.test(file)).map((file) => module(file))
  options.types &&= options.types.filter((types) => {
    const root = packageFor(setup, types)
    if (root) names.push(module(root) + types.slice(splitSpecifier(types).name.length))
    return !root
  })
  if (names.length === 0) return { config }

  // `files` would take away the default of `include`.
  if (!config.files && extending.some(({ files, include }) => !files && !include))
    config.include ??= [CONFIG_DIR]
  config.files = [...(config.files ?? []), './preset-env.d.ts']
  // tsc follows links in `reference types` and not in `files`, so only this finds a preset's dependencies.
  const lines = names.map((name) => `/// <reference types="${name}" resolution-mode="require" />\n`)
  return { config, copies: [{ path: 'preset-env.d.ts', text: lines.join('') }] }
}
