import { dirname } from 'node:path'
import {
  isRecord,
  posixRelative,
  resolveModule,
  type EjectRequest,
  type ModuleWriter,
} from '@configurator/core'
import { importFlatConfig } from '../flat.ts'
import { presetMajor } from '../layers/preset-blocks.ts'
import { isOlderThan } from '../modules/age.ts'
import type { Sources } from '../sources.ts'
import { declaredMajor } from '../tool.ts'
import type { Entry } from '../types.ts'
import { importCompat } from './compat.ts'
import type { Target } from './target.ts'

const WITHOUT_RULES = `/** The project's copy of their plugin cannot run these rules. */
function withoutRules(configs, ids) {
  const kept = (rules) => Object.entries(rules).filter(([id]) => !ids.includes(id))
  return configs.map((one) => (one.rules ? { ...one, rules: Object.fromEntries(kept(one.rules)) } : one))
}`

/** A flat config that stays a module. */
export interface FlatModule {
  readonly source: string
  /** What it gave. */
  readonly entries: readonly Entry[]
  /** Its new path, if it is the project's own. */
  readonly ownPath: string | undefined
}

/** The code that spreads a flat config into that of `sources.dir`, with all that we did to it. */
export async function spread(
  request: EjectRequest,
  writer: ModuleWriter,
  { dir, presets }: Sources,
  target: Target,
  { source, entries, ownPath }: FlatModule,
): Promise<string> {
  const { resolver, project, belongings } = request
  const taken = belongings.take(source, source)
  const jiti = source.endsWith('ts') ? resolveModule(resolver.files, 'jiti', source) : undefined
  if (jiti !== undefined && !ownPath) belongings.take(jiti, source)
  const name = writer.import(ownPath ?? taken, ownPath ? 'project config' : 'shared config')
  const { default: value } = await importFlatConfig(resolver, source)

  const isPlain = Array.isArray(value) && !value.some(Array.isArray)
  const given =
    typeof value === 'function'
      ? `await ${name}({ projectDir: ${writer.path(project.dir)} })`
      : `${value instanceof Promise ? 'await ' : ''}${name}`
  let list = isPlain ? name : `[${given}].flat(Infinity)`

  const preset = presets.find((one) => !one.isForeign && one.dir === dirname(source))
  const major = ownPath ? declaredMajor(resolver, dir) : preset && presetMajor(resolver, preset)
  const isOld =
    major === undefined
      ? isOlderThan(target.major, resolver.files, source)
      : major < 10 && target.major >= 10
  if (isOld) list = `${importCompat(request, writer, 'mendConfigs')}(${list})`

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
