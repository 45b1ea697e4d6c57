import { createRequire } from 'node:module'
import { join } from 'node:path'
import type { Linter } from 'eslint'
import { declaredRange, findPackage, readManifest, type Finding } from '@configurator/core'
import {
  byPackage,
  findingOf,
  runProbe,
  type StockRequest,
  type StockResult,
} from '@configurator/core/kit'
import { FLAT_NAMES, SOURCE } from './file-names.ts'
import { findEslintrc } from './sources.ts'

interface Answer {
  readonly results: { filePath: string; messages: Linter.LintMessage[] }[]
  /** Those that are on for any of the files. */
  readonly rules: string[]
}

const LAYOUT_RULES = Object.entries(
  (createRequire(import.meta.url)('eslint-config-prettier') as { rules: object }).rules,
).flatMap(([id, level]) => (level === 'off' ? id : []))

/** Fewer than this are a config's odd wish, such as for no extra semicolons, and no style. */
const STYLE_SIZE = 8

/** @throws `TOOL_FAILED` */
export async function checkStock({ resolver, files: sources }: StockRequest): Promise<StockResult> {
  const { files } = resolver
  const isHome = (dir: string): boolean => {
    const manifest = readManifest(files, dir)
    const isUsed =
      declaredRange(manifest, 'eslint') ??
      files.find(dir, FLAT_NAMES)[0] ??
      findEslintrc(files, dir)
    return manifest !== undefined && isUsed !== undefined
  }

  const checked: string[] = []
  const findings: Finding[] = []
  let ownsLayout = false
  for (const [dir, paths] of byPackage(sources, isHome)) {
    if (!findPackage(files, 'eslint', dir) && !files.kind(join(dir, '.pnp.cjs'))) continue
    const { results, rules } = await runProbe(files, dir, probe, { paths, kinds: SOURCE.source })
    checked.push(...results.map(({ filePath }) => filePath))
    for (const { filePath, messages } of results)
      findings.push(...messages.map((message) => findingOf(filePath, message)))
    // A config may give a plugin any prefix, as in `style/indent`.
    const layout = rules.filter((id) => LAYOUT_RULES.includes(id.replace(/.*\//, '')))
    ownsLayout ||= layout.length >= STYLE_SIZE || rules.some((id) => id.endsWith('/prettier'))
  }
  return { checked, findings, ownsLayout }
}

/** Works from ESLint 7 on. */
async function probe(
  load: NodeJS.Require,
  { paths, kinds }: { paths: string[]; kinds: string },
): Promise<Answer> {
  const fs = load('node:fs') as typeof import('node:fs')
  const api = load('eslint') as typeof import('eslint')
  const Engine = (await api.loadESLint?.()) ?? api.ESLint
  const isFlat = Engine.configType === 'flat' || parseInt(Engine.version) >= 10
  const eslint = new Engine()
  const suppressed = (
    fs.existsSync('eslint-suppressions.json') ? load('./eslint-suppressions.json') : {}
  ) as Record<string, Record<string, { count: number }>>

  const results: Answer['results'] = []
  const rules = new Set<string>()
  for (const filePath of paths) {
    // An eslintrc does not say which kinds of file it is for.
    if (!isFlat && !new RegExp(kinds).test(filePath)) continue
    try {
      if (await eslint.isPathIgnored(filePath)) continue
      const config = (await eslint.calculateConfigForFile(filePath)) as Pick<Linter.Config, 'rules'>
      for (const [id, setting] of Object.entries(config.rules ?? {}))
        if (!/^(?:0|off)$/.test(String([setting].flat()[0]))) rules.add(id)
    } catch (error) {
      const { messageTemplate = '' } = error as { messageTemplate?: string }
      if (['config-file-missing', 'no-config-found'].includes(messageTemplate)) continue
      throw error
    }
    const [result] = await eslint.lintText(fs.readFileSync(filePath, 'utf8'), { filePath })
    const all = result?.messages ?? []
    if (!isFlat && all[0]?.fatal && !filePath.endsWith('.js')) continue
    const allowed = suppressed[filePath.slice(process.cwd().length + 1).replaceAll('\\', '/')]
    const messages = all.filter(
      ({ ruleId }) =>
        all.filter((one) => one.ruleId === ruleId).length > (allowed?.[ruleId ?? '']?.count ?? 0),
    )
    results.push({ filePath, messages })
  }
  return { results, rules: [...rules] }
}
