import { dirname } from 'node:path'
import {
  ancestorsInRepository,
  findPackage,
  isPathSpecifier,
  readManifest,
  readModuleGraph,
  splitSpecifier,
  type Files,
  type Package,
} from '@configurator/core'
import { newestMajor } from './written-for.ts'

const IMPORT = /\b(?:from|require\(|import\(?)\s*["']([^"'\n]+)["']/g
const REMOVED_API =
  /\bcontext\.(?:get[A-Z]\w+\(|parser(?:Options|Path|Services)\b|markVariableAsUsed)|\.(?:isSpaceBetweenTokens|getJSDocComment|getTokenOrComment\w+)\(/

/** The plugins and parsers that a flat config can reach. Its objects do not say where they are from. */
export interface ReachablePlugins {
  /** Whether any of them was written for an ESLint before 10. */
  readonly hasOld: boolean
  /** The names of the others, as their `meta` may give them. */
  readonly current: ReadonlySet<string>
}

/** It goes by what the config imports and its package declares, and by what those depend on. */
export function reachablePlugins(files: Files, config: string): ReachablePlugins {
  const code = [...readModuleGraph(config).values()].join('\n')
  const dir = dirname(files.realpath(config) ?? config)
  const packages = new Map<string, Package>()
  const visit = (names: readonly string[], from: string): void => {
    for (const name of names) {
      const found = findPackage(files, name, from)
      if (!found || packages.has(found.dir) || found.manifest.name === 'eslint') continue
      if (found.manifest.name?.startsWith('@configurator/')) continue
      packages.set(found.dir, found)
      visit(Object.keys(found.manifest.dependencies ?? {}).filter(isForEslint), found.dir)
    }
  }
  const imported = [...code.matchAll(IMPORT)]
    .map(([, specifier = '']) => specifier)
    .filter((specifier) => !isPathSpecifier(specifier) && !specifier.includes(':'))
  visit(
    imported.map((specifier) => splitSpecifier(specifier).name),
    dir,
  )
  // `FlatCompat` takes packages by their short names.
  if (code.includes('FlatCompat')) visit(declaredNear(files, dir).filter(isForEslint), dir)

  const current = new Set<string>()
  let hasOld = REMOVED_API.test(code)
  for (const { manifest } of packages.values()) {
    const { name = '', peerDependencies } = manifest
    const major = newestMajor(peerDependencies?.eslint)
    const isPlugin = /eslint[-/](?:plugin|parser)(?:-(?!kit)|$)/.test(name)
    if (major !== undefined && major >= 10) current.add(name).add(name.replace(/^@/, ''))
    else if (isPlugin || (major !== undefined && !/config|utils/.test(name))) hasOld = true
  }
  return { hasOld, current }
}

const isForEslint = (name: string): boolean => name.includes('eslint')

function declaredNear(files: Files, dir: string): string[] {
  return [...ancestorsInRepository(files, dir)].flatMap((parent) => {
    const { dependencies, devDependencies } = readManifest(files, parent) ?? {}
    return Object.keys({ ...dependencies, ...devDependencies })
  })
}
