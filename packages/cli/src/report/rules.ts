import type { ReportedFinding } from './report.ts'

/** As in `eslint(eqeqeq)`, or the tool alone for a finding of no rule. */
export function labelOf({ tool, rule }: ReportedFinding): string {
  return rule === undefined ? tool : `${tool}(${rule})`
}

/** The rule's page as a valid URI. A plugin may give any text, and only a web address is a link. */
export function linkOf({ url }: ReportedFinding): string | undefined {
  if (url === undefined || !/^https?:\/\//i.test(url) || !URL.canParse(url)) return undefined
  // Browsers take these as they are, so `URL` leaves them, but RFC 3986 does not allow them.
  return new URL(url).href.replace(/[[\\\]^`{|}]|%(?![\da-f]{2})|(?<=#.*)#/gi, encodeURIComponent)
}
