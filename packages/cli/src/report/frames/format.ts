import { relative } from 'node:path'
import stringWidth from 'string-width'
import { summaryOf, type Adapter } from '@configurator/core'
import type { Report, ReportedFinding } from '../report.ts'
import { labelOf, linkOf } from '../rules.ts'
import { summaryLines } from '../summary.ts'
import { printable } from '../words.ts'
import { codeFrame } from './code-frame.ts'
import { diffFrame } from './diff-frame.ts'
import { ruleCounts } from './rule-counts.ts'
import { stdoutScreen, wrap, type Screen } from './screen.ts'
import { Sources, type Workspace } from './sources.ts'

/** A report of more findings is shortened to the first few. */
const MAX_FINDINGS = 10
const FIRST_FEW = 5
const DIFF_ROWS = { shortened: 10, whole: 100 }

/** Each finding with its code and its link. Only those that are shown cost a read or a formatter's run. */
export async function formatFrames(
  report: Report,
  workspace: Workspace,
  length: 'shortened' | 'whole',
): Promise<string> {
  const { findings, outcomes, cwd } = report
  const screen = stdoutScreen()
  const sources = new Sources(workspace)
  const shown = length === 'shortened' ? firstFew(findings) : findings

  const codeOf = async (finding: ReportedFinding): Promise<string[]> => {
    const { file, tool, rule, fixable, line } = finding
    const adapter = outcomes.find((outcome) => outcome.adapter.tool === tool)?.adapter
    const isAboutLayout = adapter && 'format' in adapter && fixable && rule === undefined
    if (!isAboutLayout && line === undefined) return []
    const source = sources.get(file, adapter)
    if (!source) return note('No code is shown, as the file cannot be read.', screen)
    if (!isAboutLayout) return codeFrame(finding, source.lines, screen)
    let formatted: string | undefined
    try {
      formatted = await formatQuietly(adapter, workspace.resolver, file, source.text, { cwd })
    } catch (error) {
      // The finding stands, whatever has happened to the file or the tool since the check.
      const frame = codeFrame(finding, source.lines, screen)
      return [...frame, ...note(`No diff is shown: ${summaryOf(error)}`, screen)]
    }
    return diffFrame(source.text, formatted ?? source.text, DIFF_ROWS[length], screen)
  }

  const blocks: string[][] = []
  for (const finding of shown) {
    blocks.push([
      ...heading(finding, cwd, screen),
      ...message(finding, screen),
      ...(await codeOf(finding)),
      ...link(finding, screen),
    ])
  }
  if (shown.length < findings.length) {
    const advice = `${shown.length} of ${findings.length} problems are shown. To see all, add --format=long or --format=short.`
    blocks.push(ruleCounts(findings, screen), wrap(advice, screen))
  }
  blocks.push(summaryLines(report, screen.colors).flatMap((line) => wrap(line, screen)))
  return blocks.map((rows) => rows.join('\n')).join('\n\n')
}

/** Errors fail a run, so they are chosen before warnings. */
function firstFew(findings: readonly ReportedFinding[]): readonly ReportedFinding[] {
  if (findings.length <= MAX_FINDINGS) return findings
  const rank = ({ severity }: ReportedFinding): number => (severity === 'error' ? 0 : 1)
  const chosen = new Set(findings.toSorted((a, b) => rank(a) - rank(b)).slice(0, FIRST_FEW))
  return findings.filter((finding) => chosen.has(finding))
}

/** As during the check, what a plugin prints goes to standard error, and stays out of the report. */
async function formatQuietly(
  adapter: Adapter,
  ...args: Parameters<NonNullable<Adapter['format']>>
): Promise<string | undefined> {
  const { stdout, stderr } = process
  const write = stdout.write.bind(stdout)
  stdout.write = stderr.write.bind(stderr)
  try {
    return await adapter.format?.(...args)
  } finally {
    stdout.write = write
  }
}

/** A path that we broke could not be clicked or copied, so a long one is left to the terminal. */
function heading(finding: ReportedFinding, cwd: string, screen: Screen): string[] {
  const { file, line, column, severity } = finding
  const { colors, width } = screen
  const position = line ? `:${line}:${column || 1}` : ''
  const place = colors.bold(printable(relative(cwd, file) || '.') + position)
  const paint = severity === 'error' ? colors.red : colors.yellow
  const kind = `${paint(severity)}  ${colors.dim(printable(labelOf(finding)))}`
  const row = `${place}  ${kind}`
  return stringWidth(row) <= width ? [row] : [place, ...wrap(kind, screen, 2)]
}

function message(finding: ReportedFinding, screen: Screen): string[] {
  const lines = finding.message.trim().replaceAll('\t', '  ').split(/\r?\n/).map(printable)
  // tsc nests its reasons by indentation.
  return lines.flatMap((line) => wrap(line.trim(), screen, 2 + Math.max(line.search(/\S/), 0)))
}

function note(text: string, screen: Screen): string[] {
  return wrap(screen.colors.dim(printable(text)), screen, 2)
}

/** Like a path, a link stays in one piece. */
function link(finding: ReportedFinding, { colors, width }: Screen): string[] {
  const url = linkOf(finding)
  if (url === undefined) return []
  return [(url.length + 2 <= width ? '  ' : '') + colors.cyan(url)]
}
