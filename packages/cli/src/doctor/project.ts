import { extname } from 'node:path'
import {
  ConfiguratorError,
  isConfiguratorError,
  runChecks,
  summaryOf,
  type Adapter,
  type Change,
  type DiagnoseRequest,
  type Problem,
  type Project,
  type Resolver,
} from '@configurator/core'
import { adaptersOf, serving } from '../preset-adapters.ts'
import { unreadFiles } from './unread-files.ts'

export interface Subject {
  readonly resolver: Resolver
  readonly adapters: readonly Adapter[]
  readonly project: Project
}

type ToolSubject = Subject & { readonly adapter: Adapter }

const CHECKS = [toolHasNoProblems, generatedFilesAreFresh, presetFilesAreRead]

export async function examineProject(subject: Subject): Promise<Problem[]> {
  const { resolver, project, adapters } = subject
  const adaptersLoad = (): Promise<Problem[]> => adaptersOf(resolver, [project]).then(() => [])
  const problems = await runChecks([adaptersLoad], undefined)
  for (const adapter of serving(resolver, adapters, project))
    problems.push(...(await runChecks(CHECKS, { ...subject, adapter })))
  return problems
}

export function requestFor({ resolver, adapters, project }: Subject): DiagnoseRequest {
  async function format(file: string, text: string): Promise<string> {
    for (const adapter of serving(resolver, adapters, project)) {
      try {
        text = (await adapter.format?.(resolver, file, text)) ?? text
      } catch (cause) {
        if (isConfiguratorError(cause) && cause.code !== 'FORMAT_FAILED') throw cause
        const reason = isConfiguratorError(cause) ? cause.problem : summaryOf(cause)
        const problem = `${adapter.title} cannot format a valid ${extname(file)} file: ${reason}`
        const fix = `Correct the parser or plugin that its config sets for such files.`
        throw new ConfiguratorError('TOOL_FAILED', problem, { file: project.manifest, fix, cause })
      }
    }
    return text
  }
  return { resolver, project, format }
}

async function toolHasNoProblems(subject: ToolSubject): Promise<readonly Problem[]> {
  const { resolver, project, adapter } = subject
  resolver.layersOf(project.manifest, adapter.tool)
  return (await adapter.diagnose?.(requestFor(subject)))?.problems ?? []
}

function presetFilesAreRead({ resolver, adapters, project, adapter }: ToolSubject): Problem[] {
  const presets = resolver.layersOf(project.manifest, adapter.tool)?.presets ?? []
  return presets.flatMap(({ dir, isForeign }) =>
    isForeign
      ? []
      : resolver.memo(`doctor\0unread\0${dir}`, () => unreadFiles(resolver.files, adapters, dir)),
  )
}

async function generatedFilesAreFresh(subject: ToolSubject): Promise<Problem[]> {
  const { resolver, project, adapter } = subject
  if (!adapter.sync) return []
  const plan = await adapter.sync({ resolver, project, pointers: false, unusedTools: false })
  // The last change is to the file that the tool reads. The rest serve it, and share its fix.
  const change = plan.changes.at(-1)
  const outdated = change ? [describe(subject, change, plan.changes)] : []
  // An adapter that diagnoses knows which of its plan's problems matter.
  return adapter.diagnose ? outdated : [...outdated, ...plan.problems]
}

function describe(
  { resolver, adapter: { title } }: ToolSubject,
  { file }: Change,
  changes: readonly Change[],
): Problem {
  const fix = 'Run `configurator sync`, and commit what it writes.'
  if (changes.some((change) => change.action === 'move' && change.file === file)) {
    const problem = `Editors and plain ${title} read this hand-written file, and do not see the preset.`
    return { code: 'EDITOR_MISSES_PRESET', file, problem, fix }
  }
  if (resolver.files.kind(file) === undefined) {
    const problem = `This generated file is missing. Editors and plain ${title} need it.`
    return { code: 'GENERATED_FILE_MISSING', file, problem, fix }
  }
  const problem = `This generated file is out of date, so editors and plain ${title} use old settings.`
  return { code: 'GENERATED_FILE_STALE', file, problem, fix }
}
