import { relative } from 'node:path'
import type { Adapter } from '@configurator/core'
import { describeUnlinted } from '../../check/unlinted.ts'
import { count, printable } from '../../report/words.ts'
import type { Comparison, RuleChange, ToolComparison } from '../try/compare.ts'

export function describeComparison(
  { tried, total, tools, unlinted }: Comparison,
  adapters: readonly Adapter[],
  cwd: string,
): string {
  const scope = tried < total ? `${tried} of ${total} files, of every kind` : count(tried, 'file')
  const lines = adapters.flatMap(({ tool, title }) => {
    if (Object.values(tools).some(({ replaces }) => replaces === tool)) return []
    const [first, ...rest] = tools[tool] ? linesOf(tools[tool], cwd) : []
    const old = adapters.find((one) => one.tool === tools[tool]?.replaces)
    const name = old ? `${title}, in place of ${old.title}` : title
    return first === undefined ? [] : [`${name}: ${first}`, ...rest.map((line) => `  ${line}`)]
  })
  if (lines.length === 0) lines.push('No tool checks any of them.')
  if (unlinted.length > 0) lines.push(describeUnlinted(unlinted, cwd))
  return [`Before and after, on ${scope}:`, ...lines.map((line) => `  ${printable(line)}`)].join(
    '\n',
  )
}

function linesOf(tool: ToolComparison, cwd: string): string[] {
  const { checked, rules, dropped, skipped, failure } = tool
  if (failure !== undefined) return [`cannot run. ${failure}`]
  if (checked + dropped.length + rules.length === 0)
    return skipped === undefined ? [] : [`skipped, as ${skipped}.`]
  const [example = ''] = dropped
  const gone = `no longer checks ${count(dropped.length, 'file')}, such as ${relative(cwd, example)}`
  const past = tool.failedBefore === undefined ? [] : [`could not run before: ${tool.failedBefore}`]
  return [
    `${summaryOf(tool)}.`,
    ...past,
    ...rules.map(rowOf),
    ...(dropped.length > 0 ? [gone] : []),
  ]
}

function summaryOf({ checked, rules, reformatted, newlyReformatted = [] }: ToolComparison): string {
  if (reformatted) {
    const old = reformatted.length - newlyReformatted.length
    const news = `${count(newlyReformatted.length, 'file')} of ${checked} would be reformatted`
    return old === 0 ? news : `${news}, besides ${old} that it did not accept before either`
  }
  if (rules.length === 0) return `the same findings in ${count(checked, 'file')}`
  const sum = (key: 'gained' | 'lost'): number => rules.reduce((all, one) => all + one[key], 0)
  return `${count(sum('gained'), 'finding')} gained and ${sum('lost')} lost in ${count(checked, 'file')}`
}

function rowOf({ rule, severity, gained, lost }: RuleChange): string {
  const amounts = [gained > 0 && `+${gained}`, lost > 0 && `-${lost}`].filter(Boolean).join(' ')
  const name = rule ?? '(no rule: syntax errors and directives)'
  return `${amounts.padStart(5)}  ${name}${severity === 'warning' ? ' (warning)' : ''}`
}
