import { readFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { isConfiguratorError, runChecks, type Adapter, type Problem } from '@configurator/core'
import { selectFiles } from '../check/select-files.ts'
import { describeUnlinted } from '../check/unlinted.ts'
import { kindsOf } from '../pipeline/try/sample.ts'
import type { Subject } from './project.ts'

/** Lints and formats one of the project's files of each kind: a config can load, and yet crash. */
export async function tryRealFiles({ resolver, adapters, project }: Subject): Promise<Problem[]> {
  const own = selectFiles(resolver, project.dir, []).files.filter(
    (file) => resolver.projectOf(file) === project,
  )
  const unlinted: string[] = []

  const tryKind = (adapter: Adapter, files: readonly string[]) => async (): Promise<Problem[]> => {
    for (const file of files) {
      const request = { resolver, cwd: project.dir, files: [file], fix: false, onProgress() {} }
      const { checked, uncovered = [] } = await adapter.check(request)
      unlinted.push(...uncovered)
      if (checked.length > 0) return formatFaults(adapter, file)
    }
    return []
  }

  /** To `check`, a formatter's crash is a finding like a syntax error. */
  async function formatFaults(adapter: Adapter, file: string): Promise<Problem[]> {
    try {
      await adapter.format?.(resolver, file, readFileSync(file, 'utf8'), { cwd: dirname(file) })
      return []
    } catch (error) {
      if (!isConfiguratorError(error)) throw error
      if (error.line !== undefined) return []
      const fix = `Correct the parser or plugin that ${adapter.title} uses for this kind of file.`
      return [{ code: 'TOOL_FAILED', file, problem: error.problem, fix }]
    }
  }

  const kinds = kindsOf(resolver, own)
  const checks = adapters
    .filter((adapter) => 'lint' in adapter || 'format' in adapter)
    .flatMap((adapter) => kinds.map((files) => tryKind(adapter, files)))
  const problems = await runChecks(checks, undefined)
  if (unlinted.length > 0) resolver.warn(describeUnlinted(unlinted, project.dir))
  // One plugin fails alike on every kind.
  return problems.filter(
    ({ problem }, index) => problems.findIndex((one) => one.problem === problem) === index,
  )
}
