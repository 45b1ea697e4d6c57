import type { Adapter, Project, Resolver } from '@configurator/core'
import { planSync, type Sync } from '../../sync/plan.ts'

/** The generated files of a project, with a pointer for each tool in `pointers`. */
export function planGenerated(
  resolver: Resolver,
  adapters: readonly Adapter[],
  project: Project,
  pointers: ReadonlySet<string>,
): Promise<Sync> {
  const routed = adapters.map((adapter): Adapter => {
    const sync = adapter.sync?.bind(adapter)
    if (!sync || !pointers.has(adapter.tool)) return adapter
    return { ...adapter, sync: (request) => sync({ ...request, pointers: true }) }
  })
  return planSync(routed, [project], { resolver, pointers: false, unusedTools: false })
}
