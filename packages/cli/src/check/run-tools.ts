import { relative } from 'node:path'
import type { Adapter } from '@configurator/core'
import { serves } from '../preset-adapters.ts'
import { applyFixes, fileErrorsIn, type Fixes } from './apply-fixes.ts'
import type { Job, Outcome } from './outcome.ts'
import { Runner } from './runner.ts'

export interface Run extends Fixes {
  /** Whether `--fix` was asked for and not begun, because a tool could not run. */
  readonly fixWithheld: boolean
}

/**
 * Every tool checks before any tool fixes. Only a tool can tell whether its part of a preset is
 * valid, and a tree that is fixed by half of a preset is worse than one that is left alone.
 */
export async function runTools(adapters: readonly Adapter[], job: Job): Promise<Run> {
  const ranked = adapters.toSorted((a, b) => a.fixRank - b.fixRank)
  const runner = new Runner(ranked, job)
  try {
    const outcomes = await runner.run(
      ranked.map((adapter) => ({
        adapter,
        files: job.files.filter(
          (file) => isFor(adapter, file) && serves(job.resolver, adapter, file),
        ),
      })),
      'check',
    )
    warnOfRivals(outcomes, job)
    if (!job.fix || outcomes.some(({ failure }) => failure)) {
      const fileErrors = [...fileErrorsIn(outcomes).values()]
      return { outcomes, fixed: [], fileErrors, fixWithheld: job.fix }
    }
    return { ...(await applyFixes(runner, outcomes, job)), fixWithheld: false }
  } finally {
    await runner.close()
  }
}

/** Two formatters seldom agree, and a file that both have then never passes. */
function warnOfRivals(outcomes: readonly Outcome[], { resolver, cwd }: Job): void {
  const [first, second] = outcomes.filter(
    ({ adapter, checked }) => 'format' in adapter && checked.length > 0,
  )
  if (!first || !second) return
  const taken = new Set(first.checked)
  const file = second.checked.find((one) => taken.has(one))
  if (file === undefined) return
  resolver.warn(
    `${first.adapter.title} and ${second.adapter.title} both format files such as ${relative(cwd, file)}. Remove the config of one, or have it ignore them.`,
  )
}

/** A tool with no file of its kind then starts no thread. */
function isFor({ suffixes }: Adapter, file: string): boolean {
  return suffixes?.some((suffix) => file.endsWith(suffix)) ?? true
}
