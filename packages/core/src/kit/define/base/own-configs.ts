// The project's own config files, for a tool whose generated file is a base that they extend.
import { dirname, join, resolve } from 'node:path'
import { isInside, posixRelative } from '../../../files/paths.ts'
import { IgnoreRules } from '../../../ignore/ignore-rules.ts'
import { findBelow } from '../../../ignore/walk.ts'
import { ConfiguratorError } from '../../../errors/errors.ts'
import type { BaseDefinition, Config, Layer, Setup, ToolDefinition } from '../definition.ts'
import { mergeConfigs } from '../merge.ts'

export type BaseTool = ToolDefinition & { readonly base: BaseDefinition }

export interface OwnConfig {
  readonly file: string
  readonly layers: readonly Layer[]
  /** Its layers merged, without the presets'. */
  readonly config: Config
  readonly references: readonly OwnConfig[]
}

export const hasBase = (definition: ToolDefinition): definition is BaseTool =>
  definition.base !== undefined

export const isOwn = ({ resolver, project, dir }: Setup, file: string): boolean =>
  isInside(dir, file) && (resolver.projectOf(file) ?? project) === project

/** Each once, after all that it refers to. */
export function withReferences(configs: readonly OwnConfig[]): OwnConfig[] {
  return [...new Set(configs.flatMap((one) => [...withReferences(one.references), one]))]
}

export const extendsBase = ({ layers }: OwnConfig): boolean =>
  layers.some(({ generatedFrom }) => generatedFrom)

export const withPresets = ({ layers }: OwnConfig): Layer[] =>
  layers.flatMap((layer) => layer.generatedFrom?.layers ?? layer)

export function namesBase({ generatedName = '' }: BaseTool, text: string | undefined): boolean {
  return text?.includes(generatedName.replace(/\.json$/, '')) === true
}

/** The config file of each directory of the project that has one, outermost first. */
export function rootConfigs(definition: BaseTool, setup: Setup): Promise<OwnConfig[]> {
  const { resolver, dir } = setup
  const { files } = resolver
  const { tool, base, configNames, generatedName = '' } = definition
  const known = new Map<string, OwnConfig>()

  async function read(file: string, seen: Set<string>): Promise<OwnConfig> {
    seen.add(file)
    const layers = await setup.layersOf(file)
    const references: OwnConfig[] = []
    for (const path of base.references(layers.at(-1)?.config ?? {})) {
      const named = resolve(dirname(file), path)
      const [other] = files.kind(named) === 'file' ? [named] : files.find(named, configNames)
      if (other === undefined || (seen.has(other) && !known.has(other))) {
        const problem = `The reference "${path}" ${other ? 'goes in a cycle' : 'does not exist'}.`
        throw new ConfiguratorError('CONFIG_INVALID', problem, {
          file,
          fix: 'Correct or remove it.',
        })
      }
      references.push(known.get(other) ?? (await read(other, seen)))
    }
    const config = mergeConfigs(
      definition,
      layers.map((layer) => layer.config),
    )
    known.set(file, { file, layers, config, references })
    return known.get(file) as OwnConfig
  }

  return resolver.memo(`${tool}\0roots\0${dir}`, async () => {
    const roots: OwnConfig[] = []
    for (const one of [dir, ...findBelow(resolver, dir, configNames)]) {
      const [file] = files.find(one, configNames)
      const isPresets =
        file?.endsWith(join(generatedName)) || setup.layers.some((layer) => layer.file === file)
      if (file === undefined || isPresets || !isOwn(setup, file)) continue
      const seen = new Set<string>()
      try {
        roots.push(known.get(file) ?? (await read(file, seen)))
      } catch (error) {
        // A broken file that has not opted in, such as a fixture, is none of our concern.
        if ([...seen].some((other) => namesBase(definition, files.text(other)))) throw error
      }
    }
    return roots
  })
}

/** Those that extend the base, or refer to one that does. */
export async function optedIn(definition: BaseTool, setup: Setup): Promise<OwnConfig[]> {
  const roots = await rootConfigs(definition, setup)
  return roots.filter((root) => withReferences([root]).some(extendsBase))
}

/** For `BasePlace.extending`. */
export async function extending(definition: BaseTool, setup: Setup): Promise<Config[]> {
  return withReferences(await optedIn(definition, setup))
    .filter(extendsBase)
    .map(({ config }) => config)
    .filter((config) => definition.base.hasSource(config))
}

/** The layers of the innermost config that lists a file, or a clause on why none does. */
export async function layersFor(
  definition: BaseTool,
  setup: Setup,
  file: string,
): Promise<Layer[] | string> {
  const { base, configNames, generatedName } = definition
  const { dir } = setup
  const roots = await optedIn(definition, setup)
  const matches = (path: string): boolean => {
    const text = `/${posixRelative(dir, path)}`
    return (
      isInside(path, file) ||
      new IgnoreRules(dir, [{ file, baseDir: dir, text }]).match(file) !== undefined
    )
  }
  for (const own of withReferences(roots.toReversed())) {
    const layers = withPresets(own)
    const config = mergeConfigs(
      definition,
      layers.map((layer) => layer.config),
    )
    const { include, exclude } = base.sources(config, own.file, dir)
    if (base.hasSource(own.config) && include.some(matches) && !exclude.some(matches)) return layers
  }
  return `no ${configNames[0]} ${roots.length > 0 ? 'lists it' : `extends ./${generatedName}`}`
}
