import { defineAdapter, runsIn, setupOf } from '@configurator/core/kit'
import { checkProject } from './check.ts'
import { configFile, merge, relocate, settingsFor } from './config.ts'
import { lint } from './lint.ts'

const SCRIPTS = ['.js', '.jsx', '.mjs', '.cjs', '.ts', '.tsx', '.mts', '.cts']
/** With these, oxlint finds its config by itself, or needs none. */
const AS_STOCK = /^(?:-c|--(?:config|init|lsp|help|version)(?:=|$)|-[hV]$)/

export const adapter = defineAdapter({
  tool: 'oxlint',
  title: 'oxlint',
  module: import.meta.url,
  package: {
    name: 'oxlint',
    supports: ({ major, minor }) => major > 1 || minor >= 90,
    supported: '1.90 or later',
  },
  configNames: ['.oxlintrc.json', '.oxlintrc.jsonc', 'oxlint.config.ts', 'oxlint.config.mts'],
  generatedName: '.oxlintrc.json',
  ignoreName: '.eslintignore',
  ignoreKey: 'ignorePatterns',
  extendsKey: 'extends',
  suffixes: [...SCRIPTS, '.vue', '.svelte', '.astro'],
  merge,
  relocate,
  settingsFor,
  checkProject,
  lint,

  commandLines(setups, args) {
    if (args.some((arg) => AS_STOCK.test(arg))) return [args]
    const nearest = setupOf(setups, process.cwd()) ?? setups[0]
    if (args.includes('--print-config') || args.includes('--rules'))
      return [['--config', configFile(nearest), ...args]]
    const runs = runsIn(setups, process.cwd())
    const unmatched = '--no-error-on-unmatched-pattern'
    return runs.map(({ setup, excluded }) => [
      `--config=${configFile(setup)}`,
      ...excluded.map((pattern) => `--ignore-pattern=${pattern}`),
      ...(runs.length > 1 && !args.includes(unmatched) ? [unmatched] : []),
      ...args,
    ])
  },

  joinOutputs(outputs) {
    if (!outputs.every((output) => output.startsWith('{ "diagnostics"'))) return outputs.join('')
    const reports = outputs.map(
      (output) => JSON.parse(output) as { diagnostics: unknown[]; number_of_files: number },
    )
    const diagnostics = reports.flatMap((report) => report.diagnostics)
    const files = reports.reduce((sum, report) => sum + report.number_of_files, 0)
    return `${JSON.stringify({ ...reports[0], diagnostics, number_of_files: files })}\n`
  },
})
