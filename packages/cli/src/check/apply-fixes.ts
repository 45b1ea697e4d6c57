import type { ConfiguratorError } from '@configurator/core'
import { isSame, type FixSession } from '@configurator/core/kit'
import { readFileSync } from 'node:fs'
import { serves } from '../preset-adapters.ts'
import type { Job, Outcome } from './outcome.ts'
import type { Runner } from './runner.ts'

/** Two fixers may undo each other for ever. Those that agree are done in two or three rounds. */
const MAX_ROUNDS = 5

export interface Fixes {
  readonly outcomes: readonly Outcome[]
  /** The files whose text is not what it was. */
  readonly fixed: readonly string[]
  /** Why single files could not be read, checked or written. */
  readonly fileErrors: readonly ConfiguratorError[]
}

export function fileErrorsIn(outcomes: readonly Outcome[]): Map<string, ConfiguratorError> {
  return new Map(outcomes.flatMap(({ fileErrors = [] }) => [...fileErrors]))
}

/**
 * Lets the tools fix in turn until none has anything left to change. Whenever one changes a file,
 * all look at it again, so the findings that come out are about the final text. A file that is
 * saved meanwhile is read and fixed anew, unless the job has said which text it wants fixed.
 */
export async function applyFixes(
  runner: Runner,
  checked: readonly Outcome[],
  job: Job,
): Promise<Fixes> {
  const session: FixSession = job.session ?? { known: new Map() }
  const { known } = session
  const fileErrors = fileErrorsIn(checked)
  const originals = new Map<string, Uint8Array>()
  const written = new Set<string>()
  const tools = checked.map((outcome) => ({
    outcome,
    due: new Set(
      outcome.findings.filter((one) => one.fixable || one.mayBeFixable).map(({ file }) => file),
    ),
  }))
  const files = job.files.filter((file) => !job.contents.has(file))

  for (let round = 0; round <= MAX_ROUNDS; round++) {
    for (const tool of tools) {
      if (tool.due.size === 0 || tool.outcome.failure) continue
      const fix = round < MAX_ROUNDS && !tools.some(({ outcome }) => outcome.failure)
      // Files with findings are looked at again too: a finding can point into a file that changed.
      const faulty = new Set(tool.outcome.findings.map(({ file }) => file))
      const due = files.filter((file) => tool.due.has(file) || faulty.has(file))
      tool.due.clear()
      await revisit(
        tool,
        due.filter((file) => !fileErrors.has(file)),
        fix,
      )
      // What could not be written is still reported as it stands.
      await revisit(
        tool,
        due.filter((file) => fileErrors.has(file) && known.has(file)),
        false,
      )
    }
  }

  const fixed = [...written].filter(
    (file) => !isSame(originals.get(file) ?? null, known.get(file) ?? null),
  )
  return {
    outcomes: tools.map(({ outcome }) => outcome),
    fixed: fixed.sort(),
    fileErrors: [...fileErrors.values()],
  }

  async function revisit(tool: { outcome: Outcome }, due: string[], fix: boolean): Promise<void> {
    if (due.length === 0) return
    for (const file of due) if (!known.has(file)) read(file)
    const before = new Map(due.map((file) => [file, known.get(file)]))
    const task = { adapter: tool.outcome.adapter, files: due }
    const [after = tool.outcome] = await runner.run([task], fix ? 'fix' : 'recheck', session)
    tool.outcome = renewed(tool.outcome, after, due)

    // An adapter may write by its own means.
    for (const file of after.fixed) if (known.get(file) === before.get(file)) read(file)
    const changed = [...before].flatMap(([file, bytes]) => {
      if (known.get(file) === bytes) return []
      if (bytes && !originals.has(file)) originals.set(file, bytes)
      written.add(file)
      return file
    })
    for (const [file, error] of after.fileErrors ?? []) {
      if (error.code !== 'FILE_CHANGED' || job.session) fileErrors.set(file, error)
      else {
        read(file)
        changed.push(file)
      }
    }
    for (const file of changed)
      for (const { outcome, due } of tools)
        if (serves(job.resolver, outcome.adapter, file)) due.add(file)
  }

  function read(file: string): void {
    try {
      known.set(file, readFileSync(file))
    } catch {
      // The tool reads it for itself, and says why it cannot.
      known.delete(file)
    }
  }
}

function renewed(before: Outcome, after: Outcome, files: readonly string[]): Outcome {
  const seen = new Set([...files, ...after.findings.map(({ file }) => file)])
  const kept = before.findings.filter(({ file }) => !seen.has(file) || after.fileErrors?.has(file))
  return {
    ...before,
    ...after,
    checked: before.checked,
    uncovered: before.uncovered ?? [],
    findings: [...kept, ...after.findings],
  }
}
