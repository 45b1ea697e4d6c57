import { readFileSync } from 'node:fs'
import type { Job, Outcome } from './outcome.ts'
import type { Runner } from './runner.ts'

/** Two fixers may undo each other for ever. Those that agree are done in two or three rounds. */
const MAX_ROUNDS = 5

/**
 * Lets the tools fix in turn until none has anything left to change. Whenever one changes a file,
 * all look at it again, so the findings that come out are about the final text.
 */
export async function applyFixes(
  runner: Runner,
  checked: readonly Outcome[],
  job: Job,
): Promise<{ outcomes: Outcome[]; fixed: string[] }> {
  const files = job.files.filter((file) => !job.contents.has(file))
  const tools = checked.map((outcome) => ({
    outcome,
    due: new Set(outcome.findings.filter(({ fixable }) => fixable).map(({ file }) => file)),
  }))
  const fixable = files.filter((file) => tools.some(({ due }) => due.has(file)))
  const originals = new Map(fixable.map((file) => [file, readFileSync(file)]))
  const written = new Set<string>()

  for (let round = 0; round <= MAX_ROUNDS; round++) {
    for (const tool of tools) {
      if (tool.due.size === 0 || tool.outcome.failure) continue
      const fix = round < MAX_ROUNDS && !tools.some(({ outcome }) => outcome.failure)
      tool.outcome = await revisit(runner, tool.outcome, tool.due, { ...job, files, fix })
      tool.due.clear()
      for (const file of tool.outcome.fixed) {
        written.add(file)
        for (const { due } of tools) due.add(file)
      }
    }
  }

  const fixed = [...written].filter((file) => !originals.get(file)?.equals(readFileSync(file)))
  return { outcomes: tools.map(({ outcome }) => outcome), fixed: fixed.sort() }
}

/** Files with findings are looked at again too: a finding can point into a file that changed. */
async function revisit(
  runner: Runner,
  before: Outcome,
  due: ReadonlySet<string>,
  job: Job,
): Promise<Outcome> {
  const faulty = new Set(before.findings.map(({ file }) => file))
  const files = job.files.filter((file) => due.has(file) || faulty.has(file))
  const [after = before] = await runner.run(
    [{ adapter: before.adapter, files }],
    job.fix ? 'fix' : 'recheck',
  )
  const renewed = new Set([...files, ...after.findings.map(({ file }) => file)])
  const kept = before.findings.filter(({ file }) => !renewed.has(file))
  return {
    ...before,
    ...after,
    checked: before.checked,
    uncovered: before.uncovered ?? [],
    findings: [...kept, ...after.findings],
  }
}
