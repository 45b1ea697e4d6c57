import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type Stylelint from 'stylelint'
import {
  ConfiguratorError,
  moduleFailed,
  resolveModule,
  summaryOf,
  type LintMessage,
  type LintReport,
} from '@configurator/core'
import { blame, sharePresetsWithPlugins, type Config, type Setup } from '@configurator/core/kit'

/** Files that only hold styles among other things, and need a syntax that can find them. */
const CONTAINER = /\.(?:html|vue|svelte|astro)$/

/** @throws `TOOL_FAILED` */
async function using<T>(
  { resolver, project, tool, dir, config, layers }: Setup,
  action: (stylelint: typeof Stylelint, options: object) => Promise<T>,
): Promise<T> {
  const { files } = resolver
  await sharePresetsWithPlugins(resolver, project, 'stylelint', 'prettier')
  const entry =
    resolveModule(files, 'stylelint', join(tool.dir, 'package.json'), 'import') ?? tool.dir
  const loaded = (await import(pathToFileURL(entry).href).catch((cause: unknown) => {
    throw moduleFailed(entry, cause)
  })) as { default: typeof Stylelint }
  try {
    return await action(loaded.default, { config, configBasedir: dir, cwd: dir })
  } catch (cause) {
    const culprit = blame(files, cause, /^(?:stylelint|postcss)$/)
    throw new ConfiguratorError(
      'TOOL_FAILED',
      `${culprit ? `${culprit}: ` : ''}${summaryOf(cause)}`,
      {
        file: layers.at(-1)?.file,
        fix: "Correct the configuration. `configurator stylelint` gives Stylelint's whole report.",
        cause,
      },
    )
  }
}

export async function settingsFor(setup: Setup, file: string): Promise<Config> {
  const config = await using(setup, (stylelint, options) => stylelint.resolveConfig(file, options))
  // The others are Stylelint's own bookkeeping, or loaded code.
  return Object.fromEntries(
    Object.entries(config ?? {}).filter(
      ([key]) => !/^_|^(?:pluginFunctions|customSyntax)$/.test(key),
    ),
  )
}

async function hasSyntaxFor(setup: Setup, file: string): Promise<boolean> {
  const syntaxOf = async (path: string): Promise<unknown> =>
    (await using(setup, (stylelint, options) => stylelint.resolveConfig(path, options)))
      ?.customSyntax
  const isForAll = setup.layers.some(({ config }) => /html/.test(config.customSyntax as string))
  return isForAll || (await syntaxOf(file)) !== (await syntaxOf(`${file}.css`))
}

export async function lint(
  setup: Setup,
  file: string,
  text: string,
  fix: boolean,
): Promise<LintReport | undefined> {
  if (CONTAINER.test(file) && !(await hasSyntaxFor(setup, file))) return undefined
  const judge = (code: string, fixes: boolean): Promise<Stylelint.LinterResult> =>
    using(setup, (stylelint, options) =>
      // The kit has applied .stylelintignore, with those of the presets.
      stylelint.lint({
        ...options,
        code,
        codeFilename: file,
        fix: fixes,
        computeEditInfo: true,
        ignorePath: [],
        quietDeprecationWarnings: true,
      }),
    )
  const {
    code = text,
    results: [first],
    ruleMetadata,
  } = await judge(text, fix)
  if (!first || first.ignored) return undefined
  // After a fix, Stylelint's positions are still those of the old text.
  const [result = first] = code === text ? [] : (await judge(code, false)).results

  const messages = result.warnings.map(
    ({ rule, severity, text: message, fix: edit, ...place }): LintMessage => ({
      ruleId: rule,
      url: place.url ?? ruleMetadata[rule]?.url,
      severity: severity === 'error' ? 2 : 1,
      message: message.replace(` (${rule})`, ''),
      line: place.line,
      column: place.column,
      endLine: place.endLine,
      endColumn: place.endColumn,
      fix: edit,
      fixable: edit !== undefined || (!fix && ruleMetadata[rule]?.fixable === true),
    }),
  )
  for (const { text: message } of [...result.invalidOptionWarnings, ...result.parseErrors])
    messages.push({ ruleId: null, severity: 2, message, line: 1, column: 1 })
  return { messages, ...(code !== text && { output: code }) }
}
