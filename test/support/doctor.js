import { relative } from 'node:path'
import { Resolver } from '../../packages/core/dist/index.js'
import { loadAdapters } from '../../packages/cli/src/adapters.ts'
import { examine } from '../../packages/cli/src/doctor/examine.ts'
import { projectsAround } from '../../packages/cli/src/projects.ts'
import { applySync, planSync } from '../../packages/cli/src/sync/plan.ts'

/** The problems that `doctor` finds, in this process. `found` has each as `CODE file:line`. */
export async function doctor(dir) {
  const { problems } = await examine(await loadAdapters(), dir)
  const found = problems.map(
    ({ code, file, line }) =>
      `${code} ${relative(dir, file).replaceAll('\\', '/')}${line ? `:${line}` : ''}`,
  )
  return { found, problems, fix: problems[0]?.fix }
}

export const found = async (dir) => (await doctor(dir)).found

/** What `sync` does, in this process. */
export async function sync(dir, { pointers = false } = {}) {
  const resolver = new Resolver({ onWarning() {} })
  const request = { resolver, pointers, unusedTools: !pointers }
  const adapters = await loadAdapters()
  await applySync(await planSync(adapters, await projectsAround(resolver, adapters, dir), request))
}
