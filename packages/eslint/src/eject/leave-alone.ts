import { dirname } from 'node:path'
import {
  cannotEject,
  declaredTool,
  findBelow,
  isPointer,
  type Change,
  type Ejection,
  type EjectRequest,
} from '@configurator/core'
import { ADAPTER, FLAT_NAMES } from '../file-names.ts'
import { importFlatConfig } from '../flat.ts'
import { pointerOverrides } from '../marks.ts'
import { findEslintrc, findSources } from '../sources.ts'
import { findEslint } from '../tool.ts'
import { ownConfigs } from './own-configs.ts'

export function checkCommandOf(command: string): NonNullable<Ejection['checkCommand']> {
  return (paths, fix) => {
    const targets = paths.length > 0 ? [...paths, '--no-error-on-unmatched-pattern'] : ['.']
    return [command, ...(fix ? ['--fix'] : []), ...targets].join(' ')
  }
}

/**
 * Where no preset configures ESLint, the project's files and version stay. Only pointers go.
 * @param names the files that mark a directory with a config
 * @throws `EJECT_UNSUPPORTED`
 */
export async function leaveAlone(
  request: EjectRequest,
  names: readonly string[],
): Promise<Ejection> {
  const { resolver, project, belongings: assets } = request
  const { files } = resolver
  const changes: Change[] = []
  for (const dir of [project.dir, ...findBelow(resolver, project.dir, names)]) {
    const sources = findSources(resolver, dir)
    const { flat, local } = sources ?? {}
    if (sources?.project !== project || flat === undefined || dirname(flat) !== dir) continue
    if (!isPointer(files, flat, ADAPTER)) continue
    const overrides = pointerOverrides((await importFlatConfig(resolver, flat)).default) ?? []
    if (local !== undefined && overrides.length > 0) {
      const problem =
        'with no preset, ESLint can read only one of this pointer and the config beside it.'
      throw cannotEject(problem, flat, `Move its overrides to ${local}.`)
    }
    changes.push(...ownConfigs(files, sources, true, overrides.length > 0).changes)
  }

  const hasFlat = files.find(project.dir, FLAT_NAMES).length > 0
  // An eslintrc is read by an older ESLint, which a framework may have brought.
  const hasEslintrc = !hasFlat && findEslintrc(files, project.dir) !== undefined
  const isRun = assets.isScripted('eslint') || (hasFlat && assets.isScripted('check'))
  if (isRun && !hasEslintrc)
    assets.dependOnTool('eslint', findEslint(resolver, project.dir).version)
  const isChecked = hasFlat || hasEslintrc
  return {
    changes,
    markCopy: skipsCopies(request),
    ...(isChecked && { checkCommand: checkCommandOf('eslint') }),
  }
}

/** A flat config that we do not write to would have the project's own ESLint lint the copies. */
export function skipsCopies({ resolver, project }: EjectRequest): Ejection['markCopy'] {
  const isRun = declaredTool(resolver, project.dir, 'eslint') !== undefined
  if (!isRun || resolver.files.find(project.dir, FLAT_NAMES).length === 0) return undefined
  return (file, text) =>
    /\.[cm]?js$/.test(file) ? text.replace(/^(#!.*\n)?/, '$1/* eslint-disable */\n') : text
}
