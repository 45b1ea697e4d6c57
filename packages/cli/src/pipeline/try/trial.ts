import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import {
  ConfiguratorError,
  declaredTool,
  isConfiguratorError,
  Resolver,
  summaryOf,
  unpackError,
  type Adapter,
} from '@configurator/core'
import semver from 'semver'
import { mayBeChecked } from '../../check/choose-files.ts'
import { selectFiles } from '../../check/select-files.ts'
import { membersOf } from '../install/installer.ts'
import { commandsOf, requireCommands, type Commands } from './commands.ts'
import { compareTools, type Comparison } from './compare.ts'
import { measureOurs, measureStock, NOTHING, type Measure, type Measures } from './measure.ts'
import { kindsOf, sampleOf } from './sample.ts'

/** Enough to take most projects whole, and few enough for seconds. */
const SAMPLE_SIZE = 500

/** Names a file with the baseline, for the run that finishes a command after its install. */
export const BASELINE_VARIABLE = 'CONFIGURATOR_BASELINE'

/** What the tools said before a change, as plain data. */
export interface Baseline {
  readonly dir: string
  readonly sample: readonly string[]
  readonly total: number
  /** From `check` for a tool that has a preset, and else from the project's own copy of the tool. */
  readonly measures: Measures
  readonly commands: Commands
  /** By tool, one file of each kind on which the project's own copy ran. */
  readonly ranAlone: Readonly<Record<string, readonly string[]>>
}

/**
 * Runs the tools on files of every kind beneath `dir`. A tool that cannot run is on record as that.
 * @param isEjecting whether only the project's own copies will be left to compare with
 */
export async function measureBefore(
  adapters: readonly Adapter[],
  dir: string,
  isEjecting = false,
): Promise<Baseline> {
  const handed = process.env[BASELINE_VARIABLE]
  if (handed) return JSON.parse(readFileSync(handed, 'utf8')) as Baseline

  const resolver = new Resolver({ onWarning: () => {} })
  const files: string[] = []
  for (const file of selectFiles(resolver, dir, []).files) {
    // A broken package that is not ignored is tried too, so that the baseline records the failure.
    const isTried = await mayBeChecked({ resolver, adapters, cwd: dir }, file).catch(() => true)
    if (isTried) files.push(file)
  }
  const kinds = kindsOf(resolver, files)
  const sample = sampleOf(kinds, SAMPLE_SIZE)
  const served = adapters.filter(
    (adapter) =>
      hasPreset(resolver, adapter, sample) && !(isEjecting && isLegacy(resolver, adapter, dir)),
  )
  const unserved = adapters.filter((adapter) => !served.includes(adapter))

  const { measures: ours } = await measureOurs(served, dir, sample)
  const oneEach = ({ checked }: Measure = NOTHING): string[] =>
    sampleOf(kindsOf(resolver, checked), 0)
  const stock = { ...(await measureStock(unserved, sample)) }
  for (const adapter of served) {
    const isSkipped = ours[adapter.tool]?.skipped !== undefined
    Object.assign(
      stock,
      await measureStock([adapter], isSkipped ? sample : oneEach(ours[adapter.tool])),
    )
    if (isSkipped) Reflect.deleteProperty(ours, adapter.tool)
  }
  const ranAlone = Object.fromEntries(adapters.map(({ tool }) => [tool, oneEach(stock[tool])]))
  const commands = commandsOf([dir, ...membersOf(resolver, dir)])
  return { dir, sample, commands, total: files.length, measures: { ...stock, ...ours }, ranAlone }
}

/** Whether the project's own copy of a tool is too old for presets, and goes by its own config. */
function isLegacy(resolver: Resolver, { editorSetup }: Adapter, dir: string): boolean {
  const version = editorSetup && declaredTool(resolver, dir, editorSetup.name)?.version
  if (!editorSetup || version === undefined) return false
  return !semver.satisfies(version, editorSetup.pointerRange ?? editorSetup.range)
}

/** A field that is broken counts as having one, and `check` then says what is wrong. */
function hasPreset(resolver: Resolver, { tool }: Adapter, files: readonly string[]): boolean {
  try {
    return files.some((file) => resolver.layersOf(file, tool)?.presets.length)
  } catch (error) {
    if (isConfiguratorError(error)) return true
    throw error
  }
}

/**
 * Runs the tools again, through `check` and as the project's scripts do.
 * @throws `TRIAL_FAILED` if one cannot run, unless it could not before either
 */
export async function tryChange(
  adapters: readonly Adapter[],
  before: Baseline,
): Promise<Comparison> {
  const { measures, unlinted } = await measureOurs(adapters, before.dir, before.sample)
  const comparison = judge(adapters, before, measures, unlinted)
  for (const adapter of adapters) {
    const alone = await measureStock([adapter], before.ranAlone[adapter.tool] ?? [])
    refuseFailure(`The project's own ${adapter.title}`, before.dir, alone[adapter.tool])
  }
  return comparison
}

/**
 * `tryChange` for after `eject`, when only the project's own copies of the tools are left. It
 * imports nothing.
 * @throws `TRIAL_FAILED`
 */
export async function tryWithoutUs(
  adapters: readonly Adapter[],
  before: Baseline,
): Promise<Comparison> {
  const able = adapters.filter((adapter) => 'checkStock' in adapter)
  return judge(able, before, await measureStock(able, before.sample), [])
}

function judge(
  adapters: readonly Adapter[],
  { dir, sample, total, measures, commands }: Baseline,
  after: Measures,
  unlinted: readonly string[],
): Comparison {
  requireCommands(commands)
  for (const { tool, title } of adapters)
    if (measures[tool]?.failure === undefined) refuseFailure(title, dir, after[tool])
  return { tried: sample.length, total, tools: compareTools(adapters, measures, after), unlinted }
}

function refuseFailure(who: string, dir: string, { failure }: Measure = NOTHING): void {
  if (failure === undefined) return
  const cause = unpackError(failure)
  const { problem, fix, file, line } = isConfiguratorError(cause)
    ? cause
    : {
        problem: summaryOf(cause),
        fix: 'Correct its configuration.',
        file: undefined,
        line: undefined,
      }
  const code = isConfiguratorError(cause) ? ` (${cause.code})` : ''
  throw new ConfiguratorError(
    'TRIAL_FAILED',
    `${who} cannot run after this change${code}: ${problem}`,
    {
      file: file ?? join(dir, 'package.json'),
      line,
      fix,
      cause,
    },
  )
}
