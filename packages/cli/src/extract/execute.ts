import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Files, readManifest, Resolver, type Adapter, type WrittenField } from '@configurator/core'
import { transact, type Transaction } from '../pipeline/apply/transaction.ts'
import { Draft } from '../pipeline/plan/draft.ts'
import { OurPackages } from '../pipeline/plan/our-packages.ts'
import type { Plan } from '../pipeline/plan/plan.ts'
import { runPipeline, type Outcome } from '../pipeline/run.ts'
import { measureOurs } from '../pipeline/try/measure.ts'
import { BASELINE_VARIABLE, measureBefore, type Baseline } from '../pipeline/try/trial.ts'
import { fixWritten, formatted, writtenFilesOf, type WrittenFiles } from './fix-written.ts'
import { changesOf, type ExtractPlan } from './plan.ts'
import { allowedDifferencesOf, verify, type AllowedDifferences } from './verify.ts'

/** All that is needed once the install is done, which may be in another process. */
export interface ResumeState extends Baseline {
  readonly allowed: AllowedDifferences
  readonly pointers: readonly string[]
  readonly written: WrittenFiles
}

/**
 * Makes the changes, installs and compares the results. Any failure puts everything back.
 * @throws `FILE_CHANGED`, `RESULTS_DIFFER`, and what `runPipeline` throws
 */
export async function runExtract(plan: ExtractPlan, installs: boolean): Promise<Outcome> {
  const { adapters, target, created, ownInstall } = plan
  const written = writtenFilesOf(plan)
  const state: ResumeState | undefined = installs
    ? {
        ...(await baselineOf(plan)),
        allowed: allowedDifferencesOf(plan),
        pointers: [...plan.pointers],
        written,
      }
    : undefined
  const scratch = fs.mkdtempSync(join(tmpdir(), 'configurator-'))
  if (state) {
    process.env[BASELINE_VARIABLE] = join(scratch, 'baseline.json')
    fs.writeFileSync(join(scratch, 'baseline.json'), JSON.stringify(state))
  }
  try {
    const changes = await formatted(adapters, changesOf(plan), written)
    return await transact('extract', async (transaction) => {
      transaction.apply(changes, plan.draft.files)
      for (const bin of ['bin.js', 'bin.mjs'].map((name) => join(target.dir, name)))
        if (created.has(bin)) fs.chmodSync(bin, 0o755)
      for (const [file, make] of plan.draft.created) transaction.create(file, make())
      plan.draft.created.clear()
      if (ownInstall && installs) {
        transaction.apply(
          plan.draft.changes().filter(({ file }) => file === join(target.dir, 'package.json')),
          plan.draft.files,
        )
        await transaction.install(ownInstall)
      }
      const outcome = await runPipeline(transaction, plan, installs)
      await conclude(transaction, adapters, outcome, state, written)
      return outcome
    })
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true })
  }
}

/** The rest of `execute`, for the run that takes over where an install has replaced the CLI. */
export function resumeExtract(adapters: readonly Adapter[], state: ResumeState): Promise<Outcome> {
  const draft = new Draft(new Files(), state.dir)
  const pointers = new Set(state.pointers)
  const plan: Plan = {
    draft,
    ourPackages: new OurPackages(draft),
    adapters,
    presets: [],
    pointers,
    finish: [],
  }
  return transact('extract', async (transaction) => {
    const outcome = await runPipeline(transaction, plan, false)
    await conclude(transaction, adapters, outcome, state, state.written)
    return outcome
  })
}

async function conclude(
  transaction: Transaction,
  adapters: readonly Adapter[],
  outcome: Outcome,
  state: ResumeState | undefined,
  written: WrittenFiles,
): Promise<void> {
  if (typeof outcome !== 'object') return
  if (state && outcome.comparison) await verify(adapters, state, outcome.comparison, state.allowed)
  const generated = outcome.changes.flatMap(({ action, file }) => (action === 'write' ? file : []))
  const inProject = [...written.inProject, ...generated]
  const resolver = new Resolver({ onWarning: () => {} })
  const changes = await fixWritten(resolver, adapters, outcome.project.dir, {
    ...written,
    inProject,
  })
  transaction.apply(changes, resolver.files)
}

/** A tool that the project does not declare has only ever run as `check` runs it. */
async function baselineOf({ adapters, draft: { dir, files } }: ExtractPlan): Promise<Baseline> {
  const baseline = await measureBefore(adapters, dir)
  const unmeasured = adapters.filter(({ tool }) => {
    const { checked = [], failure } = baseline.measures[tool] ?? {}
    return checked.length === 0 && failure === undefined
  })
  const field = (readManifest(files, dir)?.configurator || []) as WrittenField
  const override = { manifest: join(dir, 'package.json'), field }
  const { measures } = await measureOurs(unmeasured, dir, baseline.sample, override)
  return { ...baseline, measures: { ...baseline.measures, ...measures } }
}
