import stringWidth from 'string-width'
import { groupBy } from '../../group-by.ts'
import type { ReportedFinding } from '../report.ts'
import { labelOf } from '../rules.ts'
import { count, printable } from '../words.ts'
import { wrap, type Screen } from './screen.ts'

const MAX_RULES = 15

/** How often each rule is broken: errors before warnings, and the commonest first. */
export function ruleCounts(findings: readonly ReportedFinding[], screen: Screen): string[] {
  const { colors, width } = screen
  const groups = (['error', 'warning'] as const).flatMap((severity) => {
    const own = findings.filter((finding) => finding.severity === severity)
    return [...groupBy(own, labelOf)]
      .map(([label, group]) => ({ label: printable(label), severity, group }))
      .sort((a, b) => b.group.length - a.group.length)
  })
  const shown = groups.slice(0, MAX_RULES).map(({ label, severity, group }) => {
    const fixable = group.filter((finding) => finding.fixable).length
    const files = count(new Set(group.map(({ file }) => file)).size, 'file')
    const detail = fixable > 0 ? `${files}, ${fixable} fixable` : files
    return { amount: String(group.length), severity, label, detail }
  })
  const widest = (key: 'amount' | 'label' | 'detail'): number =>
    Math.max(...shown.map((row) => stringWidth(row[key])))
  const indent = widest('amount') + '    warning  '.length
  const hasRoomForDetail = indent + widest('label') + 2 + widest('detail') <= width

  const rows = shown.flatMap(({ amount, severity, label, detail }) => {
    const kind = severity === 'error' ? colors.red('error  ') : colors.yellow('warning')
    const start = `  ${amount.padStart(widest('amount'))}  ${kind}  `
    const gap = ' '.repeat(widest('label') - stringWidth(label) + 2)
    if (hasRoomForDetail) return start + label + gap + colors.dim(detail)
    if (indent + stringWidth(label) <= width) return start + label
    return [start.trimEnd(), ...wrap(label, screen, 4)]
  })
  const rest = groups.slice(MAX_RULES)
  const others = rest.reduce((sum, { group }) => sum + group.length, 0)
  const more = `and ${count(others, 'problem')} of ${count(rest.length, 'other rule')}`
  return [colors.bold('Problems by rule'), ...rows, ...(others > 0 ? wrap(more, screen, 2) : [])]
}
