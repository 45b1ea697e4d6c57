// Which tool a published package configures, as far as its name and its manifest tell.
import { dirname } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Files } from '../files/files.ts'
import { isRecord } from '../files/shape.ts'
import type { Manifest } from '../packages/manifest.ts'
import { findPackage, type Package } from '../packages/packages.ts'

/** `eslint-config-x`, `@x/eslint-plugin`, `x-prettier-config`, `@x/config-prettier`, `@x/prettierrc` */
const CONFIG_NAMES = [/(\w+)-(?:config|plugin)(?:-|$)/, /(?:^|[/-])config-(\w+)/, /(\w+)rc$/]

/** The command brings these, where nothing hoisted shows it. */
const ALWAYS_THERE = ['eslint', 'prettier']

/** A package, and who asks about it. */
export interface Candidate extends Package {
  /** The name under which it is installed, which may be an alias. */
  readonly name: string
  /** The directory that it was resolved from. */
  readonly baseDir: string
  readonly askingTool: string
}

function findNear(files: Files, { dir, baseDir }: Candidate, name: string): Package | undefined {
  for (const from of [dir, baseDir, dirname(fileURLToPath(import.meta.url))]) {
    const found = findPackage(files, name, from)
    if (found) return found
  }
  return undefined
}

function mentions(manifest: Manifest, word: string): boolean {
  const { dependencies, devDependencies, peerDependencies, keywords } = manifest
  return (
    Object.hasOwn({ ...dependencies, ...devDependencies, ...peerDependencies }, word) ||
    [keywords].flat().includes(word)
  )
}

/** A tool has a command of its own name, as `react` has not. Of one that is absent, a dependency on it must do. */
function isTool(files: Files, candidate: Candidate, word: string): boolean {
  if ([candidate.askingTool, ...ALWAYS_THERE].includes(word)) return true
  if (!/^\w+$/.test(word)) return false
  const { bin } = findNear(files, candidate, word)?.manifest ?? { bin: null }
  if (bin === null) return mentions({ ...candidate.manifest, keywords: [] }, word)
  return typeof bin === 'string' || (isRecord(bin) && word in bin)
}

/** The tool in a name that follows the convention for shareable configs and plugins. */
export function toolInName(files: Files, candidate: Candidate): string | undefined {
  const { name, manifest, askingTool } = candidate
  return [name, manifest.name ?? '']
    .flatMap((one) => CONFIG_NAMES.flatMap((pattern) => pattern.exec(one)?.[1] ?? []))
    .find(
      (word) =>
        [askingTool, ...ALWAYS_THERE].includes(word) ||
        mentions(manifest, word) ||
        findNear(files, candidate, word),
    )
}

/** The subpaths that are named after a tool, such as `prettier` and `eslint/core`, by tool. */
export function toolSubpaths(files: Files, candidate: Candidate): Map<string, string[]> {
  const { dir, manifest } = candidate
  const written = isRecord(manifest.exports)
    ? Object.keys(manifest.exports).flatMap((key) => /^\.\/(.+)/.exec(key)?.[1] ?? [])
    : (files.list(dir) ?? []).flatMap((entry) => /^(\w+)\.js$/.exec(entry)?.[1] ?? [])
  const byTool = new Map<string, string[]>()
  for (const subpath of written) {
    const [tool = ''] = subpath.split('/')
    if (isTool(files, candidate, tool)) byTool.set(tool, [...(byTool.get(tool) ?? []), subpath])
  }
  return byTool
}

/**
 * The tools that the rest of a package's description points to, from the best evidence that there
 * is. More than one means that it does not tell.
 * @param served tools that have a subpath of their own, so that this module is not for them
 */
export function toolsInManifest(
  files: Files,
  candidate: Candidate,
  subpath: string,
  served: readonly string[],
): string[] {
  const { name, manifest } = candidate
  const { peerDependencies = {}, peerDependenciesMeta, dependencies = {}, keywords } = manifest
  const isOptional = (peer: string): boolean =>
    isRecord(peerDependenciesMeta) &&
    Reflect.get(Object(peerDependenciesMeta[peer]), 'optional') === true
  const evidence = [
    subpath.split(/\W/),
    name.split(/\W/).filter((word) => word !== name && mentions(manifest, word)),
    Object.keys(peerDependencies).filter((peer) => !isOptional(peer)),
    [keywords].flat().map((word) => String(word).replace(/[- ]?(?:config|plugin)$/, '')),
    Object.keys(dependencies).flatMap((one) => /(\w+)-plugin(?:-|$)/.exec(one)?.[1] ?? []),
  ].map((words) =>
    [...new Set(words)].filter((word) => !served.includes(word) && isTool(files, candidate, word)),
  )
  // A tool that counts only because it asks yields to any other: typescript-eslint is not for `typescript`.
  const isEvident = (word: string): boolean => isTool(files, { ...candidate, askingTool: '' }, word)
  const [best = []] = [...evidence.map((tools) => tools.filter(isEvident)), ...evidence].filter(
    (tools) => tools.length > 0,
  )
  const narrowed = evidence.map((tools) => tools.filter((tool) => best.includes(tool)))
  return narrowed.find((tools) => tools.length === 1) ?? best
}
