import { basename, join } from 'node:path'
import {
  findBelow,
  ignorePatterns,
  isPathSpecifier,
  patternsFrom,
  type Adapter,
  type Change,
  type Field,
  Resolver,
} from '@configurator/core'
import { surveyBelow } from '@configurator/core/kit'
import { CLI } from '../our-names.ts'
import type { Installer } from '../pipeline/install/installer.ts'
import { Draft } from '../pipeline/plan/draft.ts'
import type { Route } from '../pipeline/plan/editors.ts'
import { packagesIn } from '../pipeline/plan/field.ts'
import { OurPackages } from '../pipeline/plan/our-packages.ts'
import type { Plan } from '../pipeline/plan/plan.ts'
import { adapterDependencies } from './adapters.ts'
import { moveDependencies } from './dependencies.ts'
import { planRoutes } from './editors.ts'
import { setFields } from './fields.ts'
import { isUnlinked, linkPreset } from './link.ts'
import { planMoves, type Moves } from './moves.ts'
import { presetFiles } from './preset-package.ts'
import { portableRange } from './ranges.ts'
import { cannotExtract } from './refuse.ts'
import { rewriteScripts } from './scripts.ts'
import { findSources, type Source } from './sources.ts'
import type { Target } from './target.ts'
import { Usage } from './usage.ts'

export interface ExtractPlan extends Plan {
  readonly target: Target
  readonly sources: readonly Source[]
  readonly moves: Moves
  /** The new files of the preset. */
  readonly created: ReadonlyMap<string, string>
  readonly routes: ReadonlyMap<Adapter, Route>
  /** For a preset that the project's install does not reach. */
  readonly ownInstall: Installer | undefined
}

export interface PlanRequest {
  readonly adapters: readonly Adapter[]
  readonly dir: string
  readonly target: Target
  readonly installs: boolean
}

/**
 * Plans the whole move. It writes nothing.
 * @throws `EXTRACT_REFUSED`, `ORIGIN_UNAVAILABLE`, and the errors of a config that does not load
 */
export async function planExtract(resolver: Resolver, request: PlanRequest): Promise<ExtractPlan> {
  const { adapters, dir, target, installs } = request
  // The project's own configs count as layers only under a field.
  const override = { manifest: join(dir, 'package.json'), field: [] }
  const hasField = resolver.projectOf(override.manifest) !== undefined
  const asked = hasField ? resolver : new Resolver({ override, onWarning: () => {} })
  await surveyBelow(resolver, adapters, dir, asked)
  const draft = new Draft(resolver.files, dir)
  const ourPackages = new OurPackages(draft)
  const usage = new Usage(resolver, dir)
  const sources: Source[] = []
  for (const adapter of adapters)
    sources.push(
      ...(await findSources({ resolver, dir, target, usage, notes: draft.notes }, adapter)),
    )
  if (sources.length === 0) {
    const fix =
      draft.notes.join('\n') ||
      'Run this where the configs are, or start from a preset with `configurator init`.'
    throw cannotExtract('This project has no config of its own that can move.', dir, fix)
  }
  const ignored = resolver.gitIgnoreOf(join(target.dir, 'config'), true)
  if (ignored && !target.isOutside) {
    const problem = `git ignores this by "${ignored.pattern}", so other checkouts would lack the configs.`
    throw cannotExtract(problem, target.dir, 'Name another directory.')
  }

  const moves = planMoves(resolver, dir, sources, usage)
  for (const { dir: from, extraction } of sources) {
    for (const [key, value] of extraction.keys) {
      if (value === undefined) Reflect.deleteProperty(draft.manifest(from), key)
      else draft.manifest(from)[key] = value
      draft.step(`move "${key}"${from === dir ? '' : ` of ${draft.shown(from)}`} into the preset`)
    }
  }
  const extractions = sources.map(({ adapter, extraction }) => [adapter.tool, extraction] as const)
  const vacated = new Map([...moves.gone].filter(([file]) => !moves.written.has(file)))
  for (const one of [dir, ...findBelow(resolver, dir, ['package.json'])])
    if (
      resolver.projectOf(join(one, 'package.json')) ===
      resolver.projectOf(join(dir, 'package.json'))
    )
      rewriteScripts(draft, one, extractions, vacated)
  const dependencies = moveDependencies({ draft, target, sources, moves, usage })

  const old: Field = resolver.projectOf(join(dir, 'package.json'))?.field ?? new Map()
  const parents = parentsIn(old, target, sources, dir)
  for (const name of packagesIn(parents))
    dependencies[name] = portableRange(draft, target, name, dir)
  const byPath = !installs || isUnlinked(draft, target)
  const fields = setFields({
    draft,
    target,
    sources,
    old: parents.length > 0 ? new Map() : old,
    byPath,
  })
  for (const member of fields.keys())
    if (member !== dir) carryIgnores(draft, member, sources, moves)

  const brought = adapterDependencies(resolver, ourPackages, sources)
  Object.assign(dependencies, brought)
  for (const [name, range] of Object.entries(dependencies))
    dependencies[name] = ourPackages.rangeFrom(target.dir, name, range)
  const settings = { extends: parents, adapters: Object.keys(brought) }
  const created = presetFiles({ draft, ourPackages, target, sources, dependencies, settings })
  const ownInstall = linkPreset(draft, target, [...fields.keys()])
  ourPackages.add(CLI)
  ourPackages.pinOrigin()
  const { routes, pointers } = planRoutes({ resolver, draft, ourPackages, sources, moves })
  // A config that is edited may also have to make way for a pointer.
  for (const change of draft.changes()) {
    const text = moves.written.get(change.file)
    if (change.action !== 'move' || text === undefined) continue
    moves.written.delete(change.file)
    draft.write(change.to, text)
  }
  draft.notes.push(...sources.flatMap(({ extraction }) => extraction.notes), ...moves.notes)
  const presets = packagesIn(draft.manifest().configurator)
  const finish = ['extract', target.dir, '--yes']
  return {
    draft,
    ourPackages,
    adapters,
    presets,
    pointers,
    finish,
    target,
    sources,
    moves,
    created,
    routes,
    ownInstall,
  }
}

/** The presets that the new one can extend: those that serve every tool, where it can depend on them. */
function parentsIn(old: Field, target: Target, sources: readonly Source[], dir: string): string[] {
  const list = old.size === 1 ? (old.get('default') ?? []) : []
  const canDepend = !target.isOutside && !list.some(isPathSpecifier)
  return canDepend && sources.every((one) => one.dir === dir) ? [...list] : []
}

/** A package with a field of its own is a project, where the root's anchored patterns mean other files. */
function carryIgnores(
  draft: Draft,
  member: string,
  sources: readonly Source[],
  moves: Moves,
): void {
  for (const { adapter, dir, extraction } of sources) {
    const isOwn = sources.some((one) => one.adapter === adapter && one.dir === member)
    if (dir !== draft.dir || isOwn || extraction.independent.includes(member)) continue
    for (const [file, text] of [...extraction.files].filter(([one]) => one.endsWith('ignore'))) {
      const known = ignorePatterns(text)
      const patterns = patternsFrom(member, { file, text, baseDir: dir }).filter(
        (one) => !known.includes(one),
      )
      const own = join(member, basename(file))
      if (patterns.length > 0)
        moves.written.set(own, `${patterns.join('\n')}\n${draft.files.text(own) ?? ''}`)
    }
  }
}

/** New files come first, so that a kill at any point loses no config. */
export function changesOf({ created, moves: { gone, written } }: ExtractPlan): Change[] {
  const removed = [...gone.keys()].filter((file) => !written.has(file))
  return [
    ...[...created, ...written].map(([file, text]): Change => ({ action: 'write', file, text })),
    ...removed.map((file): Change => ({ action: 'remove', file })),
  ]
}
