import { isConfiguratorError, posixRelative, summaryOf } from '@configurator/core'
import { withoutCommands } from '@configurator/core/kit'
import { stdoutColors } from './colors.ts'
import type { Report, ReportedFinding } from './report.ts'
import { repositoryRoot } from './repository-root.ts'
import { labelOf } from './rules.ts'
import { summaryLines } from './summary.ts'

type Properties = Record<string, string | number | undefined>

/** Workflow commands, which GitHub Actions shows beside the lines of a pull request. */
export function formatGithub(report: Report): string {
  const root = repositoryRoot(report.cwd)
  const findings = report.findings.map((finding) =>
    annotation(finding.severity, propertiesOf(finding, root), finding.message),
  )
  const failures = report.failures.map(({ title, error }) => {
    const message = isConfiguratorError(error) ? error.message : summaryOf(error)
    return annotation('error', { title: `${title} could not run` }, message)
  })
  const fileErrors = report.fileErrors.map(({ file = root, code, problem }) =>
    annotation('error', { file: posixRelative(root, file), title: code }, problem),
  )
  const summary = summaryLines(report, stdoutColors()).map(withoutCommands)
  return [...findings, ...fileErrors, ...failures, ...summary].join('\n')
}

function propertiesOf(finding: ReportedFinding, root: string): Properties {
  const { file, line, column, endLine, endColumn } = finding
  // An annotation that spans lines may not have columns.
  const columns = (endLine ?? line) === line ? { col: column, endColumn } : {}
  return { file: posixRelative(root, file), line, endLine, ...columns, title: labelOf(finding) }
}

function annotation(level: string, properties: Properties, message: string): string {
  const pairs = Object.entries(properties).flatMap(([key, value]) =>
    value === undefined
      ? []
      : [`${key}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`],
  )
  return `::${level} ${pairs.join(',')}::${message.replace(/[%\r\n]/g, encodeURIComponent)}`
}
