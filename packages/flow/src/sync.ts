import { dirname } from 'node:path'
import { findPackage, type Resolver, type SyncPlan, type SyncRequest } from '@configurator/core'
import { findBinary, stopServer } from './binary.ts'
import { CONFIG, LOCAL_CONFIG, nestedRoots } from './find-root.ts'
import { FLOW_BIN } from './flow-bin.ts'
import { planFlowconfig, type Plan } from './generate.ts'

/** Plans the .flowconfig of the project, and of each Flow root of its own within it. */
export function sync({ resolver, project, unusedTools }: SyncRequest): SyncPlan {
  const isUsed =
    resolver.files.find(project.dir, [CONFIG, LOCAL_CONFIG]).length > 0 ||
    // A copy that only the adapter sees, as when the CLI runs from elsewhere, is no sign of use.
    (findPackage(resolver.files, FLOW_BIN.name, project.dir) !== undefined &&
      findBinary(resolver, project.dir) !== undefined)
  const nested = nestedRoots(resolver, project)

  const plans = new Map<string, Plan>()
  for (const dir of [...(isUsed || unusedTools ? [project.dir] : []), ...nested]) {
    const plan = planFlowconfig(resolver, dir)
    const isForDir = plan !== undefined && dirname(plan.file) === dir
    if (isForDir && plan.changes.length > 0) plans.set(plan.file, plan)
  }
  return {
    changes: [...plans.values()].flatMap(({ changes }) => changes),
    problems: [],
    async afterwards() {
      for (const plan of plans.values()) await stopRootServer(resolver, plan)
    },
  }
}

/** The server of plain `flow` would go on answering from the old file. */
export async function stopRootServer(resolver: Resolver, { file }: Plan): Promise<void> {
  const binary = findBinary(resolver, dirname(file))
  if (binary !== undefined) await stopServer(binary, dirname(file), CONFIG)
}
