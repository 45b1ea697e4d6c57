// The two commands that make the project's configs extend the base: `init` and `extract`.
import { dirname, join, relative } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import type { Adapter, Finding } from '../../../adapter/adapter.ts'
import type { ExtractRequest } from '../../../adapter/extraction.ts'
import type { Change } from '../../../files/changes.ts'
import { isConfiguratorError } from '../../../errors/errors.ts'
import { isInside } from '../../../files/paths.ts'
import { lazy } from '../../../lazy.ts'
import { declaredTool, releaseOf } from '../../../packages/find-tool.ts'
import { Extraction } from '../../extract/extraction.ts'
import { specifierFor } from '../../extract/move-module.ts'
import type { Config, Layer, Setup } from '../definition.ts'
import { checkConfigs } from './check.ts'
import {
  extendsBase,
  isOwn,
  namesBase,
  rootConfigs,
  withReferences,
  type BaseTool,
  type OwnConfig,
} from './own-configs.ts'

const RULES_SHOWN = 5

/** Those of the project and of its packages. A config elsewhere may be a fixture. */
async function candidates(definition: BaseTool, setup: Setup): Promise<OwnConfig[]> {
  const roots = await rootConfigs(definition, setup)
  return withReferences(
    roots.filter(({ file }) => setup.resolver.files.kind(join(dirname(file), 'package.json'))),
  )
}

/** The lowest layer of each that is the project's own. There, `extends` is seldom a list, which some tools cannot read. */
function lowestLayers(
  { base }: BaseTool,
  setup: Setup,
  configs: readonly OwnConfig[],
): Map<string, { layer: Layer; beneath: readonly Layer[] }> {
  const entries = configs
    .filter(({ config }) => base.hasSource(config))
    .flatMap(({ file, layers }) => {
      const index = layers.findIndex(
        (layer) => isInside(dirname(layer.file), file) && isOwn(setup, layer.file),
      )
      const layer = layers[index]
      return layer ? [[layer.file, { layer, beneath: layers.slice(0, index) }] as const] : []
    })
  return new Map(entries)
}

function edit(text: string, path: string[], value: unknown): string {
  const { applyEdits, modify } = lazy.jsonc()
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  '
  const formattingOptions = { insertSpaces: indent !== '\t', tabSize: indent.length }
  return applyEdits(
    text,
    modify(text, path, value, { formattingOptions, getInsertionIndex: () => 0 }),
  )
}

function withExtends(definition: BaseTool, { dir }: Setup, file: string, text: string): Change {
  const { generatedName = '', extendsKey = '' } = definition
  const old = [(lazy.jsonc().parse(text) as Config | undefined)?.[extendsKey] ?? []].flat()
  const base = specifierFor(file, join(dir, generatedName))
  const value = old.length > 0 ? [base, ...old] : base
  return {
    action: 'write',
    file,
    text: namesBase(definition, text) ? text : edit(text, [extendsKey], value),
  }
}

/** The pattern by which git would keep the base out of other checkouts, where its `extends` would fail. */
function ignoringPattern(
  { generatedName = '' }: BaseTool,
  { resolver, dir }: Setup,
): string | undefined {
  // The resolver counts every file in .configurator/ as ignored, so it is asked about the directory.
  return resolver.gitIgnoreOf(dirname(join(dir, generatedName)), true)?.pattern
}

/** Checks the project with the base and without it. */
export async function optIn(
  definition: BaseTool,
  setup: Setup,
): ReturnType<NonNullable<Adapter['optIn']>> {
  const configs = await candidates(definition, setup)
  const files = [...lowestLayers(definition, setup, configs).keys()]
  if (files.length === 0 || configs.some(extendsBase)) return { changes: [], notes: [] }

  const cost = await costOf(definition, setup, configs).catch((error: unknown) => {
    if (isConfiguratorError(error)) return error.problem.split('\n')[0]
    throw error
  })
  if (cost === undefined) {
    const changes = files.map((file) =>
      withExtends(definition, setup, file, setup.resolver.files.text(file) ?? ''),
    )
    return { changes, notes: [] }
  }
  const names = files.map((file) => relative(setup.dir, file)).join(', ')
  const advice = `To take them, extend ./${definition.generatedName} and run \`configurator sync\`.`
  return {
    changes: [],
    notes: [`${names}: left without the preset's settings, as ${cost}. ${advice}`],
  }
}

/** What speaks against the base, as a clause. */
async function costOf(
  definition: BaseTool,
  setup: Setup,
  configs: readonly OwnConfig[],
): Promise<string | undefined> {
  const { base, generatedName = '', package: tool } = definition
  const pattern = ignoringPattern(definition, setup)
  if (pattern !== undefined) return `git would ignore ${generatedName}, by the pattern "${pattern}"`
  const old = configs
    .flatMap(({ file }) => declaredTool(setup.resolver, dirname(file), tool.name) ?? [])
    .find(({ version }) => !tool.supports(releaseOf(version)))
  if (old) return `they need ${tool.name} ${tool.supported}, and the project has ${old.version}`

  const layer = {
    file: join(setup.dir, generatedName),
    config: {},
    preset: undefined,
    generatedFrom: setup,
  }
  const extended = configs.map((own) =>
    base.hasSource(own.config) ? { ...own, layers: [layer, ...own.layers] } : own,
  )
  const [before, after] = await Promise.all([
    checkConfigs(definition, setup, configs, false),
    checkConfigs(definition, setup, extended, false),
  ])
  const placeOf = ({ file, line, column, rule }: Finding): string =>
    [file, line, column, rule].join()
  const known = new Set(before.findings.map(placeOf))
  const added = after.findings.filter((one) => !known.has(placeOf(one)))
  if (added.length === 0) return after.skipped
  const rules = [...new Set(added.map(({ rule }) => rule))].slice(0, RULES_SHOWN).join(', ')
  return `they would add ${added.length} ${added.length === 1 ? 'error' : 'errors'} (${rules})`
}

function valueAt(config: Config, path: readonly string[]): unknown {
  return path.reduce<unknown>((value, key) => (value as Config | undefined)?.[key], config)
}

/** Moves the settings on which all of the project's configs agree. */
export async function extractShared(
  definition: BaseTool,
  setup: Setup,
  request: ExtractRequest,
): Promise<Extraction | undefined> {
  const lowest = [...lowestLayers(definition, setup, await candidates(definition, setup)).values()]
  const first = lowest[0]?.layer
  if (!first || ignoringPattern(definition, setup) !== undefined) return undefined
  // The base goes beneath what a file extends already, and would lose to it.
  const moved = definition.base
    .movable(first.config)
    .filter((path) =>
      lowest.every(
        ({ layer, beneath }) =>
          isDeepStrictEqual(valueAt(layer.config, path), valueAt(first.config, path)) &&
          beneath.every(({ config }) => valueAt(config, path) === undefined),
      ),
    )
  if (moved.length === 0) return undefined

  const textOf = ({ file }: Layer): string => request.resolver.files.text(file) ?? ''
  const without = (layer: Layer, paths: string[][]): string =>
    paths.reduce((text, path) => edit(text, path, undefined), textOf(layer))
  const othersIn = (config: Config, prefix: string[]): string[][] =>
    Object.keys(config).flatMap((key) => {
      const path = [...prefix, key]
      const within = moved.find((one) => isDeepStrictEqual(one.slice(0, path.length), path))
      return within
        ? within.length > path.length
          ? othersIn(config[key] as Config, path)
          : []
        : [path]
    })
  const extraction = new Extraction(request)
  const staying = othersIn(lazy.jsonc().parse(textOf(first)) as Config, [])
  extraction.files.set(extraction.target(definition.configNames[0] ?? ''), without(first, staying))
  for (const { layer } of lowest)
    extraction.changes.push(withExtends(definition, setup, layer.file, without(layer, moved)))
  return extraction
}
