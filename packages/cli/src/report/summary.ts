import { describeSkipped } from '../check/skipped.ts'
import { describeUnlinted } from '../check/unlinted.ts'
import type { Colors } from './colors.ts'
import { exitCodeOf, type Report } from './report.ts'
import { count } from './words.ts'

/** The lines that end a report. The last one is the verdict. */
export function summaryLines(report: Report, colors: Colors): string[] {
  const { outcomes, fixed, fixable, warnings, maxWarnings, unlinted, cwd } = report
  const lines = outcomes.flatMap(({ adapter, skipped }) =>
    skipped === undefined ? [] : [colors.yellow(`${adapter.title} was skipped: ${skipped}.`)],
  )
  if (unlinted.length > 0) lines.push(colors.yellow(describeUnlinted(unlinted, cwd)))
  lines.push(...describeSkipped(report.skipped, cwd).map((line) => colors.yellow(line)))
  if (fixed.length > 0) lines.push(`Fixed ${count(fixed.length, 'file')}.`)
  if (report.fixWithheld) lines.push('Nothing was fixed, because a tool could not run.')
  else if (fixable > 0) lines.push(`${count(fixable, 'problem')} can be fixed with --fix.`)
  if (warnings > maxWarnings) lines.push(`Too many warnings: --max-warnings is ${maxWarnings}.`)

  const paint = exitCodeOf(report) !== 0 ? colors.red : warnings > 0 ? colors.yellow : colors.green
  return [...lines, colors.bold(paint(verdict(report)))]
}

function verdict({ outcomes, failures, fileErrors, files, errors, warnings }: Report): string {
  const tools = outcomes
    .filter(({ checked }) => checked.length > 0)
    .map(({ adapter, checked }) => `${adapter.title} ${checked.length}`)
  const amounts = [errors && count(errors, 'error'), warnings && count(warnings, 'warning')]
  const found = amounts.filter(Boolean).join(', ') || 'no problems'
  const done =
    files === 0 && errors + warnings === 0
      ? 'No files were checked.'
      : `Checked ${count(files, 'file')} (${tools.join(', ')}): ${found}.`
  const left =
    fileErrors.length > 0 ? [`${count(fileErrors.length, 'file')} could not be finished.`] : []
  return [done, ...left, ...failures.map(({ title }) => `${title} could not run.`)].join(' ')
}
