import { dirname, isAbsolute } from 'node:path'
import {
  isRecord,
  posixRelative,
  resolveModule,
  type EjectRequest,
  type ModuleWriter,
  type Preset,
} from '@configurator/core'
import { importFlatConfig } from '../flat.ts'
import { presetMajor } from '../layers/preset-blocks.ts'
import { reachablePlugins } from '../modules/reachable-plugins.ts'
import { isOlderThan } from '../modules/written-for.ts'
import { entryOf } from '../published/entry.ts'
import { loadPublished } from '../published/load.ts'
import type { Sources } from '../sources.ts'
import { declaredMajor } from '../tool.ts'
import { importCompat } from './compat.ts'
import type { Run } from './runs.ts'
import type { Target } from './target.ts'

const WITHOUT_RULES = `/** The project's copy of their plugin cannot run these rules. */
function withoutRules(configs, ids) {
  const kept = (rules) => Object.entries(rules).filter(([id]) => !ids.includes(id))
  return configs.map((one) => (one.rules ? { ...one, rules: Object.fromEntries(kept(one.rules)) } : one))
}`

/** A flat config that stays a module. */
export interface FlatModule extends Run {
  readonly source: string
  /** Its new path, if it is the project's own. */
  readonly ownPath: string | undefined
}

/** The code that spreads a flat config into that of `sources.dir`, with all that we did to it. */
export async function spread(
  request: EjectRequest,
  writer: ModuleWriter,
  { dir, presets }: Sources,
  target: Target,
  module: FlatModule,
): Promise<string> {
  const { source, entries, ownPath } = module
  const { resolver, project, belongings: assets } = request
  const taken = assets.take(source, source)
  const jiti = source.endsWith('ts') ? resolveModule(resolver.files, 'jiti', source) : undefined
  if (jiti !== undefined && !ownPath) assets.take(jiti, source)
  const published = presets.filter((one) => entryOf(resolver.files, one) === source)
  let list =
    published.length > 0
      ? await publishedList(request, writer, published, module, taken)
      : listOf(
          [
            [
              writer.import(ownPath ?? taken, ownPath ? 'project config' : 'shared config'),
              (await importFlatConfig(resolver, source)).default,
            ],
          ],
          () => `{ projectDir: ${writer.path(project.dir)} }`,
        )

  const preset = presets.find((one) => !one.isForeign && one.dir === dirname(source))
  const major = ownPath ? declaredMajor(resolver, dir) : preset && presetMajor(resolver, preset)
  const isOld =
    major === undefined
      ? isOlderThan(target.major, resolver.files, source)
      : major < 10 && target.major >= 10
  const hasOld = target.major >= 10 && reachablePlugins(resolver.files, source).hasOld
  if (isOld || hasOld) list = `${importCompat(request, writer, 'repairConfigs')}(${list})`

  const leftOut = entries.flatMap((entry) => entry.leftOut ?? [])
  if (leftOut.length > 0) {
    writer.declare(WITHOUT_RULES)
    list = `withoutRules(${list}, ${JSON.stringify(leftOut)})`
  }

  const baseDir = ownPath ? dirname(source) : project.dir
  if (baseDir !== dir) {
    const base = JSON.stringify(`${posixRelative(dir, baseDir)}/`)
    list += `.map((one) => ({ ...one, basePath: ${base} + (one.basePath ?? '') }))`
  }

  // Where the preset names its own directory, it means the project.
  const isRooted = entries.some(({ config }) => {
    const options = config.languageOptions?.parserOptions
    return preset && isRecord(options) && options.tsconfigRootDir === project.dir
  })
  if (!isRooted) return `...${list}`
  const options = `{ tsconfigRootDir: ${writer.path(project.dir)} }`
  return `...${list},\n{ languageOptions: { parserOptions: ${options} } }`
}

/** An expression for the flat array that these expressions, which have these values, make. */
function listOf(
  parts: readonly (readonly [string, unknown])[],
  argument = (): string => '',
): string {
  const [[name, value] = [], ...others] = parts
  if (name && others.length === 0 && Array.isArray(value) && !value.some(Array.isArray)) return name
  const given = parts.map(([code, one]) =>
    typeof one === 'function'
      ? `await ${code}(${argument()})`
      : `${one instanceof Promise ? 'await ' : ''}${code}`,
  )
  return `[${given.join(', ')}].flat(Infinity)`
}

async function publishedList(
  { resolver, project }: EjectRequest,
  writer: ModuleWriter,
  presets: readonly Preset[],
  { source, start, end }: FlatModule,
  taken: string,
): Promise<string> {
  const { files } = resolver
  // What is imported by name may be another build than the one that we loaded.
  const imported = isAbsolute(taken)
    ? source
    : resolveModule(files, taken, project.manifest, 'import')
  const parts = new Map<string, unknown>()
  let count = 0
  for (const preset of presets) {
    const published = await loadPublished(files, preset, imported ?? source)
    const isInRun = start <= count && count < end
    count += [published.data].flat(Infinity).length
    for (const { path, value } of isInRun ? published.parts : []) {
      const isDefault = path[0] === 'default'
      const keys = path
        .slice(Number(isDefault))
        .map((key) => (/^[A-Za-z]\w*$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`))
      parts.set(writer.import(taken, 'shared config', !isDefault) + keys.join(''), value)
    }
  }
  return listOf([...parts])
}
