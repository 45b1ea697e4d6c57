import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { ConfiguratorError, isRecord, writeAtomic } from '@configurator/core'
import { CONFIG } from './find-root.ts'
import { parseJson } from './parse-json.ts'
import { parseFlowconfig } from './parse.ts'
import { inSectionOrder, printSettings, type Setting } from './setting.ts'
import { makeTempDir, removeTempDir } from './temp-dir.ts'

export interface Refusal {
  readonly setting: Setting
  /** In Flow's words. */
  readonly reason: string
}

/**
 * Every setting that this Flow refuses, in order. Flow stops at the first fault of most kinds, so
 * it is asked again without the lines that it has named. Gives `undefined` if it does not answer.
 * @param settings in the order of their sections
 * @throws `FILE_UNWRITABLE`
 */
export function refusalsOf(binary: string, settings: readonly Setting[]): Refusal[] | undefined {
  const reasons = new Map<Setting, string>()
  const dir = makeTempDir()
  try {
    for (let left = settings; left.length > 0; left = left.filter((one) => !reasons.has(one))) {
      const named = ask(binary, dir, left)
      if (!named) return undefined
      if (named.length === 0) break
      for (const { setting, reason } of named) reasons.set(setting, reason)
    }
  } finally {
    removeTempDir(dir)
  }
  return settings.flatMap((setting) => {
    const reason = reasons.get(setting)
    return reason === undefined ? [] : { setting, reason }
  })
}

/**
 * One error for all that Flow refuses, if that is more than the one line that Flow itself names.
 * @throws `FILE_UNWRITABLE`
 */
export function allRefused(
  binary: string,
  settings: readonly Setting[],
): ConfiguratorError | undefined {
  const refusals = refusalsOf(binary, inSectionOrder(settings)) ?? []
  if (refusals.length < 2) return undefined
  const lines = refusals.map(({ setting: { source }, reason }) =>
    source ? `\n  ${source.file}:${source.line}: ${reason}` : `\n  ${reason}`,
  )
  const problem = `Flow refuses ${refusals.length} settings:${lines.join('')}`
  return new ConfiguratorError('CONFIG_INVALID', problem, {
    ...refusals[0]?.setting.source,
    fix: 'Correct or remove them. One in a preset may be meant for another version of Flow.',
  })
}

function ask(binary: string, dir: string, settings: readonly Setting[]): Refusal[] | undefined {
  const text = printSettings(settings)
  writeAtomic(join(dir, CONFIG), text)
  const output = spawnSync(binary, ['config', 'check', '--json'], { cwd: dir, encoding: 'utf8' })
  if (output.status === 0) return []
  const json = output.error ? undefined : parseJson(output.stdout)
  if (!isRecord(json)) return undefined

  const said = isRecord(json.exit) ? String(json.exit.msg) : ''
  const version = settings.find(({ section }) => section === 'version')
  if (version && said.startsWith('Wrong version')) return [{ setting: version, reason: said }]
  const entries = parseFlowconfig(text, '').filter(({ kind }) => kind === 'entry')
  return [json.errors].flat().flatMap((error) => {
    if (!isRecord(error)) return []
    const setting = settings[entries.findIndex(({ line }) => line === error.line)]
    return setting ? { setting, reason: String(error.message).trim() } : []
  })
}
