import { existsSync } from 'node:fs'
import { summaryOf, unpackError, type Adapter, type Finding } from '@configurator/core'
import { groupBy } from '../../group-by.ts'
import { NOTHING, type Measure, type Measures } from './measure.ts'

export interface RuleChange {
  /** `null` for what no rule reports, such as a syntax error. */
  readonly rule: string | null
  readonly severity: Finding['severity']
  readonly gained: number
  readonly lost: number
  /** Those in which it does. */
  readonly files: readonly string[]
}

/** What a change does to one tool's results. Paths are absolute. */
export interface ToolComparison {
  /** How many files the tool checks afterwards. */
  readonly checked: number
  /** The tool whose job it takes over, with whose results its own are compared. */
  readonly replaces?: string
  /** The largest change first. */
  readonly rules: readonly RuleChange[]
  /** For a formatter: what `--fix` would rewrite afterwards, and those of them that passed before. */
  readonly reformatted?: readonly string[]
  readonly newlyReformatted?: readonly string[]
  /** What it checked before, and does no longer. */
  readonly dropped: readonly string[]
  readonly skipped?: string | undefined
  /** Why it could not run before, in which case every finding counts as gained. */
  readonly failedBefore?: string | undefined
  /** Why it cannot run afterwards. */
  readonly failure?: string | undefined
}

export interface Comparison {
  /** How many files were tried, and how many the project has. */
  readonly tried: number
  readonly total: number
  readonly tools: Readonly<Record<string, ToolComparison>>
  /** Source files that no linter covers afterwards. */
  readonly unlinted: readonly string[]
}

export function compareTools(
  adapters: readonly Adapter[],
  before: Measures,
  after: Measures,
): Comparison['tools'] {
  const checks = (measures: Measures, { tool }: Adapter): boolean =>
    (measures[tool] ?? NOTHING).checked.length > 0
  const isAlike = (a: Adapter, b: Adapter): boolean =>
    ['lint', 'format'].some((role) => role in a && role in b) &&
    [a, b].every(({ suffixes }) => suffixes?.includes('.js') ?? true)
  const entries = adapters.map((adapter) => {
    const now = after[adapter.tool] ?? NOTHING
    const old = adapters.find(
      (one) => isAlike(one, adapter) && checks(before, one) && !checks(after, one),
    )
    if (!old || checks(before, adapter) || !checks(after, adapter))
      return [adapter.tool, compareTool(adapter, before[adapter.tool] ?? NOTHING, now)] as const
    const then = withRulesOf(now, before[old.tool] ?? NOTHING)
    return [adapter.tool, { ...compareTool(adapter, then, now), replaces: old.tool }] as const
  })
  return Object.fromEntries(entries)
}

/** Two linters may have a rule under different prefixes. */
function withRulesOf(other: Measure, measure: Measure): Measure {
  const bare = (rule = ''): string => rule.replace(/.*\//, '')
  const names = new Map(other.findings.map(({ rule }) => [bare(rule), rule]))
  return {
    ...measure,
    findings: measure.findings.map((one) => ({
      ...one,
      rule: names.get(bare(one.rule)) ?? one.rule,
    })),
  }
}

function compareTool(adapter: Adapter, before: Measure, after: Measure): ToolComparison {
  const { skipped, failure } = after
  if (failure !== undefined || (skipped !== undefined && after.checked.length === 0)) {
    const reason = failure === undefined ? undefined : summaryOf(unpackError(failure))
    return { checked: 0, rules: [], dropped: [], skipped, failure: reason }
  }
  const isLayout = ({ fixable }: Finding): boolean => fixable && 'format' in adapter
  // A config file that has been moved takes its findings along.
  const old = before.findings.filter(({ file }) => existsSync(file))
  const checked = new Set(after.checked)
  const unformatted = new Set(old.filter(isLayout).map(({ file }) => file))
  const reformatted = after.findings.filter(isLayout).map(({ file }) => file)
  return {
    checked: checked.size,
    rules: ruleChanges(
      old.filter((finding) => !isLayout(finding)),
      after.findings.filter((finding) => !isLayout(finding)),
    ),
    ...('format' in adapter && {
      reformatted,
      newlyReformatted: reformatted.filter((file) => !unformatted.has(file)),
    }),
    dropped: before.checked.filter((file) => !checked.has(file) && existsSync(file)),
    skipped,
    failedBefore: before.failure && summaryOf(unpackError(before.failure)),
  }
}

/** Messages and columns vary between releases of a tool, so a finding is known by its line. */
function ruleChanges(before: readonly Finding[], after: readonly Finding[]): RuleChange[] {
  const signed = [
    ...before.map((finding) => ({ finding, sign: -1 })),
    ...after.map((finding) => ({ finding, sign: 1 })),
  ]
  const byRule = groupBy(signed, ({ finding }) => `${finding.rule ?? ''}\0${finding.severity}`)
  return [...byRule.values()]
    .map((members): RuleChange => {
      const { rule = null, severity } = members[0]!.finding
      const places = groupBy(members, ({ finding }) => `${finding.file}\0${finding.line}`)
      const change = { rule, severity, gained: 0, lost: 0 }
      const files = new Set<string>()
      for (const place of places.values()) {
        const balance = place.reduce((sum, { sign }) => sum + sign, 0)
        change[balance > 0 ? 'gained' : 'lost'] += Math.abs(balance)
        if (balance !== 0) files.add(place[0]!.finding.file)
      }
      return { ...change, files: [...files].sort() }
    })
    .filter(({ files }) => files.length > 0)
    .sort(
      (a, b) => b.gained + b.lost - a.gained - a.lost || (a.rule ?? '').localeCompare(b.rule ?? ''),
    )
}
