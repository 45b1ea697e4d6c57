import type { Files } from '../files/files.ts'
import { readManifest } from './manifest.ts'
import { findPackage } from './packages.ts'

/** An installed dependency of a project that itself asks for a tool. */
export interface Dependent {
  readonly name: string
  readonly range: string
}

export function dependentsOf(files: Files, dir: string, tool: string): Dependent[] {
  const { dependencies, devDependencies } = readManifest(files, dir) ?? {}
  return Object.keys({ ...dependencies, ...devDependencies }).flatMap((name) => {
    const manifest = name === tool ? undefined : findPackage(files, name, dir)?.manifest
    const range = manifest?.dependencies?.[tool] ?? manifest?.peerDependencies?.[tool]
    return range === undefined ? [] : { name, range }
  })
}
