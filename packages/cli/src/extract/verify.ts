import { join, relative } from 'node:path'
import { ConfiguratorError, IgnoreRules, isInside, type Adapter } from '@configurator/core'
import { compareTools, type Comparison, type ToolComparison } from '../pipeline/try/compare.ts'
import { measureStock, NOTHING, type Measure } from '../pipeline/try/measure.ts'
import type { Baseline } from '../pipeline/try/trial.ts'
import type { ExtractPlan } from './plan.ts'

/** The differences that an extraction may make, as plain data. */
export interface AllowedDifferences {
  /** Files and directories that it wrote. */
  readonly written: readonly string[]
  /** By tool, what the project's scripts never gave it. */
  readonly scopes: readonly { tool: string; dir: string; patterns: readonly string[] }[]
  /** The tools that `check` runs in another version than the scripts do. */
  readonly legacy: readonly string[]
}

const MAX_LISTED = 10

export function allowedDifferencesOf({
  sources,
  moves,
  created,
  draft,
}: ExtractPlan): AllowedDifferences {
  const edited = draft.changes().map(({ file }) => file)
  return {
    written: [...created.keys(), ...moves.written.keys(), ...moves.gone.keys(), ...edited],
    scopes: sources.map(({ adapter, dir, extraction }) => ({
      tool: adapter.tool,
      dir,
      patterns: extraction.scope,
    })),
    legacy: sources.flatMap(({ adapter, extraction }) => (extraction.isLegacy ? adapter.tool : [])),
  }
}

/**
 * Checks that each tool gives the results that it gave before. For a tool that is too old for
 * presets, the project's own copy is run.
 * @throws `RESULTS_DIFFER`
 */
export async function verify(
  adapters: readonly Adapter[],
  baseline: Baseline,
  comparison: Comparison,
  allowed: AllowedDifferences,
): Promise<void> {
  const { dir, measures } = baseline
  const lines: string[] = []
  for (const adapter of adapters) {
    const { tool, title } = adapter
    const before = measures[tool] ?? NOTHING
    // Of a tool that has never run for the project, there is nothing to compare with.
    const isUnmeasured = !adapter.checkStock && before.checked.length === 0
    if (before.failure !== undefined || isUnmeasured) continue
    const isLegacy = allowed.legacy.includes(tool)
    const tools = isLegacy
      ? compareTools([adapter], measures, await measureStock([adapter], before.checked))
      : comparison.tools
    const differences = differencesOf(tools[tool], before, counts(allowed, tool))
    for (const [what, files] of differences.filter(([, some]) => some.length > 0)) {
      const names = files.slice(0, MAX_LISTED).map((file) => relative(dir, file))
      const more = files.length > MAX_LISTED ? ` and ${files.length - MAX_LISTED} more` : ''
      lines.push(`  ${title}: ${what} ${names.join(', ')}${more}`)
    }
  }
  if (lines.length === 0) return
  throw new ConfiguratorError(
    'RESULTS_DIFFER',
    `The preset would not give the same results:\n${lines.join('\n')}\n`,
    {
      file: join(dir, 'package.json'),
      fix: "Look for a setting that depends on where its file lies, or a nested config that replaces the root's. To go on regardless, extract with --no-install, which tries nothing.",
    },
  )
}

function counts({ written, scopes }: AllowedDifferences, tool: string): (file: string) => boolean {
  const rules = scopes
    .filter((scope) => scope.tool === tool)
    .map(({ dir, patterns }) => ({
      dir,
      ignores: new IgnoreRules(dir, [{ file: dir, baseDir: dir, text: patterns.join('\n') }]),
    }))
  return (file) =>
    !written.includes(file) &&
    !rules.findLast(({ dir }) => isInside(dir, file))?.ignores.match(file)
}

function differencesOf(
  after: ToolComparison | undefined,
  before: Measure,
  matters: (file: string) => boolean,
): [what: string, files: string[]][] {
  if (!after || after.skipped !== undefined) return []
  const { rules, dropped, reformatted, newlyReformatted = [] } = after
  const accepted = before.findings
    .filter(({ fixable, file }) => fixable && reformatted?.includes(file) === false)
    .map(({ file }) => file)
    .filter((file) => !dropped.includes(file))
  const all: [string, readonly string[]][] = [
    ...rules.map(({ rule, files }): [string, readonly string[]] => [
      `${rule ?? 'a syntax error'} differs in`,
      files,
    ]),
    ['would reformat', newlyReformatted],
    ['would no longer reformat', accepted],
    ['would no longer check', dropped],
  ]
  return all.map(([what, files]) => [what, files.filter(matters)])
}
