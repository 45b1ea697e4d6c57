import { dirname } from 'node:path'
import { findPackage, isRecord, readManifest, type Files, type Manifest } from '@configurator/core'
import { binNames, wordsOf } from '../package-commands.ts'
import { rewriteScript, type CheckCommands } from './scripts.ts'

export interface ManifestRequest {
  readonly file: string
  /** The names of the presets that are packages. */
  readonly presets: ReadonlySet<string>
  /** What to declare, by name. */
  readonly dependencies: ReadonlyMap<string, string>
  readonly movedKeys: readonly string[]
  readonly tools: CheckCommands
  /** The commands of the tools that do not keep their name. */
  readonly commands: ReadonlyMap<string, string>
}

type Data = Record<string, unknown>

export const SECTIONS = ['dependencies', 'devDependencies', 'optionalDependencies']
export const DROP_IN = /(?:@configurator\/|configurator-)(\w+)-drop-in/

/** Whether a dependency or an override is one of our packages, under its own name or an alias. */
function namesOurs(name: string, range: unknown): boolean {
  const text = typeof range === 'string' ? range : ''
  return (
    /^configurator$|@configurator\//.test(name) ||
    /@configurator\/|\bconfigurator-.*\.tgz$/.test(text) ||
    DROP_IN.test(text)
  )
}

/**
 * A package.json with no trace of us.
 * @throws `EJECT_UNSUPPORTED`
 */
export function ejectedManifest(files: Files, request: ManifestRequest): Data {
  const { file, presets, dependencies, movedKeys, tools, commands } = request
  const manifest = structuredClone(readManifest(files, dirname(file)) ?? {}) as Data
  for (const key of ['configurator', ...movedKeys]) Reflect.deleteProperty(manifest, key)

  const scripts = isRecord(manifest.scripts) ? manifest.scripts : {}
  for (const [name, script] of Object.entries(scripts)) {
    const rewritten =
      typeof script === 'string' ? rewriteScript(script, tools, file, commands) : script
    if (rewritten === undefined) Reflect.deleteProperty(scripts, name)
    else scripts[name] = rewritten
  }

  const wanted = new Map(dependencies)
  for (const section of SECTIONS.map((key) => manifest[key]).filter(isRecord)) {
    for (const [name, range] of Object.entries(section)) {
      const installed = findPackage(files, name, dirname(file))?.manifest
      const isDropIn = DROP_IN.test(installed?.name ?? '') && !name.startsWith('@')
      const stock = wanted.get(name) ?? (isDropIn ? `^${installed?.version}` : undefined)
      const isReplaced = presets.has(name) && !runsBinOf(installed, scripts)
      // The project's own choice of version stays, and a catalog is edited where it is.
      const isKept = String(range).startsWith('catalog:') || (!isDropIn && !namesOurs(name, range))
      if (stock !== undefined) section[name] = isKept ? range : stock
      else if (isReplaced || namesOurs(name, range)) Reflect.deleteProperty(section, name)
      wanted.delete(name)
    }
  }
  if (wanted.size > 0) {
    const all = [...Object.entries(manifest.devDependencies ?? {}), ...wanted]
    manifest.devDependencies = Object.fromEntries(all.sort(([a], [b]) => a.localeCompare(b, 'en')))
  }

  for (const key of ['overrides', 'resolutions', 'pnpm']) removeOurs(manifest, key)
  const before = readManifest(files, dirname(file))
  for (const key of [...SECTIONS, 'scripts'])
    if (isEmpty(manifest[key]) && !isEmpty(before?.[key])) Reflect.deleteProperty(manifest, key)
  return manifest
}

/** A preset such as react-scripts may also build the project. */
function runsBinOf(installed: Manifest | undefined, scripts: Data): boolean {
  const words = Object.values(scripts).flatMap(wordsOf)
  return binNames(installed).some((one) => words.includes(one))
}

function removeOurs(parent: Data, key: string): void {
  const value = parent[key]
  const wasEmpty = isEmpty(value)
  if (isRecord(value)) for (const inner of Object.keys(value)) removeOurs(value, inner)
  if (namesOurs(key, value) || (isEmpty(value) && !wasEmpty)) Reflect.deleteProperty(parent, key)
}

function isEmpty(value: unknown): boolean {
  return isRecord(value) && Object.keys(value).length === 0
}
