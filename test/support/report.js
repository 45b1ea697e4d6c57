/** The findings of `check --format json`, each as "file tool rule". */
export function findingsIn({ stdout, stderr }) {
  if (stdout === '') throw new Error(`There is no report:\n${stderr}`)
  return JSON.parse(stdout).findings.map(({ file, tool, rule }) =>
    [file, tool, rule].filter(Boolean).join(' '),
  )
}

/** What the first `check` of an installation says, where editors would load the stock tools. */
export const EDITOR_NOTICE =
  'configurator: warning: Editors run ESLint and Prettier without the preset. `configurator init` sets them up. This is said once.\n'
