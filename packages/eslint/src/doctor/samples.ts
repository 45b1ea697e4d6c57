import { join } from 'node:path'
import type { Linter } from 'eslint'
import {
  ConfiguratorError,
  findBelow,
  isConfiguratorError,
  runChecks,
  type DiagnoseRequest,
  type Problem,
} from '@configurator/core'
import { ESLINTRC_NAMES, FLAT_NAMES } from '../file-names.ts'
import { loadEslint } from '../load-eslint.ts'
import { configOf } from '../resolve-config.ts'
import { findSources } from '../sources.ts'
import { findEslint } from '../tool.ts'
import type { Entry } from '../types.ts'

/** An imaginary file, and the rules that ESLint would run on it. */
export interface Sample {
  readonly file: string
  readonly rules: Readonly<Record<string, [Linter.Severity, ...unknown[]]>>
  readonly entries: readonly Entry[]
}

interface Samples {
  readonly samples: Sample[]
  readonly problems: Problem[]
}

/** Has ESLint work out, and so validate, the config of one file for each glob of each layer. */
export function samplesOf(request: DiagnoseRequest): Promise<Samples> {
  const { resolver, project, preset } = request
  return resolver.memo(`eslint:samples\0${project.dir}`, async () => {
    const names = [...FLAT_NAMES, ...ESLINTRC_NAMES, 'package.json']
    const dirs = [project.dir, ...(preset ? [] : findBelow(resolver, project.dir, names))]
    const samples: Sample[] = []
    const checks = dirs.map((dir) => async (): Promise<Problem[]> => {
      // One in a config/ directory is a preset's.
      if (dir === project.dir || !/[\\/]config$/.test(dir))
        samples.push(...(await samplesIn(request, dir)))
      return []
    })
    return { problems: await runChecks(checks, request), samples }
  })
}

async function samplesIn({ resolver, project }: DiagnoseRequest, dir: string): Promise<Sample[]> {
  if (resolver.projectOf(join(dir, 'package.json')) !== project) return []
  const sources = findSources(resolver, dir)
  if (sources?.dir !== dir) return []
  const entries = await configOf(resolver, sources)
  const globs = entries.flatMap(({ config: { files = [], basePath = dir } }) =>
    [files]
      .flat(2)
      .flatMap((glob) => (typeof glob === 'string' ? join(basePath, nameFor(glob)) : [])),
  )

  const { ESLint } = loadEslint(resolver, findEslint(resolver, dir).dir)
  const eslint = new ESLint({ cwd: project.dir })
  const samples: Sample[] = []
  for (const file of new Set([join(dir, 'sample.js'), ...globs])) {
    if (
      resolver.projectOf(file) !== project ||
      findSources(resolver, join(file, '..'))?.dir !== dir
    )
      continue
    try {
      const config = (await eslint.calculateConfigForFile(file)) as Partial<Sample> | undefined
      if (config) samples.push({ file, rules: config.rules ?? {}, entries })
    } catch (cause) {
      throw isConfiguratorError(cause)
        ? cause
        : refused(cause, entries, sources.flat ?? project.manifest)
    }
  }
  return samples
}

/** A name that a glob of the usual kinds matches. For a rarer kind it is merely another sample. */
function nameFor(glob: string): string {
  return glob
    .replace(/\/\*\*?$/, '/*.js')
    .replaceAll('**/', '')
    .replace(/[?*]\([^)]*\)/g, '')
    .replace(/\{([^,}]*)[^}]*\}|[@+]\(([^|)]*)[^)]*\)|\[(.)[^\]]*\]/g, '$1$2$3')
    .replace(/\.\*$/, '.js')
    .replace(/\*+/g, 'sample')
}

/** ESLint names the rule at fault, but not the file that set it. */
export function refused(
  cause: unknown,
  entries: readonly Entry[],
  fallback: string,
): ConfiguratorError {
  const message = (cause instanceof Error ? cause.message : String(cause)).replace(/\s+/g, ' ')
  const rule = /Key "rules": Key "([^"]+)"/.exec(message)?.[1] ?? ''
  const entry = entries.filter(({ config }) => config.rules?.[rule] !== undefined).at(-1)
  return new ConfiguratorError('CONFIG_INVALID', `ESLint refuses the config: ${message.trim()}`, {
    file: entry?.source ?? fallback,
    fix: entry ? `Correct or remove the rule "${rule}".` : 'Correct or remove that setting.',
    cause,
  })
}
