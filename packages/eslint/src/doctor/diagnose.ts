import {
  diagnoseRoute,
  runChecks,
  type DiagnoseRequest,
  type Diagnosis,
  type Problem,
  type Reference,
} from '@configurator/core'
import { FLAT_NAMES } from '../file-names.ts'
import { findPresetConfig, findSources, ownConfigs } from '../sources.ts'
import { ADAPTER, sync } from '../sync.ts'
import { declaredMajor, ESLINT } from '../tool.ts'
import { rulesAgreeWithFormatter } from './formatter-conflicts.ts'
import { loadPresetModules } from './preset-modules.ts'
import { samplesOf } from './samples.ts'

interface Subject extends DiagnoseRequest {
  readonly references: Reference[]
}

const PROJECT_CHECKS = [presetIsReached, configsLoad, rulesAgreeWithFormatter]
const PRESET_CHECKS = [modulesLoad, configsLoad, rulesAgreeWithFormatter]

export async function diagnose(request: DiagnoseRequest): Promise<Diagnosis> {
  const { resolver, project, preset } = request
  if (!findSources(resolver, project.dir)) return { problems: [] }
  const references: Reference[] = []
  const checks = preset ? PRESET_CHECKS : PROJECT_CHECKS
  return { problems: await runChecks(checks, { ...request, references }), references }
}

async function presetIsReached(subject: Subject): Promise<Problem[]> {
  const { resolver, project } = subject
  const { files } = resolver
  const sources = findSources(resolver, project.dir)
  // Stock ESLint reads a flat config by itself, and up to version 8 an eslintrc.
  const isNative = sources?.flat !== undefined || declaredMajor(resolver, project.dir) < 9
  if (isNative && !sources?.presets.some((preset) => findPresetConfig(files, preset))) return []
  return diagnoseRoute(subject, {
    name: 'eslint',
    title: 'ESLint',
    supports: ESLINT.supports,
    supported: ESLINT.supported,
    range: '10',
    adapter: ADAPTER,
    configsIn: (dir) => files.find(dir, FLAT_NAMES),
    ownConfigs: (dir) => ownConfigs(resolver, dir),
    whenMissing: 'an editor does not lint',
    sync,
  })
}

async function modulesLoad({ resolver, project, preset, references }: Subject): Promise<Problem[]> {
  const sources = findSources(resolver, project.dir)
  if (sources && preset) await loadPresetModules(resolver, sources, preset, references)
  return []
}

async function configsLoad(subject: Subject): Promise<Problem[]> {
  return (await samplesOf(subject)).problems
}
