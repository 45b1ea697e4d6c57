import type { Workspace } from './frames/sources.ts'
import { formatGithub } from './github.ts'
import { formatJson } from './json.ts'
import type { Report } from './report.ts'
import { formatShort } from './short.ts'

type Formatter = (report: Report, workspace: Workspace) => string | Promise<string>

/** The formats that need a library, or much code, load it only when they are used. */
export const FORMATS = {
  pretty: async (report, workspace) =>
    process.stdout.isTTY
      ? (await import('./frames/format.ts')).formatFrames(report, workspace, 'shortened')
      : formatShort(report),
  short: formatShort,
  long: async (report, workspace) =>
    (await import('./frames/format.ts')).formatFrames(report, workspace, 'whole'),
  json: formatJson,
  github: formatGithub,
  sarif: async (report) => (await import('./sarif.ts')).formatSarif(report),
} satisfies Record<string, Formatter>

export type Format = keyof typeof FORMATS
