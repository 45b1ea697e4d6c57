import { basename, join } from 'node:path'
import { isRecord, posixRelative, readManifest } from '@configurator/core'
import { CLI } from '../our-names.ts'
import { toJson } from '../fork/contents.ts'
import { presetPackage } from '../fork/scaffold.ts'
import { section, type Draft } from '../pipeline/plan/draft.ts'
import type { OurPackages } from '../pipeline/plan/our-packages.ts'
import type { Source } from './sources.ts'
import type { Target } from './target.ts'

export interface PackageRequest {
  readonly draft: Draft
  readonly ourPackages: OurPackages
  readonly target: Target
  readonly sources: readonly Source[]
  readonly dependencies: Record<string, string>
  /** For its preset.json. */
  readonly settings: Readonly<Record<'extends' | 'adapters', readonly string[]>>
}

/** The text of each file that the preset gains. An existing package.json is edited in the draft. */
export function presetFiles(request: PackageRequest): Map<string, string> {
  const { draft, ourPackages, target, sources, dependencies, settings } = request
  const typeOf = (dir: string): 'module' | 'commonjs' =>
    readManifest(draft.files, dir)?.type === 'module' ? 'module' : 'commonjs'
  const type = typeOf(target.isNew ? draft.dir : target.dir)
  const files = new Map<string, string>()
  for (const { dir, extraction } of sources) {
    for (const [file, text] of extraction.files) files.set(posixRelative(target.dir, file), text)
    // The moved files must keep the module type that they were written for.
    if (typeOf(dir) !== type && [...extraction.files.keys()].some((file) => /\.[jt]s$/.test(file)))
      files.set(
        posixRelative(target.dir, extraction.target('package.json')),
        toJson({ type: typeOf(dir) }),
      )
  }
  const named = Object.entries(settings).filter(([, list]) => list.length > 0)
  if (named.length > 0) files.set('config/preset.json', toJson(Object.fromEntries(named)))

  if (!target.isNew) amend(request, [...files.keys()])
  const { kind } = ourPackages.origin
  // An install could otherwise ask a registry for the CLI.
  const canHaveCli = kind === 'registry' || (!target.isOutside && 'dir' in ourPackages.origin)
  const from = readManifest(draft.files, draft.dir)?.name ?? basename(draft.dir)
  const all = target.isNew
    ? presetPackage(
        { name: target.name, base: from, type, hasCli: canHaveCli && !(CLI in dependencies) },
        { files, dependencies },
      )
    : files
  return new Map([...all].map(([path, text]) => [join(target.dir, path), String(text)]))
}

/** Makes a preset of a shared config package, which goes on serving under its old names too. */
function amend({ draft, target, dependencies }: PackageRequest, paths: readonly string[]): void {
  const manifest = draft.manifest(target.dir)
  const place = draft.shown(join(target.dir, 'package.json'))
  manifest.name ??= target.name
  manifest.keywords = [...new Set([manifest.keywords ?? [], 'configurator-preset'].flat())]
  const tops = paths.map((path) => path.split('/', 1)[0])
  if (Array.isArray(manifest.files)) manifest.files = [...new Set([manifest.files, tops].flat())]

  const has = (key: string, name: string): boolean =>
    isRecord(manifest[key]) && name in manifest[key]
  const added = Object.keys(dependencies).filter(
    (name) => !has('dependencies', name) && !has('peerDependencies', name),
  )
  for (const name of added) {
    section(manifest, 'dependencies')[name] = dependencies[name]
    // The project runs the tools themselves, and editors may need a drop-in under their names.
    if (has('devDependencies', name) && target.dir !== draft.dir)
      Reflect.deleteProperty(section(manifest, 'devDependencies'), name)
  }
  // `npm pack` leaves these protocols as they are.
  for (const [name, range] of Object.entries(dependencies)) {
    const own = section(manifest, 'dependencies')
    if (/^(?:catalog|workspace):/.test(String(own[name]))) own[name] = range
  }
  draft.step(
    added.length > 0
      ? `make ${added.join(', ')} dependencies in ${place}`
      : `mark ${place} as a preset`,
  )
}
