import { basename, isAbsolute, join } from 'node:path'
import type { Ejection, EjectRequest } from '../../adapter/ejection.ts'
import type { Change } from '../../files/changes.ts'
import { ignorePatterns } from '../../ignore/ignore-rules.ts'
import { importFresh } from '../../packages/modules.ts'
import { accessPath, ModuleWriter } from '../eject/module-writer.ts'
import { isScript } from '../extract/module-syntax.ts'
import { authorshipOf } from '../generated/header.ts'
import { refuseEdited } from '../generated/plan.ts'
import { plainData } from '../plain-data.ts'
import { isPointer } from '../pointer.ts'
import { ejectBase } from './base/eject.ts'
import { hasBase } from './base/own-configs.ts'
import { localName, ownConfigs } from './config-files.ts'
import type { Setup, ToolDefinition } from './definition.ts'
import { setupIn, setupsOf, toolFor } from './setup.ts'

/**
 * One native config for each directory at which the configuration changes.
 * @throws `EJECT_UNSUPPORTED`, `GENERATED_FILE_EDITED`, and what `setupIn` throws
 */
export async function eject(definition: ToolDefinition, request: EjectRequest): Promise<Ejection> {
  const { resolver, project, belongings } = request
  const { tool: key, command = key, ignoreName, manifestKey = '' } = definition
  const setups = await setupsOf(definition, resolver, project)
  const top = await setupIn(definition, resolver, project.dir)
  if (!top || (definition.base && setups.length === 0)) return { changes: [] }
  const { name } = definition.package
  const tool = toolFor(definition, resolver, project.dir)
  if (tool && !belongings.isDeclared(name, tool.version))
    belongings.dependOnTool(name, tool.version)

  if (hasBase(definition)) return ejectBase(definition, request, top)

  const changes: Change[] = []
  for (const setup of setups) changes.push(...(await ejectSetup(definition, request, setup)))
  if (ignoreName !== undefined && setups.length > 0 && top.ignores.length > 0) {
    const file = join(project.dir, ignoreName)
    const own = resolver.files.text(file) ?? ''
    const inherited = top.ignores.slice(0, top.ignores.length - ignorePatterns(own).length)
    if (inherited.length > 0)
      changes.push({ action: 'write', file, text: `${inherited.join('\n')}\n${own}` })
  }
  const movedKeys = setups
    .flatMap(({ dir }) => ownConfigs(definition, resolver.files, dir).slice(0, 1))
    .flatMap((manifest) =>
      basename(manifest) === 'package.json' ? { manifest, key: manifestKey } : [],
    )
  const checkCommand = (paths: readonly string[], fix: boolean): string =>
    definition.stockCommand?.(paths, fix) ??
    [command, ...(paths.length > 0 ? paths : ['.']), ...(fix ? ['--fix'] : [])].join(' ')
  return { changes, movedKeys, checkCommand }
}

async function ejectSetup(
  definition: ToolDefinition,
  request: EjectRequest,
  setup: Setup,
): Promise<Change[]> {
  const { resolver, belongings } = request
  const { files } = resolver
  const { configNames, generatedName, pointer } = definition
  const { dir, layers, config } = setup
  const file = join(dir, generatedName ?? pointer?.name ?? configNames[0] ?? '')
  refuseEdited(resolver, { file, local: localName(file) })

  const writer = new ModuleWriter(files, belongings, dir)
  const namedBy = (module: string): string =>
    layers.findLast((layer) =>
      JSON.stringify(plainData(layer.config)).includes(JSON.stringify(module)),
    )?.file ?? file
  const module = (one: string): string => {
    const taken = isAbsolute(one) ? belongings.take(one, namedBy(one)) : one
    return writer.relative(taken)
  }
  const portable = definition.relocate?.(config, { module, path: (path) => path }) ?? config

  // Code cannot be spelt out, so it is imported from the config that holds it.
  const [own] = ownConfigs(definition, files, dir)
  let kept: string | undefined
  const scripts = new Map<string, unknown>()
  for (const { file: source } of layers.filter((layer) => isScript(layer.file)))
    scripts.set(source, (await importFresh(files, source)).default)
  const refer = (value: object, must: boolean): string | undefined => {
    if (!must && !Object.values(value).some((one) => typeof one === 'function')) return undefined
    for (const [source, root] of scripts) {
      const path = accessPath(root, value)
      if (path === undefined) continue
      const taken = belongings.take(source, source)
      if (source === own) kept = join(dir, localName(basename(own).replace('.local', '')))
      return writer.import(source === own && kept ? kept : taken, 'shared config') + path
    }
    return undefined
  }
  const code = writer.print(
    portable,
    layers.at(-1)?.file ?? file,
    isScript(file) ? refer : () => undefined,
  )
  const text = isScript(file) ? writer.text(code) : `${JSON.stringify(portable, null, 2)}\n`

  const isOurs = (one: string): boolean =>
    one === own ||
    authorshipOf(files.text(one)) === 'generated' ||
    isPointer(files, one, pointer?.adapter ?? '\0')
  const replaced = files.find(dir, [...configNames, ...configNames.map(localName)]).filter(isOurs)
  return [
    ...replaced.flatMap((one): Change[] => {
      if (one !== own || kept === undefined)
        return one === file ? [] : [{ action: 'remove', file: one }]
      return one === kept
        ? []
        : [{ action: 'move', file: one, to: kept, text: files.text(one) ?? '' }]
    }),
    { action: 'write', file, text },
  ]
}
