import { basename, join } from 'node:path'
import { ConfiguratorError, isRecord } from '@configurator/core'
import type { Output } from './binary.ts'
import type { FlowConfig } from './config.ts'
import { CONFIG } from './find-root.ts'
import { findingOf, type FlowError } from './findings.ts'
import { parseJson } from './parse-json.ts'
import { parseFlowconfig } from './parse.ts'

/** Flow's exit code for a configuration that it refuses. */
export const INVALID_CONFIG = 8

export const REFUSED_FIX =
  'Correct or remove it. If it is in a preset, it may be meant for another version of Flow.'

/** Why Flow gave no result. A line of the merged file is traced back to the layer that wrote it. */
export function failureOf(output: Output, root: string, config?: FlowConfig): ConfiguratorError {
  const json = parseJson(output.stdout)
  const reported = isRecord(json) && isRecord(json.exit) ? json.exit.msg : undefined
  const said = typeof reported === 'string' ? reported : output.stderr
  const lines = said.split('\n').filter((line) => line.trim() !== '' && !/^\[\d{4}-/.test(line))
  const message = lines[0]?.trim() ?? 'It gave no reason.'

  if (/panicked at .*path_matcher/.test(said) && /[[\](){}]/.test(root)) {
    return new ConfiguratorError('TOOL_FAILED', 'Flow crashed on reading a path as a pattern.', {
      file: root,
      fix: 'Move the project to a path with no braces or unpaired brackets, and check [include] for them.',
    })
  }
  if (output.code !== INVALID_CONFIG) {
    return new ConfiguratorError(
      'TOOL_FAILED',
      `Flow stopped with code ${output.code}. ${message}`,
      {
        file: root,
        fix: 'Run `configurator flow full-check` there to see all of its output.',
      },
    )
  }
  const [, line, problem = message] = /flowconfig:(\d+) (.*)/.exec(message) ?? []
  const place = { file: join(root, config?.name ?? CONFIG), line: Number(line) || undefined }
  return new ConfiguratorError('CONFIG_INVALID', `Flow refuses this setting. ${problem}`, {
    ...((config && sourceOf(config, place.line, problem)) ?? place),
    fix: REFUSED_FIX,
  })
}

/** Flow reports a job that it gave up as an error in some file, though it has checked nothing there. */
export function timeoutAmong(
  errors: readonly FlowError[],
  root: string,
): ConfiguratorError | undefined {
  const timeout = errors
    .filter(({ kind }) => kind === 'internal')
    .map((error) => findingOf(error, root))
    .find(({ message }) => /timed out/i.test(message))
  if (!timeout) return undefined
  const problem = `Flow ran out of time on ${basename(timeout.file)}. ${timeout.message}`
  return new ConfiguratorError('TOOL_FAILED', problem, {
    file: root,
    fix: 'Try again when the machine is less busy, or raise merge_timeout in [options].',
  })
}

function sourceOf(
  { text, settings }: FlowConfig,
  line: number | undefined,
  problem: string,
): { file: string; line: number } | undefined {
  if (problem.startsWith('Wrong version')) {
    return settings.find(({ section }) => section === 'version')?.source
  }
  const entries = parseFlowconfig(text, '').filter(({ kind }) => kind === 'entry')
  return settings[entries.findIndex((entry) => entry.line === line)]?.source
}
