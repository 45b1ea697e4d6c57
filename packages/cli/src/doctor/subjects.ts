import { join, resolve } from 'node:path'
import {
  ancestors,
  findBelow,
  readManifest,
  runChecks,
  type Adapter,
  type Files,
  type Manifest,
  type Problem,
  type Project,
  type Resolver,
} from '@configurator/core'
import { surveyBelow } from '@configurator/core/kit'
import { projectsAround } from '../projects.ts'

/** A preset as its author has it. */
export interface PresetSource {
  /** The directory that holds config/. */
  readonly root: string
  /** The directory of the package that publishes it. */
  readonly packageDir: string
}

interface Subjects {
  readonly projects: Project[]
  readonly presets: PresetSource[]
  readonly problems: Problem[]
}

/** What there is to examine from `cwd`. A broken package.json hides none of the others. */
export async function findSubjects(
  resolver: Resolver,
  adapters: readonly Adapter[],
  cwd: string,
): Promise<Subjects> {
  const { files } = resolver
  const projects = new Set<Project>()
  const presets: PresetSource[] = []
  const nearest = [...ancestors(cwd)].find((dir) => files.kind(join(dir, 'package.json'))) ?? cwd
  let top = cwd

  function findTop(): Problem[] {
    // The author of a preset is not asking about the repository around it.
    const isPreset = presetsIn(files, adapters, nearest).length > 0
    top = isPreset ? nearest : (resolver.projectOf(join(cwd, 'package.json'))?.dir ?? cwd)
    return []
  }
  const visit = (dir: string) => (): Problem[] => {
    const own = presetsIn(files, adapters, dir)
    presets.push(...own)
    const project = resolver.projectOf(join(dir, 'package.json'))
    if (project?.dir === dir && !(own.length > 0 && onlyTriesItself(files, project)))
      projects.add(project)
    return []
  }
  async function walk(): Promise<Problem[]> {
    await surveyBelow(resolver, adapters, top)
    return runChecks([top, ...findBelow(resolver, top, ['package.json'])].map(visit), undefined)
  }
  async function requireField(): Promise<Problem[]> {
    await projectsAround(resolver, adapters, cwd)
    return []
  }

  const problems = await runChecks([findTop, walk], undefined)
  if (projects.size + presets.length + problems.length === 0)
    problems.push(...(await runChecks([requireField], undefined)))
  return { projects: [...projects], presets, problems }
}

/** Whether a preset's package only names itself, as a fork does. It then needs no editor set-up. */
function onlyTriesItself(files: Files, { dir, field }: Project): boolean {
  const specifiers = [...field.values()].flat()
  const manifest = readManifest(files, dir) ?? {}
  const isApp = manifest.private === true && !hasKeyword(manifest) && manifest.files === undefined
  return !isApp && specifiers.every((specifier) => resolve(dir, specifier) === dir)
}

/** The presets of a package: its config/, and those such as strict/config/. */
function presetsIn(files: Files, adapters: readonly Adapter[], packageDir: string): PresetSource[] {
  const manifest = readManifest(files, packageDir)
  if (!manifest) return []
  const isToolFile = (name: string): boolean =>
    name === 'preset.json' ||
    adapters.some(({ tool }) => new RegExp(`^[._]?${tool}(rc|\\.?config|ignore)`, 'i').test(name))
  const namesIn = (root: string): readonly string[] =>
    files.kind(join(root, 'config')) === 'directory' ? (files.list(join(root, 'config')) ?? []) : []

  const isMarked = hasKeyword(manifest) || namesIn(packageDir).includes('preset.json')
  // An application can have a config/ of its own, with lint settings for that directory.
  const isApp = manifest.private === true && manifest.configurator !== undefined
  if (!isMarked && (isApp || !namesIn(packageDir).some(isToolFile))) return []

  const variants = (files.list(packageDir) ?? [])
    .map((name) => join(packageDir, name))
    .filter((dir) => files.kind(dir) === 'directory' && !files.kind(join(dir, 'package.json')))
    .filter((dir) => namesIn(dir).some(isToolFile))
  const hasMain = namesIn(packageDir).length > 0 || variants.length === 0
  return [...(hasMain ? [packageDir] : []), ...variants].map((root) => ({ root, packageDir }))
}

function hasKeyword({ keywords }: Manifest): boolean {
  return [keywords].flat().includes('configurator-preset')
}
