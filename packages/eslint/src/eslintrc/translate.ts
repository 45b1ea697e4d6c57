import type { Linter } from 'eslint'
import type { Block } from '../block.ts'
import { nameFor } from '../marks.ts'
import type { Modules } from '../modules/modules.ts'
import { prefixOfRule } from '../modules/names.ts'
import type { Entry, FlatConfig } from '../types.ts'
import { environmentEntries } from './environments.ts'
import { languageOptionsOf, withoutUnset } from './language-options.ts'
import { scoped } from './scopes.ts'
import type { Eslintrc } from './validate.ts'

/**
 * Turns blocks into flat config objects.
 * @param root the directory of the project's flat config, or else the project
 */
export async function translate(
  blocks: readonly Block[],
  modules: Modules,
  root: string,
): Promise<Entry[]> {
  await prepareModules(blocks, modules)
  const entries = [...typeScriptRoot(blocks, root), ...(await environmentEntries(blocks, modules))]
  for (const block of blocks) {
    const { source, plugins = {} } = block
    // A plugin is registered for every file. That costs nothing until one of its rules is looked
    // up, and lets a comment or a higher layer name those rules anywhere.
    if (Object.keys(plugins).length > 0)
      entries.push({ source, config: { name: nameFor(source), plugins } })
    for (const config of scoped(block.flat ?? toFlat(block), block))
      entries.push({ source, config })
  }
  return entries
}

function toFlat({ source, eslintrc = {}, parser }: Block): FlatConfig {
  const { rules, settings, processor } = eslintrc
  const filled = <T extends object>(object: T): T | undefined =>
    Object.keys(object).length > 0 ? object : undefined
  return withoutUnset({
    name: nameFor(source),
    languageOptions: filled(languageOptionsOf(eslintrc, parser)),
    linterOptions: filled(linterOptionsOf(eslintrc)),
    // `repairPlugin` gives each processor a name without dots.
    processor: processor?.replace(/\.(?=[^/]*$)/g, '_'),
    settings,
    rules: normaliseSeverities(rules ?? {}),
  })
}

function linterOptionsOf({
  noInlineConfig,
  reportUnusedDisableDirectives,
}: Eslintrc): Linter.LinterOptions {
  return withoutUnset({ noInlineConfig, reportUnusedDisableDirectives })
}

/** An eslintrc may say "Error". */
function normaliseSeverities(rules: Linter.RulesRecord): Linter.RulesRecord {
  const normal = (severity: unknown): unknown =>
    typeof severity !== 'string'
      ? severity
      : /\d/.test(severity)
        ? Number(severity)
        : severity.toLowerCase()
  return Object.fromEntries(
    Object.entries(rules).map(([id, setting]) => [
      id,
      Array.isArray(setting) ? [normal(setting[0]), ...setting.slice(1)] : normal(setting),
    ]),
  ) as Linter.RulesRecord
}

/** One at a time: Node.js cannot `require` an ES module while it is being imported. */
async function prepareModules(blocks: readonly Block[], modules: Modules): Promise<void> {
  const forEveryFile = blocks.filter(({ scopes, flat }) => scopes.length === 0 && !flat?.files)
  const ids = forEveryFile.flatMap(({ eslintrc, flat }) =>
    Object.keys((eslintrc ?? flat)?.rules ?? {}),
  )
  const needed = new Set(ids.map(prefixOfRule))
  for (const [prefix, { module }] of modules.plugins) await module.prepare(needed.has(prefix))
  for (const module of modules.parsers) await module.prepare(false)
}

/**
 * typescript-eslint would look for tsconfig.json from the working directory, or from whichever
 * config file has imported it, and it refuses to choose between two of those.
 */
function typeScriptRoot(blocks: readonly Block[], root: string): Entry[] {
  const typed = blocks.find(({ eslintrc, flat }) => {
    const { parser, parserOptions = eslintrc?.parserOptions } = flat?.languageOptions ?? {}
    const options = parserOptions as Record<string, unknown> | undefined
    const { name = '' } = (parser as Linter.Parser | undefined)?.meta ?? {}
    return options?.project ?? options?.projectService ?? name.includes('typescript-eslint')
  })
  if (!typed) return []
  const languageOptions = { parserOptions: { tsconfigRootDir: root } }
  return [
    {
      source: typed.source,
      config: { name: nameFor(typed.source), basePath: root, languageOptions },
    },
  ]
}
