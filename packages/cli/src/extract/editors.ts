import { basename, dirname, join } from 'node:path'
import { isPointer, type Adapter, type Resolver } from '@configurator/core'
import { pointerText } from '@configurator/core/kit'
import type { Draft } from '../pipeline/plan/draft.ts'
import { pointersAmong, setUpEditors, type Route } from '../pipeline/plan/editors.ts'
import type { OurPackages } from '../pipeline/plan/our-packages.ts'
import type { Moves } from './moves.ts'
import type { Source } from './sources.ts'

export interface RouteRequest {
  readonly resolver: Resolver
  readonly draft: Draft
  readonly ourPackages: OurPackages
  readonly sources: readonly Source[]
  readonly moves: Moves
}

/** Leads the project's scripts and editors to the preset, for each tool whose config has left. */
export function planRoutes(request: RouteRequest): {
  routes: Map<Adapter, Route>
  pointers: Set<string>
} {
  const { resolver, draft, ourPackages, sources, moves } = request
  const notes = draft.notes.length
  const adapters = [...new Set(sources.map(({ adapter }) => adapter))]
  const routes = setUpEditors(
    adapters.map((adapter) => asAfterwards(adapter, request)),
    { resolver, draft, ourPackages, wantsPointers: false, replaced: [] },
  )
  // Drop the note that an old tool cannot read a preset: here it gets a config that extends the
  // preset's.
  draft.notes.push(
    ...draft.notes.splice(notes).filter((note) => !note.includes('cannot read a preset')),
  )
  const pointers = pointersAmong(routes)

  for (const { adapter, dir, extraction } of sources) {
    const { tool, title, editorSetup } = adapter
    if (!editorSetup) continue
    if (extraction.isLegacy) {
      draft.notes.push(
        `${title} ${extraction.versionOf(tool)} cannot read the field, so for scripts and editors ${dir === draft.dir ? 'the project' : draft.shown(dir)} keeps its plugins, its ignores and a config that extends the preset's.`,
      )
      continue
    }
    const hasDropIn = [...routes].some(([one, route]) => one.tool === tool && route === 'drop-in')
    if (hasDropIn) continue
    for (const { file } of extraction.changes.filter((one) => dirname(one.file) === dir)) {
      const local = editorSetup.localName?.(basename(file))
      const text = moves.written.get(file)
      if (local === undefined || text === undefined) continue
      moves.written.delete(file)
      moves.written.set(join(dir, local), text)
    }
    const pointer = join(dir, `${tool}.config.mjs`)
    if (pointers.has(tool) && dir === draft.dir) continue
    ourPackages.add(editorSetup.adapter)
    if (!isPointer(draft.files, pointer, editorSetup.adapter))
      moves.written.set(pointer, pointerText(editorSetup.adapter))
  }
  return { routes, pointers }
}

/** A config that moves into the preset is in no pointer's way. */
function asAfterwards(adapter: Adapter, { sources }: RouteRequest): Adapter {
  const isMoved = (dir: string): boolean =>
    sources.some((one) => one.adapter === adapter && one.dir === dir)
  return {
    ...adapter,
    ownConfigs: (resolver, dir) =>
      isMoved(dir) ? [] : (adapter.ownConfigs?.(resolver, dir) ?? []),
  }
}
