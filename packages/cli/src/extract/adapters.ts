// A new preset has to bring the adapter of each tool whose config it takes.
import { join } from 'node:path'
import {
  ancestors,
  declaredRange,
  Files,
  findPackage,
  packageOf,
  readManifest,
  resolveModule,
  type Resolver,
} from '@configurator/core'
import { isOurs } from '../our-names.ts'
import { addAdapter } from '../adapters.ts'
import { type OurPackages } from '../pipeline/plan/our-packages.ts'
import { importAdapter, moduleFor } from '../preset-adapters.ts'
import type { Source } from './sources.ts'

/** By tool, the file of each adapter that the project has among its own dependencies. */
const declared = new Map<string, string>()

/** A project with no preset yet says by such a dependency that a tool's config is to move too. */
export async function addDeclaredAdapters(cwd: string): Promise<void> {
  const files = new Files()
  const dir = [...ancestors(cwd)].find((one) => files.kind(join(one, 'package.json'))) ?? cwd
  const { dependencies, devDependencies } = readManifest(files, dir) ?? {}
  for (const name of Object.keys({ ...dependencies, ...devDependencies })) {
    const { keywords } = findPackage(files, name, dir)?.manifest ?? {}
    if (![keywords].flat().includes('configurator-adapter')) continue
    const file = resolveModule(files, name, join(dir, 'package.json'), 'import')
    if (file === undefined) continue
    const adapter = await importAdapter(file)
    addAdapter(adapter)
    declared.set(adapter.tool, file)
  }
}

/**
 * The range of each adapter's package for the new preset. One that is a file of an older preset
 * stays with that preset, which the field goes on naming.
 */
export function adapterDependencies(
  resolver: Resolver,
  ourPackages: OurPackages,
  sources: readonly Source[],
): Record<string, string> {
  const { files } = resolver
  const entries = sources.flatMap(({ adapter: { tool }, dir, extraction }) => {
    const manifest = join(dir, 'package.json')
    const project = resolver.projectOf(manifest)
    const file = declared.get(tool) ?? (project && moduleFor(resolver, tool, project))
    const owner = file === undefined ? undefined : packageOf(files, file)
    const { name = '', version = '0.0.0' } = owner?.manifest ?? {}
    if (!owner || resolveModule(files, name, join(owner.dir, 'package.json'), 'import') !== file)
      return []
    // A pointer imports it from the project.
    const isMissing = declaredRange(readManifest(files, dir), name) === undefined
    if (extraction.keptPackages.has(name) && isMissing && isOurs(name)) ourPackages.add(name)
    return [[name, `^${version}`] as const]
  })
  return Object.fromEntries(entries)
}
