import { join } from 'node:path'
import {
  declaredTool,
  findPackage,
  readManifest,
  type EjectRequest,
  type ModuleWriter,
  type Package,
} from '@configurator/core'
import { isOlderThan } from '../modules/written-for.ts'

const NAME = 'typescript'

/** The newest that plugins for ESLint 8 can use. */
const FOR_OLD_PLUGINS = '5.0.0'

const REGISTER = `// ESLint's plugins cannot use the project's TypeScript. Once this has run, they find the one here.
const Module = require('node:module')
const { dirname } = require('node:path')

const home = dirname(require.resolve('typescript/package.json'))
const resolveFilename = Module._resolveFilename
Module._resolveFilename = function (request, ...rest) {
  const path = request.replace(/^typescript(?=\\/|$)/, () => home)
  return resolveFilename.call(this, path, ...rest)
}
`

/**
 * We hand plugins a TypeScript that they can use, whereas stock ESLint gives them the project's.
 * Where that is too old, or has no JavaScript API, the config gets another and the project keeps its own.
 */
export function takeTypeScript(request: EjectRequest, writer: ModuleWriter): void {
  const { resolver, project, belongings: assets } = request
  const { files } = resolver
  const users = [...assets.installed.values()].filter((one) => peerRange(one) !== undefined)
  const own = declaredTool(resolver, project.dir, NAME)
  const current =
    own?.version ??
    (assets.installed.get(NAME) ?? findPackage(files, NAME, project.dir))?.manifest.version
  const isUsed = users.length > 0 || assets.installed.has(NAME)
  if (!isUsed || current === undefined || serves(current, users)) return

  const isOld = users.some(({ dir }) => isOlderThan(9, files, join(dir, 'package.json')))
  const version = servingVersion(request, users) ?? (isOld ? FOR_OLD_PLUGINS : undefined)
  if (version === undefined) return
  assets.substitutes.delete(NAME)
  const range = version === FOR_OLD_PLUGINS ? `^${version}` : `~${version}`
  if (own) {
    const name = assets.dependSideBySide(NAME, version, range, { 'register.cjs': REGISTER })
    writer.declare(`import '${name}/register.cjs'`)
  } else assets.dependencies.set(NAME, range)
}

function peerRange({ manifest }: Package): string | undefined {
  const isOptional = NAME in { ...(manifest.peerDependenciesMeta as object | undefined) }
  return manifest.peerDependencies?.[NAME] ?? (isOptional ? '*' : undefined)
}

/** A release beyond a plugin's range gets only a warning from it, unless it is 7. */
function serves(version: string, users: readonly Package[]): boolean {
  const isReached = (user: Package): boolean => {
    const floor = /\d+(?:\.\d+)*/.exec(peerRange(user) ?? '')?.[0] ?? '0'
    return version.localeCompare(floor, 'en', { numeric: true }) >= 0
  }
  return parseInt(version) < 7 && users.every(isReached)
}

/** The one that the plugins have had: their own, a preset's, or an alias of the project's. */
function servingVersion(
  { resolver: { files }, project, belongings: assets }: EjectRequest,
  users: readonly Package[],
): string | undefined {
  const { dependencies, devDependencies } = readManifest(files, project.dir) ?? {}
  const aliases = Object.keys({ ...dependencies, ...devDependencies })
  return [
    ...[...users, ...assets.presets].map(({ dir }) => findPackage(files, NAME, dir)),
    ...aliases.map((alias) => findPackage(files, alias, project.dir)),
  ]
    .flatMap((found) => (found?.manifest.name === NAME ? (found.manifest.version ?? []) : []))
    .find((version) => serves(version, users))
}
