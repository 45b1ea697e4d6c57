import { join } from 'node:path'
import type { Files } from '../files/files.ts'
import { declaredRange, readManifest } from './manifest.ts'
import { findPackage } from './packages.ts'
import { isInside } from '../files/paths.ts'
import { ancestorsInRepository, isWorkspaceRoot } from '../ignore/repository.ts'
import type { Resolver } from '../layers/resolver.ts'

export interface ToolRequirement {
  /** The name of the tool's package. */
  readonly name: string
  readonly supports: (version: { major: number; minor: number }) => boolean
  /** The supported versions in words, for the warning. */
  readonly supported: string
  /** A directory of the adapter, from which its own copy resolves. */
  readonly adapterDir: string
  /** The tool's key in the field, if a preset may bring a copy among its dependencies. */
  readonly tool?: string
}

/** A version in the form that `supports` takes. */
export function releaseOf(version: string): { major: number; minor: number } {
  const [major = 0, minor = 0] = version.split('.').map(Number)
  return { major, minor }
}

export interface Tool {
  /** Always the stock package: for a drop-in, the one that it carries. */
  readonly dir: string
  readonly isDropIn: boolean
  readonly version: string
  readonly origin: 'project' | 'preset' | 'adapter'
}

/**
 * The copy of a tool to run in `dir`: the one that the project declares if it is supported, else
 * a preset's or the adapter's, with a warning if a declared copy was passed over. A copy that merely
 * resolves, because something else hoisted it or it sits in a parent directory, does not count.
 */
export function findTool(
  resolver: Resolver,
  dir: string,
  requirement: ToolRequirement,
): Tool | undefined {
  const { name, supported, adapterDir } = requirement
  const { files } = resolver
  const isSupported = ({ version }: Tool): boolean => requirement.supports(releaseOf(version))

  const declaredIn = findDeclaration(resolver, dir, name)
  const declared =
    declaredIn === undefined ? undefined : installed(files, name, declaredIn, 'project')
  if (declared && isSupported(declared)) return declared

  const own = installed(files, name, adapterDir, 'adapter')
  const fallback = [presetCopy(resolver, dir, requirement, own), own].find(
    (tool) => tool && isSupported(tool),
  )
  if (declaredIn !== undefined) {
    const reason = declared
      ? `${name} ${declared.version}, but ${supported} is needed`
      : `${name}, but it is not installed`
    const outcome = fallback ? ` Using ${name} ${fallback.version} instead.` : ''
    resolver.warn(`${join(declaredIn, 'package.json')} declares ${reason}.${outcome}`)
  }
  return fallback
}

/** The copy that the project declares for `dir`, whatever its version, if it is installed. */
export function declaredTool(resolver: Resolver, dir: string, name: string): Tool | undefined {
  return resolver.memo(`declared\0${name}\0${dir}`, () => {
    const declaredIn = findDeclaration(resolver, dir, name)
    return declaredIn === undefined
      ? undefined
      : installed(resolver.files, name, declaredIn, 'project')
  })
}

/** The copy that the highest preset to name one depends on, unless the adapter's is the same. */
function presetCopy(
  resolver: Resolver,
  dir: string,
  { name, tool }: ToolRequirement,
  own: Tool | undefined,
): Tool | undefined {
  const { files } = resolver
  const layers = tool === undefined ? undefined : resolver.layersOf(join(dir, 'package.json'), tool)
  const preset = layers?.presets.findLast(
    ({ root, isForeign }) => !isForeign && readManifest(files, root)?.dependencies?.[name],
  )
  const copy = preset && installed(files, name, preset.root, 'preset')
  return copy?.version === own?.version ? undefined : copy
}

function installed(
  files: Files,
  name: string,
  from: string,
  origin: Tool['origin'],
): Tool | undefined {
  const found = findPackage(files, name, files.realpath(from) ?? from)
  if (!found) return undefined
  const isDropIn = found.manifest.name === `@configurator/${name}-drop-in`
  // Yarn's Plug'n'Play passes over a bundled package, and installs it as any other dependency.
  const dir = isDropIn ? findPackage(files, name, found.dir)?.dir : found.dir
  return dir === undefined || (isDropIn && dir === found.dir)
    ? undefined
    : { dir, version: readManifest(files, dir)?.version ?? '0.0.0', origin, isDropIn }
}

/** Above the project, only the root of a workspace speaks for it. */
function findDeclaration(resolver: Resolver, start: string, name: string): string | undefined {
  const { files } = resolver
  let projectDir = resolver.projectOf(join(start, 'package.json'))?.dir
  for (const dir of ancestorsInRepository(files, start)) {
    const manifest = readManifest(files, dir)
    if (manifest) projectDir ??= dir
    const speaks =
      isWorkspaceRoot(files, dir) || (projectDir !== undefined && isInside(projectDir, dir))
    if (speaks && declaredRange(manifest, name) !== undefined) return dir
  }
  return undefined
}
