import { join } from 'node:path'
import { declaredRange, findPackage, isRecord, readManifest } from '@configurator/core'
import { isOurs } from '../our-names.ts'
import { binNames, wordsOf } from '../package-commands.ts'
import type { Draft } from '../pipeline/plan/draft.ts'
import type { Moves } from './moves.ts'
import { missingPeers } from './peers.ts'
import { portableRange } from './ranges.ts'
import { cannotExtract } from './refuse.ts'
import { scriptsOf } from './scripts.ts'
import type { Source } from './sources.ts'
import type { Target } from './target.ts'
import type { Usage } from './usage.ts'

const SECTIONS = ['dependencies', 'devDependencies', 'optionalDependencies']
/** The keys of a package.json in which a package's name is no sign of its use. */
const NOT_SETTINGS = /ependencies|^(?:name|description|keywords|overrides|resolutions|pnpm)$/

export interface DependencyRequest {
  readonly draft: Draft
  readonly target: Target
  readonly sources: readonly Source[]
  readonly moves: Moves
  readonly usage: Usage
}

/**
 * Takes from the project the packages that only its configs used, and gives the preset's dependencies.
 * @throws `EXTRACT_REFUSED`
 */
export function moveDependencies(request: DependencyRequest): Record<string, string> {
  const { draft, target, sources } = request
  const { files } = draft
  const wanted = new Map<string, string>()
  for (const source of sources) {
    const own = packagesOf(draft, target, source)
    for (const [name, from] of own) {
      if (!findPackage(files, name, from)) {
        const fix = `Run \`${draft.installer.manager} install\` first.`
        throw cannotExtract(
          `The configs need ${name}, which is not installed.`,
          join(source.dir, 'package.json'),
          fix,
        )
      }
      if (!wanted.has(name)) wanted.set(name, from)
    }
    if (!source.extraction.isLegacy && source.dir !== target.dir)
      release(request, source, [...own.keys()])
  }
  for (const [name, from] of missingPeers(files, wanted)) {
    const { dir } = sources.find((one) => draft.declared(name, one.dir) !== undefined) ?? {}
    wanted.set(name, dir ?? from)
  }
  wanted.delete(target.name)
  return Object.fromEntries(
    [...wanted].map(([name, from]) => [name, portableRange(draft, target, name, from)]),
  )
}

/** Add-ons go along though no file names them: plugins find resolvers and each other by name. */
function packagesOf({ files }: Draft, target: Target, source: Source): Map<string, string> {
  const { adapter, dir, extraction } = source
  const addOns = [dir, ...(target.isNew ? [] : [target.dir])].flatMap((from) => {
    const { dependencies, devDependencies } = readManifest(files, from) ?? {}
    return Object.keys({ ...dependencies, ...devDependencies })
      .filter((name) => adapter.editorSetup?.addOns.test(name) && !isOurs(name))
      .filter((name) => name !== target.name && !extraction.keptPackages.has(name))
      .filter((name) => findPackage(files, name, from))
      .map((name) => [name, from] as const)
  })
  return new Map([...addOns, ...extraction.packages])
}

function release(request: DependencyRequest, source: Source, names: readonly string[]): void {
  const { draft, sources, moves, usage } = request
  const { files } = draft
  const { adapter, dir } = source
  const manifest = draft.manifest(dir)
  const before = readManifest(files, dir) ?? {}
  const settings = Object.entries(manifest).filter(([key]) => !NOT_SETTINGS.test(key))
  const words = scriptsOf(before).flatMap(([, script]) => wordsOf(script))
  const isUsed = (name: string): boolean =>
    name === adapter.tool ||
    (before.dependencies?.[name] !== undefined && !adapter.editorSetup?.addOns.test(name)) ||
    sources.some(({ extraction }) => extraction.keptPackages.has(name)) ||
    usage.usersOf(name).some((file) => !moves.gone.has(file) && file.startsWith(dir)) ||
    JSON.stringify(settings).includes(name) ||
    binNames(findPackage(files, name, dir)?.manifest).some((bin) => words.includes(bin))

  const declared = Object.keys({ ...before.dependencies, ...before.devDependencies })
  const leaving = new Set(names.filter((name) => declared.includes(name) && !isUsed(name)))
  // What stays keeps its peers.
  for (let size = -1; size !== leaving.size;) {
    size = leaving.size
    for (const name of declared.filter((one) => !leaving.has(one) && one !== adapter.tool)) {
      const { peerDependencies = {} } = findPackage(files, name, dir)?.manifest ?? {}
      for (const peer of Object.keys(peerDependencies)) leaving.delete(peer)
    }
  }
  const left = [...leaving].filter((name) => declaredRange(manifest, name) !== undefined)
  for (const section of SECTIONS.map((key) => manifest[key]).filter(isRecord))
    for (const name of left) Reflect.deleteProperty(section, name)
  const place = dir === draft.dir ? '' : ` from ${draft.shown(dir)}`
  if (left.length > 0) draft.step(`move ${left.join(', ')}${place} to the preset's dependencies`)
}
