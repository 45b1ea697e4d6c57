import { dirname, join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import {
  ancestors,
  findBelow,
  isInside,
  posixRelative,
  readManifest,
  splitSpecifier,
  type Change,
  type Files,
  type Resolver,
} from '@configurator/core'
import { findInstaller, type Installer } from '../pipeline/install/installer.ts'
import { manifestChange } from '../pipeline/plan/edit-manifest.ts'
import { ejectedManifest, SECTIONS } from './manifests.ts'
import { installedDropIns, unlockDropIns } from './npm-drop-ins.ts'
import { overridePeers } from './npm-peers.ts'
import type { Planned } from './planned.ts'

const WORKSPACE = 'pnpm-workspace.yaml'

/** With the blank lines after it, which a formatter would otherwise object to. */
const EMPTY_SECTION = /^(?:overrides|catalog):[ \t]*(?![^\r\n])(?![\r\n]*[ \t]+\S)[\r\n]*/gm

/**
 * The edits to every package.json beneath `root`, and the installs that they call for.
 * @throws `EJECT_UNSUPPORTED`
 */
export function packageChanges(
  resolver: Resolver,
  planned: readonly Planned[],
  root: string,
): { changes: Change[]; installers: Installer[]; dropIns: string[] } {
  const { files } = resolver
  const ejections = planned.flatMap((one) => [...one.ejections])
  const moved = ejections.flatMap(([, { movedKeys = [] }]) => movedKeys)
  const presets = new Set(
    planned.flatMap((one) => one.presets.map(({ name }) => splitSpecifier(name).name)),
  )
  const changes: Change[] = []
  const foreign = planned
    .flatMap((one) => one.presets)
    .filter(({ isForeign }) => isForeign)
    .map(({ name }) => splitSpecifier(name).name)
  const kept = new Set<string>()
  const dropIns: string[] = []
  const installers = new Map<string, Installer>()
  for (const dir of [root, ...findBelow(resolver, root, ['package.json'])]) {
    const file = join(dir, 'package.json')
    const before = readManifest(files, dir)
    // The root of a workspace may have no field, and yet run the tools for its packages.
    const own = planned.find(({ project }) => project === resolver.projectOf(file))
    const isPreset = planned.some((one) =>
      one.presets.some((preset) => preset.dir === dirname(file)),
    )
    if (!before || isPreset) continue
    const all = own ? [...own.ejections] : ejections
    const tools = new Map(
      all.map(([tool]) => [
        tool,
        all.find(([key, one]) => key === tool && one.checkCommand)?.[1].checkCommand,
      ]),
    )
    const commands = new Map((own ? [own] : planned).flatMap(({ assets }) => [...assets.commands]))
    const toolRanges = planned.flatMap(({ project, assets }) =>
      [...assets.dependencies]
        .filter(([name]) => tools.has(name) || [...commands.values()].includes(name))
        .map(([name, range]) => [name, rebased(range, project.dir, dir)] as const),
    )
    const isRunner = !own && dir === root
    const dependencies =
      own?.project.dir === dir ? own.assets.dependencies : new Map(isRunner ? toolRanges : [])
    const movedKeys = moved.filter(({ manifest }) => manifest === file).map(({ key }) => key)
    const manifest = ejectedManifest(files, {
      file,
      presets,
      dependencies,
      movedKeys,
      tools,
      commands,
    })
    const installer = findInstaller(files, dir)
    if (installer.manager === 'npm' && installer.root === dir) {
      const members = planned.filter(
        ({ project }) => findInstaller(files, project.dir).root === dir,
      )
      overridePeers(files, manifest, members, [...tools.keys(), 'typescript'])
    }
    if (!isDeepStrictEqual(manifest, before)) changes.push(manifestChange(file, manifest))
    for (const key of SECTIONS) for (const name of Object.keys(manifest[key] ?? {})) kept.add(name)
    if (SECTIONS.every((key) => isDeepStrictEqual(manifest[key], before[key]))) continue
    // A preset that is linked from the project is installed with it.
    const isLinked = planned.some((one) => one.presets.some((preset) => preset.root === dir))
    if (isLinked && installer.root === dir && dir !== root) continue
    installers.set(installer.root, installer)
    if (installer.manager !== 'npm') continue
    const found = installedDropIns(files, dir, [...tools.keys()])
    dropIns.push(...found.filter((path) => isInside(installer.root, path)))
  }
  for (const { manager, root: dir } of installers.values())
    if (manager === 'npm')
      changes.push(
        ...unlockDropIns(
          files,
          dir,
          foreign.filter((name) => !kept.has(name)),
        ),
      )
  changes.push(...workspaceChanges(files, root))
  return { changes, installers: [...installers.values()], dropIns }
}

/** A range of the package in `from`, as that in `to` has to write it. */
function rebased(range: string, from: string, to: string): string {
  return range.replace(/(?<=^file:).*/, (path) => posixRelative(to, join(from, path)))
}

/** pnpm-workspace.yaml without our overrides and catalog entries, line by line so that its comments stay. */
function workspaceChanges(files: Files, root: string): Change[] {
  const file = join(root, WORKSPACE)
  const before = files.text(file) ?? ''
  const rest = before
    .replace(/^[ \t]+(?:- )?['"]?@configurator\/.*(\r?\n|$)/gm, '')
    .replace(/(?<=^[ \t]+\w+: +)\S*-drop-in\D*(\d[\d.]*\d)\S*/gm, '^$1')
    .replace(EMPTY_SECTION, '')
  if (rest === before) return []
  const text = rest.replace(/(\r?\n)[\r\n]+$/, '$1')
  // Even an empty one keeps pnpm from taking a workspace further up.
  const isNested = [...ancestors(dirname(root))].some((dir) => files.kind(join(dir, WORKSPACE)))
  return [
    text.trim() === '' && !isNested ? { action: 'remove', file } : { action: 'write', file, text },
  ]
}
