import { join } from 'node:path'
import {
  ConfiguratorError,
  isConfiguratorError,
  isInside,
  Resolver,
  type Adapter,
  type Change,
  type Problem,
  type Project,
} from '@configurator/core'
import { surveyBelow } from '@configurator/core/kit'
import { examineProject } from '../../doctor/project.ts'
import { printWarning } from '../../output.ts'
import { adaptersAround, serving } from '../../preset-adapters.ts'
import type { Transaction } from '../apply/transaction.ts'
import { planGenerated } from '../plan/generated-files.ts'
import type { Plan } from '../plan/plan.ts'
import type { Comparison } from './compare.ts'

export interface LoadedProject {
  readonly resolver: Resolver
  readonly project: Project
  /** With those that the new presets bring. */
  readonly adapters: readonly Adapter[]
  /** To the generated files, and to those that opt in to one. */
  readonly changes: readonly Change[]
  /** What `doctor` would still say. */
  readonly problems: readonly Problem[]
  /** None where the result could not be tried. */
  readonly comparison?: Comparison | undefined
}

/**
 * With the field set and the preset installed: refreshes the generated files, and loads everything.
 * @throws whatever keeps a preset from loading. Faults of the project's own are only problems.
 */
export async function syncAndLoad(
  transaction: Transaction,
  { draft: { dir, notes }, pointers, optsIn }: Plan,
): Promise<LoadedProject> {
  const adapters = await adaptersAround(dir)
  const warnings = new Set<string>()
  const view = async (): Promise<{ resolver: Resolver; project: Project }> => {
    const resolver = new Resolver({ onWarning: (message) => warnings.add(message) })
    const project = resolver.projectOf(join(dir, 'package.json'))
    await surveyBelow(resolver, adapters, dir)
    if (project) return { resolver, project }
    const fix = 'Run the command again.'
    throw new ConfiguratorError('FILE_CHANGED', 'The field has gone from this package.', {
      file: dir,
      fix,
    })
  }

  let before = await view()
  const changes: Change[] = []
  for (const adapter of optsIn ? serving(before.resolver, adapters, before.project) : []) {
    const step = await adapter.optIn?.(before.resolver, before.project)
    notes.push(...(step?.notes ?? []))
    if (!step?.changes.length) continue
    transaction.apply(step.changes, before.resolver.files)
    changes.push(...step.changes)
    before = await view()
  }
  const plan = await planGenerated(before.resolver, adapters, before.project, pointers)
  transaction.apply(plan.changes, before.resolver.files)
  const { resolver, project } = await view()
  const problems = await examineProject({ resolver, adapters, project })

  const presets = adapters.flatMap(
    ({ tool }) => resolver.layersOf(project.manifest, tool)?.presets ?? [],
  )
  const homes = presets.map((preset) => (isInside(preset.root, dir) ? preset.dir : preset.root))
  for (const problem of [...plan.failures, ...problems].filter(isConfiguratorError))
    if (homes.some((home) => isInside(home, problem.file ?? dir))) throw problem

  await plan.afterwards()
  for (const message of warnings) printWarning(message)
  return { resolver, project, adapters, changes: [...changes, ...plan.changes], problems }
}
