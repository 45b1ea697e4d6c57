import {
  applyChanges,
  isConfiguratorError,
  type Adapter,
  type Change,
  type Files,
  type Problem,
  type Project,
  type SyncPlan,
  type SyncRequest,
} from '@configurator/core'
import { formatText } from '../format-text.ts'
import { serving } from '../preset-adapters.ts'

export interface Sync extends Required<SyncPlan> {
  /** Why some files could not be planned at all. */
  readonly failures: readonly Problem[]
}

/** The generated files of every tool in these projects. One tool's trouble does not stop the rest. */
export async function planSync(
  adapters: readonly Adapter[],
  projects: readonly Project[],
  request: Omit<SyncRequest, 'project'>,
): Promise<Sync> {
  const { resolver } = request
  // A broken field or a missing preset stops everything, and is told once.
  for (const { manifest } of projects)
    for (const { tool } of adapters) resolver.layersOf(manifest, tool)

  const plans: SyncPlan[] = []
  const failures: Problem[] = []
  for (const project of projects) {
    for (const adapter of serving(resolver, adapters, project)) {
      try {
        if (adapter.sync) plans.push(await adapter.sync({ ...request, project }))
      } catch (error) {
        if (!isConfiguratorError(error)) throw error
        failures.push(error)
      }
    }
  }

  const changes: Change[] = []
  for (const change of plans.flatMap((plan) => plan.changes))
    changes.push(await inProjectStyle(change))
  return {
    changes,
    problems: plans.flatMap((plan) => plan.problems),
    failures,
    async afterwards() {
      for (const plan of plans) await plan.afterwards?.()
    },
  }

  async function inProjectStyle(change: Change): Promise<Change> {
    if (change.action !== 'write') return change
    return { ...change, text: await formatText(resolver, adapters, change.file, change.text) }
  }
}

export async function applySync({ changes, afterwards }: Sync, files: Files): Promise<void> {
  applyChanges(changes, files)
  await afterwards()
}
