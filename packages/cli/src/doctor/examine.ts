import {
  isConfiguratorError,
  Resolver,
  runChecks,
  type Adapter,
  type Problem,
} from '@configurator/core'
import { examinePreset } from './preset.ts'
import { examineProject } from './project.ts'
import { tryRealFiles } from './real-files.ts'
import { findSubjects } from './subjects.ts'

export interface Report {
  /** The directories that were examined. */
  readonly projects: readonly string[]
  readonly presets: readonly string[]
  readonly problems: readonly Problem[]
  readonly warnings: readonly string[]
}

/** Examines the project or preset of a directory, and those beneath it. It writes nothing. */
export async function examine(adapters: readonly Adapter[], cwd: string): Promise<Report> {
  const warnings = new Set<string>()
  const options = { onWarning: (message: string): unknown => warnings.add(message) }
  const resolver = new Resolver(options)
  const { projects, presets, problems } = await findSubjects(resolver, adapters, cwd)
  for (const project of projects) {
    const subject = { resolver, adapters, project }
    const found = await examineProject(subject)
    // Running the tools on a config that does not load would only repeat that error.
    const isLoaded = !found.some(isConfiguratorError)
    problems.push(...found, ...(isLoaded ? await runChecks([tryRealFiles], subject) : []))
  }
  for (const preset of presets) problems.push(...(await examinePreset(adapters, preset, options)))

  // One broken file stops several checks, and several projects.
  const distinct = new Map(
    problems.map(({ code, file, line, problem, fix }) => [
      [code, file, line, problem].join('\0'),
      { code, file, line, problem, fix },
    ]),
  )
  const isRepeated = (warning: string): boolean =>
    problems.some(({ file }) => file !== undefined && warning.startsWith(file))
  return {
    projects: projects.map(({ dir }) => dir),
    presets: presets.map(({ root }) => root),
    problems: [...distinct.values()],
    warnings: [...warnings].filter((warning) => !isRepeated(warning)),
  }
}
