import type { Adapter } from '@configurator/core'
import { serves } from '../preset-adapters.ts'
import { applyFixes, fileErrorsIn, type Fixes } from './apply-fixes.ts'
import type { Job } from './outcome.ts'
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
    if (!job.fix || outcomes.some(({ failure }) => failure)) {
      const fileErrors = [...fileErrorsIn(outcomes).values()]
      return { outcomes, fixed: [], fileErrors, fixWithheld: job.fix }
    }
    return { ...(await applyFixes(runner, outcomes, job)), fixWithheld: false }
  } finally {
    await runner.close()
  }
}

/** A tool with no file of its kind then starts no thread. */
function isFor({ suffixes }: Adapter, file: string): boolean {
  return suffixes?.some((suffix) => file.endsWith(suffix)) ?? true
}
