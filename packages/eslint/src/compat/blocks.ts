import { createRequire } from 'node:module'
import type { Linter } from 'eslint'
import { isRecord, packageOf, type Resolver } from '@configurator/core'
import type { Block } from '../block.ts'
import { addedBlock } from '../eslintrc/kinds.ts'
import type { Modules } from '../modules/modules.ts'
import { standIns } from '../origins.ts'
import type { Parser } from '../types.ts'
import { oldMessages } from './messages.ts'
import { repairParser } from './parsers.ts'
import { repairPlugin } from './plugins.ts'
import { isOn, OLD_DEFAULTS, oldRecommended, REMOVED } from './rules.ts'

/**
 * Gives the configs of old packages the meaning that they had on ESLint 8, and with them the
 * project's eslintrc files, which were written to go on top.
 */
export function adaptBlocks(
  resolver: Resolver,
  modules: Modules,
  presets: readonly Block[],
  own: readonly Block[],
): Block[] {
  const all = [...presets, ...own]
  // One that only turns rules off, as eslint-config-prettier does, says nothing about the project.
  const first = all.find(
    ({ isOld, eslintrc }) => isOld && Object.values(eslintrc?.rules ?? {}).some(isOn),
  )
  const withOptions = new Set<string>()
  const blocks = all.map((block, index) => {
    const isOld = block.isOld === true || (first !== undefined && index >= presets.length)
    const adapted = isOld ? withOldRules(resolver, withParser(modules, block), withOptions) : block
    for (const [id, setting] of Object.entries((adapted.eslintrc ?? adapted.flat)?.rules ?? {}))
      if (Array.isArray(setting) && setting.length > 1) withOptions.add(id)
    return adapted
  })
  if (!first) return blocks

  const linterOptions = { reportUnusedDisableDirectives: 'off' } as const
  const base = { ...first, baseDir: modules.projectDir }
  return [addedBlock(base, { processor: oldMessages, linterOptions }), ...blocks]
}

/** @param withOptions the rules that a lower block gave options, which a bare severity keeps */
function withOldRules(resolver: Resolver, block: Block, withOptions: ReadonlySet<string>): Block {
  const { eslintrc, source } = block
  if (!eslintrc?.rules) return block
  const { configs } = createRequire(import.meta.url)('@eslint/js') as typeof import('@eslint/js')
  const isRecommended = eslintrc.rules === (configs.recommended.rules as object)
  const rules: Linter.RulesRecord = {}
  const lost: string[] = []
  const written = isRecommended ? oldRecommended(eslintrc.rules) : eslintrc.rules
  for (const [id, setting] of Object.entries(written)) {
    if (REMOVED.has(id)) {
      if (isOn(setting)) lost.push(id)
      continue
    }
    const [severity, ...options] = Array.isArray(setting) ? setting : [setting]
    const keeps = options.length === 0 && (withOptions.has(id) || !isOn(setting))
    const fill = keeps ? undefined : OLD_DEFAULTS.get(id)
    rules[id] = fill ? [severity, ...fill(options)] : setting
  }
  if (lost.length > 0)
    resolver.warn(`${source} turns on rules that ESLint no longer has: ${lost.join(', ')}.`)
  return { ...block, eslintrc: { ...eslintrc, rules } }
}

/** Before version 8, babel-eslint works by patching an ESLint of its time. Espree has caught up with it, but for Flow. */
function withParser({ files }: Modules, block: Block): Block {
  const { eslintrc, parser } = block
  if (!eslintrc) return block
  const file = parser && standIns.get(parser)?.module.file
  const { name, version = '' } = (file === undefined ? {} : packageOf(files, file)?.manifest) ?? {}
  const isDead = name === 'babel-eslint' && parseInt(version) < 8
  const given = eslintrc.parserOptions?.ecmaFeatures
  const features = isRecord(given) ? given : {}
  if (!isDead && features.experimentalObjectRestSpread !== true) return block
  const parserOptions = {
    ...eslintrc.parserOptions,
    ecmaVersion: 'latest',
    ...(isDead && { ecmaFeatures: { ...features, jsx: true } }),
  }
  return { ...block, parser: isDead ? undefined : parser, eslintrc: { ...eslintrc, parserOptions } }
}

/**
 * A flat config holds its plugins and parsers as objects.
 * @param current the names, as `meta` gives them, of those that need no repair
 */
export function repairFlatBlocks(blocks: readonly Block[], current: ReadonlySet<string>): Block[] {
  const isOld = (one: { meta?: { name?: string } }): boolean =>
    !standIns.has(one) && !current.has(one.meta?.name ?? '')
  return blocks.map((block) => {
    const flat = { ...block.flat }
    const { plugins, languageOptions } = flat
    if (isRecord(plugins)) {
      flat.plugins = Object.fromEntries(
        Object.entries(plugins).map(([key, one]) => [key, isOld(one) ? repairPlugin(one) : one]),
      )
    }
    const parser = languageOptions?.parser as Parser | undefined
    if (parser && isOld(parser))
      flat.languageOptions = { ...languageOptions, parser: repairParser(parser) }
    return { ...block, flat }
  })
}
