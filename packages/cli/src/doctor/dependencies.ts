import { join } from 'node:path'
import {
  findPackage,
  isPathSpecifier,
  posixRelative,
  readManifest,
  splitSpecifier,
  type Problem,
} from '@configurator/core'
import type { PresetPackage } from './references.ts'

/** A package that resolves here only by luck, or for development, is missing for the users. */
export function dependenciesAreDeclared({
  files,
  packageDir,
  references,
}: PresetPackage): Problem[] {
  const manifest = readManifest(files, packageDir) ?? {}
  const { dependencies, peerDependencies, optionalDependencies, devDependencies = {} } = manifest
  const installed = { ...dependencies, ...peerDependencies, ...optionalDependencies }
  const problems = new Map<string, Problem>()
  for (const { specifier, namedBy } of references) {
    if (specifier === undefined || isPathSpecifier(specifier) || /^#|:/.test(specifier)) continue
    const { name } = splitSpecifier(specifier)
    if (name in installed || name === manifest.name || problems.has(name)) continue
    const isDev = name in devDependencies
    problems.set(name, {
      code: 'DEPENDENCY_UNDECLARED',
      file: join(packageDir, 'package.json'),
      problem: `${posixRelative(packageDir, namedBy)} needs "${name}", which is ${isDev ? 'only a devDependency' : 'not a dependency'}, so the preset's users do not get it.`,
      fix: isDev
        ? `Move "${name}" from "devDependencies" to "dependencies".`
        : `Add "${name}" to "dependencies".`,
    })
  }
  return [...problems.values()]
}

/** Sentences on the dependencies that serve in this repository, but cannot be installed elsewhere. */
export function unpublishedDependencies({ files, packageDir }: PresetPackage): string[] {
  const { dependencies = {}, private: isPrivate } = readManifest(files, packageDir) ?? {}
  if (isPrivate === true) return []
  return Object.entries(dependencies).flatMap(([name, range]) => {
    const isPath = /^(?:file:|link:|portal:|\.\.?\/)/.test(range)
    if (!isPath && findPackage(files, name, packageDir)?.manifest.private !== true) return []
    return `The preset in ${packageDir} depends on ${name}, which is ${isPath ? 'a local path' : 'private'}. Other projects cannot install the preset until that is published.`
  })
}
