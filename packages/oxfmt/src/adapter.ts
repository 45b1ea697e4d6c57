import { basename, resolve } from 'node:path'
import { defineAdapter, runsIn, setupOf } from '@configurator/core/kit'
import { checkProject } from './check.ts'
import { configFile, merge, relocate, settingsFor } from './config.ts'
import { fromEditorconfig } from './editorconfig.ts'
import { format } from './format.ts'

const SUFFIXES = `.js .jsx .mjs .cjs .ts .tsx .mts .cts .json .jsonc .json5 .webmanifest .yaml .yml .toml .css .scss .less .pcss .postcss
  .html .htm .vue .svelte .astro .mjml .hbs .handlebars .graphql .gql .md .markdown .mdx .babelrc .swcrc .prettierrc`
/** With these, oxfmt finds its config by itself, or needs none. */
const AS_STOCK = /^(?:-c|--(?:config|init|migrate|lsp|help|version)(?:=|$)|-[hV]$)/

export const adapter = defineAdapter({
  tool: 'oxfmt',
  title: 'oxfmt',
  module: import.meta.url,
  package: {
    name: 'oxfmt',
    supports: ({ major, minor }) => major > 0 || minor >= 75,
    supported: '0.75 or later',
  },
  configNames: ['.oxfmtrc.json', '.oxfmtrc.jsonc', 'oxfmt.config.ts', 'oxfmt.config.mts'],
  generatedName: '.oxfmtrc.json',
  ignoreName: '.prettierignore',
  ignoreKey: 'ignorePatterns',
  defaults: { name: '.editorconfig', convert: fromEditorconfig },
  suffixes: SUFFIXES.split(/\s+/),
  merge,
  relocate,
  settingsFor,
  checkProject,
  format,

  commandLines(setups, args) {
    if (args.some((arg) => AS_STOCK.test(arg))) return [args]
    const stdin = /(?:^|\0)--stdin-filepath[\0=]([^\0]+)/.exec(args.join('\0'))?.[1]
    if (stdin !== undefined) {
      const setup = setupOf(setups, resolve(stdin))
      if (!setup) return [args]
      if (!setup.ignoreOf(resolve(stdin))) return [[`--config=${configFile(setup)}`, ...args]]
      // oxfmt hands back the text of an ignored file, and can ignore one only beneath its config.
      const config = setup.cacheFile('ignoring.json', '{ "ignorePatterns": ["*"] }')
      return [[`--config=${config}`, `--stdin-filepath=${setup.cacheFile(basename(stdin))}`]]
    }
    const runs = runsIn(setups, process.cwd())
    const unmatched = '--no-error-on-unmatched-pattern'
    return runs.map(({ setup, excluded }) => [
      `--config=${configFile(setup)}`,
      ...(runs.length > 1 && !args.includes(unmatched) ? [unmatched] : []),
      ...args,
      ...excluded.map((pattern) => `!${pattern}`),
    ])
  },
  // Its list of files has no last line end.
  joinOutputs: (outputs) =>
    outputs
      .filter(Boolean)
      .map((output) => output.replace(/\n?$/, '\n'))
      .join(''),
  stockCommand: (paths, fix) => ['oxfmt', ...(fix ? [] : ['--check']), ...paths].join(' '),
})
