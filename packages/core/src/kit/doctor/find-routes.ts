import { join } from 'node:path'
import type { SyncPlan, SyncRequest } from '../../adapter/adapter.ts'
import type { DiagnoseRequest } from '../../adapter/diagnosis.ts'
import type { Files } from '../../files/files.ts'
import { ancestorsInRepository } from '../../ignore/repository.ts'
import { findBelow } from '../../ignore/walk.ts'
import type { ToolRequirement } from '../../packages/find-tool.ts'
import { declaredRange, readManifest } from '../../packages/manifest.ts'
import { findPackage, type Package } from '../../packages/packages.ts'
import { isPointer } from '../pointer.ts'
import { findBin } from './find-bin.ts'

/** A tool that reaches its preset through a drop-in or a pointer. */
export interface RoutedTool extends Pick<ToolRequirement, 'name' | 'supports' | 'supported'> {
  readonly title: string
  /** The version range to install. */
  readonly range: string
  /** The package that its pointer imports. */
  readonly adapter: string
  /** The config files in `dir` that the stock tool would take. */
  readonly configsIn: (dir: string) => readonly string[]
  /** The project's own configs in `dir`, on which a copy that is too old for presets goes on. */
  readonly ownConfigs?: (dir: string) => readonly string[]
  /** The further versions that work through a pointer. */
  readonly pointerSupports?: ToolRequirement['supports']
  /** What an editor does when the package does not resolve, as a clause. */
  readonly whenMissing: string
  readonly sync: (request: SyncRequest) => SyncPlan
}

/** The way from one package of a project to its preset. */
export interface Route extends DiagnoseRequest {
  readonly dir: string
  readonly manifest: string
  readonly hasPointer: boolean
  readonly tool: RoutedTool
  /** The copy that an editor loads, whether or not the project declares it. */
  readonly loaded: Package | undefined
  readonly declared: string | undefined
  readonly isDropIn: boolean
  /** The command in node_modules/.bin, if it is the stock tool's. */
  readonly stockBin: string | undefined
}

export const dropInOf = ({ name }: RoutedTool): string => `@configurator/${name}-drop-in`

/** The project's own directory, and its workspace packages that have their own copy of the tool. */
export function routeDirs({ resolver, project }: DiagnoseRequest, { name }: RoutedTool): string[] {
  const nested = findBelow(resolver, project.dir, ['package.json']).filter((dir) =>
    resolver.files.kind(join(dir, 'node_modules', name)),
  )
  return [project.dir, ...nested]
}

export function routeFrom(dir: string, request: DiagnoseRequest, tool: RoutedTool): Route {
  const { files } = request.resolver
  const loaded = findPackage(files, tool.name, files.realpath(dir) ?? dir)
  const bin = findBin(files, tool.name, dir)
  return {
    ...request,
    tool,
    dir,
    manifest: join(dir, 'package.json'),
    hasPointer: hasPointer(files, dir, request.project.dir, tool),
    loaded,
    declared: declaredRange(readManifest(files, dir), tool.name),
    isDropIn: loaded?.manifest.name === dropInOf(tool),
    stockBin: bin?.owner?.manifest.name === tool.name ? bin.file : undefined,
  }
}

/** A pointer also serves the projects beneath it, unless they have a config that is nearer. */
function hasPointer(files: Files, start: string, projectDir: string, tool: RoutedTool): boolean {
  let isAbove = false
  for (const dir of ancestorsInRepository(files, start)) {
    const configs = tool.configsIn(dir)
    if (configs.some((file) => isPointer(files, file, tool.adapter))) return true
    isAbove ||= dir === projectDir
    if (isAbove && configs.length > 0) break
  }
  return false
}
