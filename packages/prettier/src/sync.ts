import { basename, dirname, join } from 'node:path'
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
import { ADAPTER, CONFIG_NAMES, configIn, configsIn, LOCAL_NAMES } from './config/search.ts'

const POINTER = 'prettier.config.mjs'

/** Plans the project's pointer, and names the configs that stock Prettier would take instead. */
export function sync(request: SyncRequest): SyncPlan {
  const { resolver, project } = request
  const plan = planPointer(request, {
    name: POINTER,
    adapter: ADAPTER,
    configsIn: (dir) => configsIn(resolver, dir),
    outranks: (file) => CONFIG_NAMES.indexOf(basename(file)) < CONFIG_NAMES.indexOf(POINTER),
  })
  const points = (file: string): boolean => isPointer(resolver.files, file, ADAPTER)
  if (!request.pointers && !configsIn(resolver, project.dir).some(points)) return plan

  const nested = findBelow(resolver, project.dir, CONFIG_NAMES).flatMap((dir): Problem[] => {
    const layers = resolver.layersOf(join(dir, POINTER), 'prettier')
    if (layers?.project.dir !== project.dir || layers.presets.length === 0) return []
    const file = configIn(resolver, dir)
    // A preset that is kept in the project has a config too, which is not the project's.
    const isPreset =
      layers.presets.some((one) => one.dir === dir) ||
      (basename(dir) === 'config' &&
        dirname(dir) !== project.dir &&
        resolver.files.kind(join(dir, '../package.json')) === 'file')
    if (file === undefined || points(file) || isPreset) return []
    return [
      {
        code: 'POINTER_HIDDEN',
        file,
        problem:
          'For the files beneath it, stock Prettier reads this in place of the pointer, and so does not see the preset.',
        fix: `Move its settings into a ${POINTER} beside it, as \`export default configure(import.meta, { … })\` with \`configure\` from ${ADAPTER}.`,
      },
    ]
  })
  const members = (request.pointers ? findBelow(resolver, project.dir, LOCAL_NAMES) : [])
    .filter((dir) => configsIn(resolver, dir).length === 0)
    .map((dir): Change => ({
      action: 'write',
      file: join(dir, POINTER),
      text: pointerText(ADAPTER),
    }))
    .filter(({ file }) => resolver.projectOf(file) === project)
  return { changes: [...members, ...plan.changes], problems: [...plan.problems, ...nested] }
}
