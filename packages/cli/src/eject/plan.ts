import { join } from 'node:path'
import {
  ancestorsInRepository,
  cannotEject,
  isInside,
  isWorkspaceRoot,
  readManifest,
  type Adapter,
  type Change,
  type Ejection,
  type Project,
  type Resolver,
} from '@configurator/core'
import { AssetCollector } from '@configurator/core/kit'
import { formatText } from '../format-text.ts'
import type { Installer } from '../pipeline/install/installer.ts'
import { commandOf, serving } from '../preset-adapters.ts'
import { projectsAround } from '../projects.ts'
import { guardOtherTools } from './other-tools.ts'
import { packageChanges } from './packages.ts'
import type { Planned } from './planned.ts'

export interface EjectPlan {
  /** The root of the workspace, or else the outermost project. */
  readonly root: string
  readonly changes: readonly Change[]
  /** One for each installation whose dependencies change. */
  readonly installers: readonly Installer[]
  /** Installed packages that npm has to be rid of first. */
  readonly dropIns: readonly string[]
  readonly copyDirs: readonly string[]
}

/**
 * Plans the ejection of the project around `cwd` and of all beneath it. It writes nothing.
 * @throws `EJECT_UNSUPPORTED`, `NO_FIELD`, and the errors of any configuration
 */
export async function planEject(
  resolver: Resolver,
  adapters: readonly Adapter[],
  cwd: string,
): Promise<EjectPlan> {
  const { files } = resolver
  const root = rootOf(resolver, cwd)
  const projects = await projectsAround(resolver, adapters, root)
  const top = resolver.projectOf(join(cwd, 'package.json'))?.dir ?? cwd
  const other = projects.find(({ dir }) => !isInside(top, dir))
  if (other) {
    const problem = 'this package would go on using a preset, and shares its installation.'
    throw cannotEject(problem, other.manifest, `Run \`configurator eject\` in ${root}.`)
  }

  // What is copied has to be ignored, and that is known only once every tool has had its turn.
  const plan = (copyDirs: readonly string[]): Promise<Planned[]> =>
    planProjects(resolver, adapters, projects, root, copyDirs)
  let planned = await plan([])
  const copyDirs = planned.flatMap(({ assets }) => (assets.copies.size > 0 ? assets.copyDir : []))
  const taken = copyDirs.find((dir) => files.kind(dir))
  if (taken !== undefined)
    throw cannotEject("the presets' files are to be copied here.", taken, 'Rename it.')
  if (copyDirs.length > 0) planned = await plan(copyDirs)

  // A file may be moved away, and then written anew.
  const changes = new Map<string, Change>()
  const add = (change: Change): unknown => changes.set(`${change.action} ${change.file}`, change)
  for (const { assets, ejections } of planned) {
    const all = [...ejections.values()]
    for (const change of all.flatMap((one) => one.changes))
      add(await formatted(resolver, adapters, all, change))
    for (const [file, copy] of assets.copies) {
      const text = all.reduce((marked, { markCopy }) => markCopy?.(file, marked) ?? marked, copy)
      add({ action: 'write', file, text })
    }
    for (const note of assets.substitutes.values()) resolver.warn(note)
  }
  const lost = [...changes.values()]
    .flatMap((one) => (one.action === 'move' ? one.to : one.action === 'write' ? one.file : []))
    .find((file) => !files.kind(file) && resolver.gitIgnoreOf(file))
  if (lost !== undefined) {
    const fix = `Make an exception to "${resolver.gitIgnoreOf(lost)?.pattern}" for it.`
    throw cannotEject('git would ignore this file, so other checkouts would lack it.', lost, fix)
  }
  const { changes: edits, ...installation } = packageChanges(resolver, planned, root)
  return { root, changes: [...changes.values(), ...edits], copyDirs, ...installation }
}

/** The outermost directory that has a field or is the root of a workspace. */
function rootOf(resolver: Resolver, cwd: string): string {
  const { files } = resolver
  let root = cwd
  for (const dir of ancestorsInRepository(files, cwd)) {
    if (isWorkspaceRoot(files, dir) || readManifest(files, dir)?.configurator) root = dir
  }
  return root
}

async function planProjects(
  resolver: Resolver,
  all: readonly Adapter[],
  projects: readonly Project[],
  top: string,
  copyDirs: readonly string[],
): Promise<Planned[]> {
  const planned: Planned[] = []
  for (const project of projects) {
    const adapters = serving(resolver, all, project)
    guardOtherTools(resolver, adapters, project)
    const presets = adapters.flatMap(
      ({ tool }) => resolver.layersOf(project.manifest, tool)?.presets ?? [],
    )
    const assets = new AssetCollector(resolver, project, presets, top)
    const ejections = new Map<string, Ejection>()
    for (const adapter of adapters.toSorted((a, b) => a.fixRank - b.fixRank)) {
      const ejection = await adapter.eject?.({
        resolver,
        project,
        top,
        belongings: assets,
        copyDirs,
      })
      if (ejection) ejections.set(commandOf(adapter), ejection)
    }
    planned.push({ project, presets, assets, ejections })
  }
  return planned
}

async function formatted(
  resolver: Resolver,
  adapters: readonly Adapter[],
  ejections: readonly Ejection[],
  change: Change,
): Promise<Change> {
  if (change.action !== 'write') return change
  const format = (text: string): Promise<string> =>
    formatText(resolver, adapters, change.file, text)
  let text = await format(change.text)
  if (text === change.text)
    for (const { tidy } of ejections) text = (await tidy?.(change.file, text)) ?? text
  for (const { polish } of ejections) text = (await polish?.(change.file, text, format)) ?? text
  return { ...change, text }
}
