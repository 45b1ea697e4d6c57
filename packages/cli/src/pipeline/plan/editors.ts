import { join } from 'node:path'
import {
  findPackage,
  isPointer,
  readManifest,
  type Adapter,
  type EditorSetup,
  type Resolver,
} from '@configurator/core'
import semver from 'semver'
import { membersOf } from '../install/installer.ts'
import type { Draft } from './draft.ts'
import { hasPreset } from './field.ts'
import { makeWayForPointer } from './local-configs.ts'
import type { OurPackages } from './our-packages.ts'
import { copiesOf, declareExisting, type Copy } from './tool-copies.ts'

/** How editors reach a tool's preset. `legacy`: they cannot, as the project has an old version. */
export type Route = 'drop-in' | 'pointer' | 'legacy'

export interface EditorRequest {
  readonly resolver: Resolver
  readonly draft: Draft
  readonly ourPackages: OurPackages
  readonly wantsPointers: boolean
  /** The packages whose job the preset takes over. */
  readonly replaced: readonly string[]
  /** The `dependencies` of the preset, where they are known before it is installed. */
  readonly brought?: Readonly<Record<string, string>> | undefined
}

/**
 * Declares what editors need, in the project and the members of its workspace, and gives the route
 * of each tool that has a preset. No tool changes its version.
 */
export function setUpEditors(
  adapters: readonly Adapter[],
  request: EditorRequest,
): Map<Adapter, Route> {
  const { resolver, draft, replaced } = request
  const members = membersOf(resolver, draft.dir).filter(
    (dir) => readManifest(draft.files, dir)?.configurator === undefined,
  )
  const routes = new Map<Adapter, Route>()
  for (const adapter of adapters) {
    const { tool, editorSetup } = adapter
    if (!editorSetup) continue
    const { name, dropIn } = editorSetup
    declareExisting(draft, members, editorSetup, replaced)
    if (hasPreset(draft.manifest().configurator, tool))
      routes.set(adapter, setUp(adapter, editorSetup, [draft.dir, ...members], request))

    // As `npm install ./*.tgz` leaves it. It does nothing under that name, and its bin would clash.
    if (draft.declared(dropIn) !== undefined) {
      draft.undeclare(dropIn)
      draft.obsoleteBins.push(name)
      draft.step(`remove ${dropIn}, which serves only under the name ${name}`)
    }
    const installed = findPackage(draft.files, name, draft.dir)?.manifest.name ?? dropIn
    if (installed !== dropIn && draft.declared(name)?.startsWith(`npm:${dropIn}@`))
      draft.reinstall(name)
  }
  return routes
}

/** The tools that are to have a pointer. */
export function pointersAmong(routes: ReadonlyMap<Adapter, Route>): Set<string> {
  return new Set([...routes].flatMap(([{ tool }, route]) => (route === 'pointer' ? tool : [])))
}

function setUp(
  adapter: Adapter,
  setup: EditorSetup,
  dirs: readonly string[],
  request: EditorRequest,
): Route {
  const { resolver, draft, ourPackages, wantsPointers, brought } = request
  const { files, dir } = draft
  const { name, range, pointerRange = range, dropIn, dropInVersion = range } = setup

  const wanted = brought?.[name] ?? ''
  const isOlder = semver.validRange(wanted) && !semver.intersects(wanted, dropInVersion)
  if (isOlder && semver.intersects(wanted, pointerRange) && draft.declared(name) === undefined)
    draft.declare(name, wanted)

  const copies = copiesOf(draft, dirs, setup)
  const stock = copies.filter(({ isDropIn }) => !isDropIn)
  if (!wantsPointers && copies.length > 0 && stock.length === 0) {
    // A standalone drop-in carries its adapter, which has to follow an upgrade of the preset.
    if (ourPackages.origin.kind === 'standalone' && ourPackages.hasDropIn(dropIn))
      for (const copy of copies) ourPackages.addDropIn(name, dropIn, range, copy.dir)
    return 'drop-in'
  }

  // A pointer at the root would also be found by a member's old copy, in place of its own config.
  const legacy = stock.find(({ versions }) => !semver.intersects(versions, pointerRange))
  if (legacy) {
    draft.notes.push(describeLegacy(adapter, legacy, pointerRange, draft))
    return 'legacy'
  }

  const hasPointer = (files.list(dir) ?? []).some(
    (entry) =>
      entry.startsWith(`${name}.config.`) && isPointer(files, join(dir, entry), setup.adapter),
  )
  // A catalog says for the whole workspace what the name means.
  const isReplaceable = ({ spec, versions }: Copy): boolean =>
    semver.validRange(spec) !== null && semver.intersects(versions, dropInVersion)
  if (
    !wantsPointers &&
    !hasPointer &&
    ourPackages.hasDropIn(dropIn) &&
    stock.every(isReplaceable)
  ) {
    for (const one of new Set([dir, ...stock.map((copy) => copy.dir)]))
      ourPackages.addDropIn(name, dropIn, range, one)
    return 'drop-in'
  }

  ourPackages.add(setup.adapter)
  if (draft.declared(name) === undefined) draft.declare(name, range)
  for (const one of dirs) makeWayForPointer(resolver, draft, adapter, one)
  return 'pointer'
}

function describeLegacy(
  { tool, title }: Adapter,
  copy: Copy,
  needed: string,
  draft: Draft,
): string {
  const who = copy.dir === draft.dir ? 'The project' : draft.shown(copy.dir)
  return (
    `${who} stays on ${title} ${copy.versions}, which cannot read a preset, so its scripts and editors go on with your own config. ` +
    `\`configurator check\` and \`configurator ${tool}\` run their own ${title}, with the preset. ` +
    `Once you have moved to ${needed}, run \`configurator init\` again.`
  )
}
