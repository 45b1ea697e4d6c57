import { readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import {
  ConfiguratorError,
  findPackage,
  isInside,
  isPathSpecifier,
  parseData,
  posixRelative,
  type Adapter,
  type Files,
  type Manifest,
  type Package,
} from '@configurator/core'
import { BUNDLED } from '@configurator/core/kit'
import { withNamedImports } from '../pack/imports.ts'
import { specifierIn, type Source } from './source.ts'

/** A new package, less what every preset has. */
export interface Contents {
  /** By path with forward slashes. */
  readonly files: Map<string, string | Buffer>
  readonly dependencies: Record<string, string>
}

const SETTINGS = 'config/preset.json'
const NEVER_COPIED =
  /^(?:node_modules|\.git|\.turbo|package\.json|readme.*|changelog.*|.*\.tgz|.*lock.*)$/i
const RELATIVE_PATH = /["'\s](\.\.\/[^"'\s]*)/g

export const toJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`

const dependencyOn = ({ manifest }: Package): Record<string, string> => ({
  [manifest.name ?? '']: `^${manifest.version ?? '0.0.0'}`,
})

function refused(file: string, problem: string, fix: string): ConfiguratorError {
  return new ConfiguratorError('FORK_REFUSED', problem, { file, fix })
}

/**
 * A layer on top of the source, with an empty config for each tool that the source configures.
 * @throws `FORK_REFUSED`
 */
export function thinLayer(
  files: Files,
  { preset, chain, owner, isPackaged }: Source,
  adapters: readonly Adapter[],
): Contents {
  if (!owner || !isPackaged) {
    throw refused(
      preset.root,
      'This preset is no package, so a published layer could not depend on it.',
      'Fork it without --extend.',
    )
  }
  const names = chain.flatMap(({ name, dir }) => [name, ...(files.list(dir) ?? [])])
  const starters = adapters.flatMap(({ tool, starter }) =>
    starter && names.some((name) => name.includes(tool))
      ? [[`config/${starter.name}`, starter.text] as const]
      : [],
  )
  return {
    files: new Map([
      [SETTINGS, toJson({ extends: [specifierIn(owner, preset.root)] })],
      ...starters,
    ]),
    dependencies: dependencyOn(owner),
  }
}

/**
 * The source's own files and dependencies. What it extends, it goes on extending.
 * @throws `FORK_REFUSED`
 */
export function fullCopy(files: Files, source: Source): Contents {
  const { preset, owner } = source
  const { root } = preset
  if (preset.isForeign) {
    throw refused(
      root,
      `"${preset.name}" works as a preset only under its own name.`,
      'Build on it with --extend.',
    )
  }
  const copied = new Map<string, string | Buffer>()
  const copy = (path: string): void => {
    if (files.kind(path) === 'file')
      copied.set(
        posixRelative(root, path),
        owner?.manifest.standalone ? withNamedImports(files, path) : readFileSync(path),
      )
    else
      for (const name of files.list(path) ?? []) if (name !== 'node_modules') copy(join(path, name))
  }
  for (const name of publishedNames(files, source)) copy(join(root, name))

  const dependencies = dependenciesOf(files, source, [...copied.values()].join('\n'))
  const settings = parseData(files.text(join(root, SETTINGS)) ?? '', 'jsonc', join(root, SETTINGS))
  const parents = [(settings as { extends?: string | string[] } | undefined)?.extends ?? []].flat()
  const isOutside = (parent: string): boolean =>
    isPathSpecifier(parent) && !isInside(root, resolve(root, parent))
  const renames = owner !== undefined && source.isPackaged && parents.some(isOutside)
  if (
    renames &&
    parents.filter(isOutside).every((parent) => isInside(owner.dir, resolve(root, parent)))
  ) {
    const renamed = parents.map((parent) =>
      isOutside(parent) ? specifierIn(owner, resolve(root, parent)) : parent,
    )
    copied.set(SETTINGS, toJson({ ...(settings as object), extends: renamed }))
    Object.assign(dependencies, dependencyOn(owner))
  } else if (parents.some(isOutside)) {
    throw reachesOut(join(root, SETTINGS), parents.find(isOutside) ?? '')
  }
  for (const [name, contents] of copied) {
    if (name.startsWith('config/') && name !== SETTINGS)
      checkSelfContained(files, root, name, String(contents))
  }
  return { files: copied, dependencies }
}

/** A preset that is linked from a workspace has more beside it than would be published. */
function publishedNames(files: Files, { preset, owner }: Source): string[] {
  const listed =
    owner?.dir === preset.root && Array.isArray(owner.manifest.files)
      ? (owner.manifest.files as string[])
      : ['*']
  const tops = listed.map((entry) => entry.replace(/^\.?\//, '').split('/', 1)[0] ?? '')
  const takesAll = tops.some((top) => /[*?{[]/.test(top))
  return (files.list(preset.root) ?? []).filter(
    (name) =>
      !NEVER_COPIED.test(name) &&
      !(owner?.manifest.standalone && name === BUNDLED) &&
      (takesAll || tops.includes(name) || /^(?:config$|licen[cs]e)/i.test(name)),
  )
}

/** A preset kept in a project uses that project's packages: those that its files seem to name. */
function dependenciesOf(
  files: Files,
  { owner, isPackaged }: Source,
  text: string,
): Record<string, string> {
  if (!owner) return {}
  // A standalone package has taken on the dependencies of those that it carries.
  const { dependencies, devDependencies } =
    (owner.manifest.standalone as Manifest | undefined) ?? owner.manifest
  const entries = isPackaged
    ? Object.entries(dependencies ?? {})
    : Object.entries({ ...dependencies, ...devDependencies }).filter(([name]) =>
        text.includes(name.split(/[-/]/).at(-1) ?? name),
      )
  return Object.fromEntries(
    entries.flatMap(([name, range]) => {
      const local = /^(?:workspace|catalog|file|link|portal):/.test(range)
        ? findPackage(files, name, owner.dir)
        : undefined
      return local ? Object.entries(dependencyOn(local)) : [[name, range] as const]
    }),
  )
}

function checkSelfContained(files: Files, root: string, name: string, text: string): void {
  for (const [, path = ''] of text.matchAll(RELATIVE_PATH)) {
    const target = resolve(root, dirname(name), path)
    if (!isInside(root, target) && files.kind(target)) throw reachesOut(join(root, name), path)
  }
}

function reachesOut(file: string, path: string): ConfiguratorError {
  return refused(
    file,
    `This names ${path}, which lies outside the preset and would be missing from a copy.`,
    'Build on the preset with --extend.',
  )
}
