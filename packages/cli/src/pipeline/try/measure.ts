import { existsSync } from 'node:fs'
import {
  packError,
  Resolver,
  type Adapter,
  type Finding,
  type PackedError,
  type ResolverOptions,
} from '@configurator/core'
import { runTools } from '../../check/run-tools.ts'
import { unlintedIn } from '../../check/unlinted.ts'
import { Progress } from '../../progress.ts'

/** What one tool said of some files, as plain data. */
export interface Measure {
  readonly checked: readonly string[]
  readonly findings: readonly Finding[]
  readonly skipped?: string | undefined
  readonly failure?: PackedError | undefined
}

/** By tool. */
export type Measures = Readonly<Record<string, Measure>>

export const NOTHING: Measure = { checked: [], findings: [] }

/** What `check` would say. Its threads load configs and plugins afresh, as they are installed now. */
export async function measureOurs(
  adapters: readonly Adapter[],
  cwd: string,
  sample: readonly string[],
  override?: ResolverOptions['override'],
): Promise<{ measures: Measures; unlinted: string[] }> {
  const { outcomes } = await runTools(adapters, {
    resolver: new Resolver({ override, onWarning: () => {} }),
    override,
    cwd,
    files: sample.filter(existsSync),
    contents: new Map(),
    fix: false,
    cache: false,
    progress: new Progress(process.stderr),
  })
  const entries = outcomes.map(({ adapter, checked, findings, skipped, failure }) => {
    const measure = { checked, findings, skipped, failure: failure && packError(failure.error) }
    return [adapter.tool, measure] as const
  })
  return { measures: Object.fromEntries(entries), unlinted: unlintedIn(outcomes) }
}

/** What the project's own copies of the tools say, as its scripts run them. */
export async function measureStock(
  adapters: readonly Adapter[],
  sample: readonly string[],
): Promise<Measures> {
  const request = {
    resolver: new Resolver({ onWarning: () => {} }),
    files: sample.filter(existsSync),
  }
  const entries = adapters.map(async (adapter): Promise<[string, Measure]> => {
    try {
      return [adapter.tool, (await adapter.checkStock?.(request)) ?? NOTHING]
    } catch (error) {
      return [adapter.tool, { ...NOTHING, failure: packError(error) }]
    }
  })
  return Object.fromEntries(await Promise.all(entries))
}
