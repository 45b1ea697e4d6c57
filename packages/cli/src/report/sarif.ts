import { isAbsolute, join, relative, sep } from 'node:path'
import { pathToFileURL } from 'node:url'
import type * as Sarif from 'sarif'
import { isConfiguratorError, isInside, summaryOf } from '@configurator/core'
import type { Outcome } from '../check/outcome.ts'
import { groupBy } from '../group-by.ts'
import type { Report, ReportedFinding } from './report.ts'
import { repositoryRoot } from './repository-root.ts'
import { linkOf } from './rules.ts'

const SCHEMA =
  'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json'
const BASE = '%SRCROOT%'

type Place = Pick<ReportedFinding, 'file' | 'line' | 'column' | 'endLine' | 'endColumn'>

/** SARIF 2.1.0: a run for each tool that had work, and one of our own for what belongs to none. */
export function formatSarif(report: Report): string {
  const root = repositoryRoot(report.cwd)
  const byTool = groupBy(report.findings, ({ tool }) => tool)
  const runs = report.outcomes.flatMap((outcome) => {
    const findings = byTool.get(outcome.adapter.tool) ?? []
    const notifications = notificationsOf(outcome, report, root)
    if (outcome.checked.length + findings.length + notifications.length === 0) return []
    const run = runOf(outcome.adapter.title, findings, notifications, root)
    // An empty list would say that the tool looked and found nothing, which closes old alerts.
    if (outcome.checked.length + findings.length === 0) delete run.results
    return run
  })
  const own = ownNotifications(report, root)
  if (own.length > 0 || runs.length === 0) runs.push(runOf('configurator', [], own, root))
  return JSON.stringify({ $schema: SCHEMA, version: '2.1.0', runs } satisfies Sarif.Log, null, 2)
}

function runOf(
  name: string,
  findings: readonly ReportedFinding[],
  notifications: Sarif.Notification[],
  root: string,
): Sarif.Run {
  // Code scanning files each result under a rule, so the tool's name stands in for a missing one.
  const idOf = ({ rule, tool }: ReportedFinding): string => rule ?? tool
  const rules = [...groupBy(findings, idOf)].map(([id, [first]]) => {
    const helpUri = first && linkOf(first)
    return { id, ...(helpUri && { helpUri }) }
  })
  const indexes = new Map(rules.map(({ id }, index) => [id, index]))
  const executionSuccessful = notifications.every(({ level }) => level !== 'error')
  return {
    tool: { driver: { name, rules } },
    originalUriBaseIds: { [BASE]: { uri: fileUri(join(root, sep)) } },
    columnKind: 'utf16CodeUnits',
    invocations: [{ executionSuccessful, toolExecutionNotifications: notifications }],
    results: findings.map((finding) => ({
      ruleId: idOf(finding),
      ruleIndex: indexes.get(idOf(finding)) ?? -1,
      level: finding.severity,
      message: messageOf(finding.message),
      locations: [locationOf(finding, root)],
      properties: { fixable: finding.fixable },
    })),
  }
}

function notificationsOf(outcome: Outcome, report: Report, root: string): Sarif.Notification[] {
  const { adapter, skipped, failure, fileErrors } = outcome
  const errors = [
    ...(failure ? [failure.error] : []),
    ...report.fileErrors.filter(({ file = '' }) => fileErrors?.has(file)),
  ]
  const notifications = errors.map((error) => failureOf(error, root))
  if (skipped !== undefined)
    notifications.push(warning('tool-skipped', `${adapter.title} was skipped: ${skipped}.`))
  return notifications
}

function ownNotifications(report: Report, root: string): Sarif.Notification[] {
  const about = (file: string, id: string, text: string): Sarif.Notification => ({
    ...warning(id, text),
    locations: [locationOf({ file }, root)],
  })
  return [
    // An outcome holds the errors of its tool's last round only, and `--fix` makes several.
    ...report.fileErrors
      .filter(({ file = '' }) => !report.outcomes.some(({ fileErrors }) => fileErrors?.has(file)))
      .map((error) => failureOf(error, root)),
    ...report.skipped.map(({ file, reason, message }) =>
      about(file, reason, `Not checked, as ${message}.`),
    ),
    ...report.unlinted.map((file) =>
      about(file, 'unlinted', 'Not linted, as no config covers its kind.'),
    ),
  ]
}

function warning(id: string, text: string): Sarif.Notification {
  return { descriptor: { id }, level: 'warning', message: messageOf(text) }
}

function failureOf(error: unknown, root: string): Sarif.Notification {
  if (!isConfiguratorError(error))
    return {
      descriptor: { id: 'UNEXPECTED' },
      level: 'error',
      message: messageOf(summaryOf(error)),
    }
  const { code, problem, fix, file, line } = error
  return {
    descriptor: { id: code },
    level: 'error',
    message: messageOf(`${problem}\n${fix}`),
    ...(file !== undefined &&
      isAbsolute(file) && { locations: [locationOf({ file, line }, root)] }),
  }
}

/** In SARIF a single brace starts a placeholder, as in `{0}`. */
function messageOf(text: string): Sarif.Message {
  return { text: text.replace(/[{}]/g, '$&$&') }
}

function locationOf(place: Place, root: string): Sarif.Location {
  const { file } = place
  const artifactLocation = isInside(root, file)
    ? {
        uri: relative(root, file).split(sep).map(encodeURIComponent).join('/') || '.',
        uriBaseId: BASE,
      }
    : { uri: fileUri(file) }
  const region = regionOf(place)
  return { physicalLocation: { artifactLocation, ...(region && { region }) } }
}

/** Some releases of Node leave these as they are, which RFC 3986 does not allow. */
function fileUri(path: string): string {
  return pathToFileURL(path).href.replace(/[[\]^|]/g, encodeURIComponent)
}

/** Rules can report line 0, column 0, or an end before the start, and SARIF allows none of them. */
function regionOf({
  line = 0,
  column,
  endLine = line,
  endColumn,
}: Place): Sarif.Region | undefined {
  if (!(line >= 1)) return undefined
  if (column === undefined) return { startLine: line }
  const start = { startLine: line, startColumn: Math.max(column || 1, 1) }
  const least = endLine === line ? start.startColumn : 1
  return endLine >= line && endColumn !== undefined && endColumn >= least
    ? { ...start, endLine, endColumn }
    : start
}
