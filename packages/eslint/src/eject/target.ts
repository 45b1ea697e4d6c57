import { createRequire } from 'node:module'
import { join } from 'node:path'
import type { EjectRequest } from '@configurator/core'
import { sideBySideName, legacyVersion } from '@configurator/core/kit'
import { findPresetConfig, type Sources } from '../sources.ts'
import { ESLINT, findEslint } from '../tool.ts'

/** The ESLint that is to read an ejected config. */
export interface Target {
  readonly version: string
  readonly major: number
  /** The older version that the project's scripts stay on, with the configs that it has now. */
  readonly legacy: string | undefined
  /** Its command, which is also the first word in the names of its configs. */
  readonly command: string
  /** Whether it reads one config for a whole run, and not the nearest to each file. */
  readonly readsOneConfig: boolean
  readonly hasIncludeIgnoreFile: boolean
}

export function targetFor(request: EjectRequest, dir: string): Target {
  const { resolver, top } = request
  const { version, dir: home } = findEslint(resolver, dir)
  const major = parseInt(version)
  const legacy = resolver.memo(`eslint:legacy\0${top}\0${request.project.dir}`, () =>
    legacyVersion(request, ESLINT),
  )
  const helpers = createRequire(join(home, 'package.json'))('eslint/config') as object
  return {
    version,
    major,
    legacy,
    command: legacy === undefined ? 'eslint' : sideBySideName('eslint', version),
    readsOneConfig: legacy !== undefined || major < 10,
    // A config's own imports find the legacy version.
    hasIncludeIgnoreFile: legacy === undefined && 'includeIgnoreFile' in helpers,
  }
}

/** Where the config for `sources.dir` goes. Only a TypeScript config can import one. */
export function configPath(request: EjectRequest, { dir, flat, local, presets }: Sources): string {
  const inPresets = presets.map((preset) => findPresetConfig(request.resolver.files, preset))
  const isTyped = [flat, local, ...inPresets].some((file) => file?.endsWith('ts'))
  return join(dir, `${targetFor(request, dir).command}.config.${isTyped ? 'mts' : 'mjs'}`)
}
