import { basename, join } from 'node:path'
import {
  findBelow,
  isPointer,
  planPointer,
  type Change,
  type Problem,
  type SyncPlan,
  type SyncRequest,
} from '@configurator/core'
import { pointerText } from '@configurator/core/kit'
import { ADAPTER, FLAT_NAMES, LOCAL_NAMES, localName } from './file-names.ts'
import { findSources } from './sources.ts'

export { ADAPTER }

const POINTER = 'eslint.config.mjs'

export function sync(request: SyncRequest): SyncPlan {
  const { resolver, project } = request
  const { files } = resolver
  const pointers = request.pointers && findSources(resolver, project.dir) !== undefined
  const configsIn = (dir: string): string[] => files.find(dir, FLAT_NAMES)
  const plan = planPointer(
    { ...request, pointers },
    // A pointer would itself hide a config that ESLint ranks lower, so none is written beside one.
    { name: POINTER, adapter: ADAPTER, configsIn, outranks: () => true },
  )
  const own = configsIn(project.dir)
  const hasPointer = own.some((file) => isPointer(files, file, ADAPTER))
  if (!pointers && !hasPointer) return plan

  const nested = findBelow(resolver, project.dir, FLAT_NAMES)
    .flatMap((dir) => configsIn(dir).slice(0, 1))
    .filter((file) => resolver.projectOf(file) === project && !isPointer(files, file, ADAPTER))
    // One in a config/ directory is a preset's.
    .filter((file) => !/[\\/]config[\\/][^\\/]+$/.test(file))
  const members = (pointers ? findBelow(resolver, project.dir, LOCAL_NAMES) : [])
    .filter((dir) => configsIn(dir).length === 0)
    .map((dir): Change => ({
      action: 'write',
      file: join(dir, POINTER),
      text: pointerText(ADAPTER),
    }))
    .filter(({ file }) => resolver.projectOf(file) === project)
  return {
    changes: [...members, ...(own.length > 0 ? [] : plan.changes)],
    problems: [...plan.problems, ...nested.map(hides)],
  }
}

function hides(file: string): Problem {
  return {
    code: 'POINTER_HIDDEN',
    file,
    problem:
      'For the files beneath it, stock ESLint reads this config in place of the pointer, and so does not see the preset.',
    fix: `Rename it to ${localName(basename(file))}, and run \`configurator sync --pointers\`.`,
  }
}
