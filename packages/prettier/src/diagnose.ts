import { join } from 'node:path'
import {
  diagnoseRoute,
  findBelow,
  runChecks,
  type DiagnoseRequest,
  type Diagnosis,
  type Problem,
  type Reference,
} from '@configurator/core'
import type { ConfigLayer } from './config/layer.ts'
import { configLayers } from './config/layers.ts'
import type { Options } from './config/load.ts'
import { resolvePlugin, type ResolvedPlugin } from './config/plugins.ts'
import { readConfig } from './config/read.ts'
import { ADAPTER, CONFIG_NAMES, configsIn, ownConfigs } from './config/search.ts'
import { mergeSettings } from './config/settings.ts'
import { loadPrettier, PRETTIER } from './load-prettier.ts'
import { sync } from './sync.ts'
import { validate } from './validate.ts'

interface Subject extends DiagnoseRequest {
  readonly references: Reference[]
}

const PROJECT_CHECKS = [presetIsReached, configsLoad]
const PRESET_CHECKS = [configsLoad]

export async function diagnose(request: DiagnoseRequest): Promise<Diagnosis> {
  const { resolver, project, preset } = request
  if (!resolver.layersOf(project.manifest, 'prettier')?.presets.length) return { problems: [] }
  const references: Reference[] = []
  const checks = preset ? PRESET_CHECKS : PROJECT_CHECKS
  return { problems: await runChecks(checks, { ...request, references }), references }
}

async function presetIsReached(subject: Subject): Promise<Problem[]> {
  const { resolver, project } = subject
  const presets = resolver.layersOf(project.manifest, 'prettier')?.presets ?? []
  const configures = ({ dir }: { dir: string }): boolean =>
    resolver.files.find(dir, [...CONFIG_NAMES, '.prettierignore']).length > 0
  const hasLayer = async (): Promise<boolean> =>
    (await configLayers(resolver, project.manifest, undefined)).some(({ preset }) => preset)
  if (!presets.some(configures) && !(await hasLayer())) return []
  return diagnoseRoute(subject, {
    name: 'prettier',
    title: 'Prettier',
    supports: PRETTIER.supports,
    supported: PRETTIER.supported,
    range: '3',
    adapter: ADAPTER,
    configsIn: (dir) => configsIn(resolver, dir),
    ownConfigs: (dir) => ownConfigs(resolver, dir),
    whenMissing: 'an editor formats with its own bundled Prettier, which does not see the preset',
    sync,
  })
}

function configsLoad(subject: Subject): Promise<Problem[]> {
  const { resolver, project, preset } = subject
  const below = preset ? [] : findBelow(resolver, project.dir, CONFIG_NAMES)
  const checks = [project.dir, ...below].map((dir) => async (): Promise<Problem[]> => {
    const file = join(dir, 'package.json')
    if (resolver.projectOf(file) !== project) return []
    for (const layer of await configLayers(resolver, file, undefined))
      await loadLayer(subject, layer)
    return []
  })
  return runChecks(checks, subject)
}

/** Every override is tried, whether or not a file matches it yet. */
async function loadLayer(subject: Subject, layer: ConfigLayer): Promise<void> {
  const { resolver, project, preset, references } = subject
  const { config, pluginFallbacks } = layer
  const { file, source } = config
  const isExamined = preset !== undefined && layer.preset?.dir === preset.dir
  if (isExamined && source !== file) {
    const specifier = String(await readConfig(resolver.files, file))
    references.push({ namedBy: file, specifier, file: source })
  }

  const pluginsOf = (options: Options): ResolvedPlugin[] =>
    ((options.plugins ?? []) as (string | object)[]).map((entry) => {
      const plugin = resolvePlugin(resolver, entry, config, pluginFallbacks)
      const { name, value } = plugin
      if (isExamined && typeof name === 'string' && typeof value === 'string')
        references.push({ namedBy: source, specifier: name, file: value })
      return plugin
    })
  const { stock } = await loadPrettier(resolver, project.dir)
  for (const { options } of [config, ...config.overrides]) {
    const settings = mergeSettings(
      Object.entries(options).map(([key, value]) => [key, { value, source }]),
    )
    const plugins = pluginsOf({ ...config.options, ...options })
    await validate(resolver, stock, { options, settings, plugins, layers: [layer] })
  }
}
