import { basename, join, relative } from 'node:path'
import {
  codeOf,
  isConfiguratorError,
  isInside,
  readManifest,
  type Adapter,
  type Resolver,
} from '@configurator/core'
import type { ExtractResult } from '@configurator/core/kit'
import { membersOf } from '../pipeline/install/installer.ts'
import { commandOf, serves } from '../preset-adapters.ts'
import { callsOf } from './scripts.ts'
import type { Target } from './target.ts'
import type { Usage } from './usage.ts'

/** One tool's configuration in one directory, on its way into the preset. */
export interface Source {
  readonly adapter: Adapter
  readonly dir: string
  /** The subdirectory of the package whose config/ takes it. Empty for the package's own. */
  readonly variant: string
  readonly extraction: ExtractResult
}

export interface SourceRequest {
  readonly resolver: Resolver
  readonly dir: string
  readonly target: Target
  readonly usage: Usage
  /** Takes a sentence on each config that has to stay. */
  readonly notes: string[]
}

/**
 * What moves for one tool: the project's config, and those of the members of its workspace that
 * build on one of its packages. Members that agree share a config/.
 * @throws the errors of a config that does not load
 */
export async function findSources(request: SourceRequest, adapter: Adapter): Promise<Source[]> {
  const { resolver, dir, target, usage, notes } = request
  const { files } = resolver
  const members = membersOf(resolver, dir)
  const projectAt = (one: string): unknown => resolver.projectOf(join(one, 'package.json'))

  async function plan(from: string, variant: string, others: Source[]): Promise<Source | string[]> {
    if (!serves(resolver, adapter, join(from, 'package.json'))) return []
    const tops = target.isNew ? ['config', 'bin.js', 'bin.mjs'] : ['config']
    const added = [...tops, ...others.flatMap((one) => one.variant || [])]
    const calls = callsOf(readManifest(files, from), commandOf(adapter))
    const isCalledBelow = members.some(
      (member) =>
        from === dir &&
        !others.some((one) => one.dir === member) &&
        callsOf(readManifest(files, member), commandOf(adapter)).length > 0,
    )
    const isModule = readManifest(files, dir)?.type === 'module'
    try {
      const extraction = await adapter.extract?.({
        resolver,
        dir: from,
        packageDir: target.dir,
        configDir: join(target.dir, variant, 'config'),
        calls: isCalledBelow ? [...calls, { args: [], script: '' }] : calls,
        hasPreset: Boolean(
          resolver.layersOf(join(from, 'package.json'), adapter.tool)?.presets.length,
        ),
        added: [...new Set(added)]
          .filter((name) => name !== (isModule ? 'bin.mjs' : 'bin.js'))
          .map((name) => join(target.dir, name))
          .filter((path) => isInside(from, path)),
        skipped: others.map((one) => one.dir),
        isImported: (file, except) => usage.importersOf(file).some((one) => !except.includes(one)),
      })
      return extraction ? { adapter, dir: from, variant, extraction } : []
    } catch (error) {
      if (!isConfiguratorError(error) || codeOf(error) !== 'CONFIG_NOT_MOVABLE') throw error
      const place = relative(dir, error.file ?? from)
      return [`${adapter.title}'s config stays in the project. ${place}: ${error.problem}`]
    }
  }
  const buildsOnMember = ({ extraction: { modules, packages } }: Source): boolean =>
    [...modules.keys()].some((file) => isInside(target.dir, file)) ||
    members.some((member) => packages.has(readManifest(files, member)?.name ?? ''))

  const groups = new Map<string, Source[]>()
  for (const member of members) {
    const hasOwn = adapter.ownConfigs?.(resolver, member).length
    if (member === target.dir || !hasOwn || projectAt(member) !== projectAt(dir)) continue
    const source = await plan(member, '', [])
    if (Array.isArray(source)) notes.push(...source)
    else if (buildsOnMember(source)) {
      const contents = JSON.stringify([...source.extraction.files])
      groups.set(contents, [...(groups.get(contents) ?? []), source])
    }
  }

  const hasRoot = !Array.isArray(await plan(dir, '', [...groups.values()].flat()))
  const sources: Source[] = []
  for (const [index, group] of [...groups.values()].sort((a, b) => b.length - a.length).entries()) {
    let variant = index === 0 && !hasRoot ? '' : basename(group[0]?.dir ?? '')
    const isTaken = (): boolean =>
      variant === 'config' ||
      files.kind(join(target.dir, variant)) !== undefined ||
      sources.some((one) => one.variant === variant)
    while (variant !== '' && isTaken()) variant += '-preset'
    for (const member of group) {
      const source = variant === '' ? member : await plan(member.dir, variant, [])
      if (!Array.isArray(source)) sources.push(source)
    }
  }
  const own = await plan(dir, '', sources)
  if (Array.isArray(own)) notes.push(...own)
  return Array.isArray(own) ? sources : [own, ...sources]
}
