import { relative } from 'node:path'
import { groupBy } from '../group-by.ts'
import { stdoutColors, type Colors } from './colors.ts'
import type { Report, ReportedFinding } from './report.ts'
import { labelOf } from './rules.ts'
import { summaryLines } from './summary.ts'
import { printable } from './words.ts'

/** One line for each finding, grouped by file. Scripts read this, so it does not change. */
export function formatShort(report: Report): string {
  const colors = stdoutColors()
  const byFile = groupBy(report.findings, ({ file }) => file)
  const blocks = [...byFile].map(([file, findings]) => {
    const width = findings.reduce((most, finding) => Math.max(most, position(finding).length), 0)
    const heading = colors.underline(printable(relative(report.cwd, file)))
    return [heading, ...findings.map((finding) => row(finding, width, colors))].join('\n')
  })
  return [...blocks, summaryLines(report, colors).join('\n')].join('\n\n')
}

function position({ line, column }: ReportedFinding): string {
  return line === undefined ? '-' : `${line}:${column ?? 1}`
}

function row(finding: ReportedFinding, width: number, colors: Colors): string {
  const { severity, message } = finding
  const [first = '', ...rest] = message.trim().split(/\r?\n/).map(printable)
  const cells = [
    colors.dim(position(finding).padEnd(width)),
    severity === 'error' ? colors.red('error  ') : colors.yellow('warning'),
    first,
    colors.dim(printable(labelOf(finding))),
  ]
  const indent = ' '.repeat(width + '    warning  '.length)
  return [`  ${cells.join('  ')}`, ...rest.map((line) => (indent + line).trimEnd())].join('\n')
}
