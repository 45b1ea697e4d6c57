import { basename, dirname, isAbsolute, join } from 'node:path'
import type { SyncPlan, SyncRequest } from '../../adapter/adapter.ts'
import type { Change } from '../../files/changes.ts'
import { posixRelative } from '../../files/paths.ts'
import { findPackage, packageOf } from '../../packages/packages.ts'
import { specifierFor } from '../extract/move-module.ts'
import { authorshipOf, withHeader } from '../generated/header.ts'
import { planGeneratedFile, refuseEdited } from '../generated/plan.ts'
import { planPointer, pointerText } from '../pointer.ts'
import { extending, hasBase } from './base/own-configs.ts'
import { localName, ownConfigs } from './config-files.ts'
import type { Setup, ToolDefinition } from './definition.ts'
import { setupsOf } from './setup.ts'

/** Plans a generated file or a pointer for each directory at which the configuration changes. */
export async function sync(definition: ToolDefinition, request: SyncRequest): Promise<SyncPlan> {
  const { resolver, project } = request
  const { generatedName, pointer } = definition
  const setups = await setupsOf(definition, resolver, project)
  const plans: SyncPlan[] = []
  for (const setup of setups) {
    if (generatedName !== undefined)
      plans.push({ changes: await planGenerated(definition, setup, generatedName), problems: [] })
    else if (pointer) plans.push(planPointerIn(definition, request, setup.dir, pointer))
  }
  const changes = plans.flatMap((plan) => plan.changes)
  if (generatedName !== undefined && setups.length === 0 && !definition.base)
    changes.push(...planRetirement(request, join(project.dir, generatedName)))
  return { changes, problems: plans.flatMap((plan) => plan.problems) }
}

async function planGenerated(
  definition: ToolDefinition,
  setup: Setup,
  name: string,
): Promise<Change[]> {
  const { resolver, dir } = setup
  const { base, configNames } = definition
  const file = join(dir, name)
  const local = join(dir, (base && configNames[0]) ?? localName(name))
  const module = (one: string): string => portablePath(setup, file, one)
  const { config, copies = [] } = hasBase(definition)
    ? definition.base.generate(setup, {
        dir: dirname(file),
        module,
        extending: await extending(definition, setup),
      })
    : {
        config:
          definition.relocate?.(setup.config, { module, path: (path) => path }) ?? setup.config,
      }
  const text = withHeader('//', basename(local), `${JSON.stringify(config, null, 2)}\n`, copies)
  // Under another of the tool's names, the project's config would clash with the generated file.
  const moves = ownConfigs(definition, resolver.files, dir)
    .filter((own) => own !== file && configNames.includes(basename(own)))
    .map((own): Change => {
      const to = join(dir, localName(basename(own)))
      return { action: 'move', file: own, to, text: resolver.files.text(own) ?? '' }
    })
  const generated = { text, copies, copyDir: dirname(file) }
  return [...moves, ...planGeneratedFile(resolver, { file, local }, generated)]
}

/** Once no preset configures the tool, the project's own settings get their name back. */
function planRetirement({ resolver }: SyncRequest, file: string): Change[] {
  const { files } = resolver
  const local = join(dirname(file), localName(basename(file)))
  refuseEdited(resolver, { file, local })
  if (authorshipOf(files.text(file)) !== 'generated') return []
  const text = files.text(local)
  if (text === undefined) return [{ action: 'remove', file }]
  return [
    { action: 'write', file, text },
    { action: 'remove', file: local },
  ]
}

/** How `from` names a module in every checkout: through the project's link to its package, if there is one. */
export function portablePath(
  { resolver: { files }, project }: Setup,
  from: string,
  module: string,
): string {
  if (!isAbsolute(module)) return module
  const { dir, manifest: { name = '' } = {} } = packageOf(files, join(module, 'package.json')) ?? {}
  const link = join(project.dir, 'node_modules', name)
  const isLinked =
    dir !== undefined && files.kind(link) && findPackage(files, name, project.dir)?.dir === dir
  return specifierFor(from, isLinked ? join(link, posixRelative(dir, module)) : module)
}

/** The project's config would hide the pointer, so it takes its local name. */
function planPointerIn(
  definition: ToolDefinition,
  request: SyncRequest,
  dir: string,
  pointer: NonNullable<ToolDefinition['pointer']>,
): SyncPlan {
  const { files } = request.resolver
  const { configNames } = definition
  const own = ownConfigs(definition, files, dir)
  const moves = own.flatMap((file): Change[] => {
    const to = join(dir, localName(basename(file)))
    const moves = request.pointers && configNames.includes(basename(file)) && !files.kind(to)
    return moves ? [{ action: 'move', file, to, text: files.text(file) ?? '' }] : []
  })
  const stays = (file: string): boolean => !moves.some((move) => move.file === file)
  const { changes, problems } = planPointer(
    { ...request, project: { ...request.project, dir } },
    {
      ...pointer,
      configsIn: () =>
        [
          ...own.filter((file) => basename(file) === 'package.json'),
          ...files.find(dir, configNames),
        ].filter(stays),
      outranks: () => true,
    },
  )
  const file = join(dir, pointer.name)
  const rewrite: Change[] = stays(file)
    ? []
    : [{ action: 'write', file, text: pointerText(pointer.adapter) }]
  return { changes: [...moves, ...changes, ...rewrite], problems }
}
