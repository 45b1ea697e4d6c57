import {
  Code,
  posixRelative,
  resolveModule,
  type EjectRequest,
  type ModuleWriter,
} from '@configurator/core'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Block } from '../block.ts'
import { toGlob } from '../eslintrc/scopes.ts'
import { isGenerated } from '../marks.ts'
import { limits } from '../origins.ts'
import type { FlatConfig, Matcher } from '../types.ts'

const MATCHES = `/** Whether a file matches one of \`globs\`, which start at \`dir\`. */
function matches(file, dir, globs) {
  const path = relative(dir, file).replaceAll(sep, '/')
  return !path.startsWith('../') && globs.some((glob) => minimatch(path, glob, { dot: true }))
}`

/** A config object as it is to be written in `dir`, or none if it has no effect. */
export function writtenObject(
  request: EjectRequest,
  writer: ModuleWriter,
  config: FlatConfig,
  dir: string,
): Record<string, unknown> | undefined {
  const { name, basePath = dir, files, ignores, ...rest } = config
  const settings = Object.entries(rest).filter(
    ([, value]) => typeof value !== 'object' || Object.getOwnPropertyNames(value).length > 0,
  )
  if (settings.length === 0 && !files && (!ignores || Object.keys(rest).length > 0))
    return undefined

  const test = ({ baseDir, scopes }: Block): string => {
    const from = fileURLToPath(import.meta.url)
    const minimatch = resolveModule(request.resolver.files, 'minimatch', from)
    if (minimatch !== undefined) request.belongings.take(minimatch, join(dirname(from), 'index.js'))
    writer.declare("import { relative } from 'node:path'")
    writer.declare("import { sep } from 'node:path'")
    writer.declare("import { minimatch } from 'minimatch'")
    writer.declare(MATCHES)
    const any = (globs: readonly string[]): string =>
      `matches(file, ${writer.path(baseDir)}, ${JSON.stringify(globs.map(toGlob))})`
    const parts = scopes.flatMap((scope) => [
      any(scope.files),
      ...(scope.excludedFiles.length > 0 ? [`!${any(scope.excludedFiles)}`] : []),
    ])
    return `(${parts.join(' && ') || any(['**/*'])})`
  }
  const written = (matcher: Matcher): unknown[] => {
    const limit = typeof matcher === 'string' ? undefined : limits.get(matcher)
    if (!limit) return [matcher]
    if ('outside' in limit) return [new Code(`(file) => ${limit.outside.map(test).join(' || ')}`)]
    const [scope, ...others] = limit.within.scopes
    const isSimple =
      scope !== undefined &&
      others.length === 0 &&
      ignores?.length === 1 &&
      limit.within.baseDir === basePath &&
      ![...scope.files, ...scope.excludedFiles].some((glob) => glob.startsWith('!'))
    // As `files`, these globs would make ESLint lint files of every kind.
    return isSimple
      ? [
          '**/*',
          ...scope.files.map((glob) => `!${toGlob(glob)}`),
          ...scope.excludedFiles.map(toGlob),
        ]
      : [new Code(`(file) => !${test(limit.within)}`)]
  }
  const isAnchored = basePath !== dir && (files ?? ignores) !== undefined
  return {
    ...(name !== undefined && !isGenerated(config) && { name }),
    ...(isAnchored && { basePath: posixRelative(dir, basePath) }),
    ...(files && { files }),
    ...(ignores && { ignores: ignores.flatMap(written) }),
    ...Object.fromEntries(settings),
  }
}
