// A preset's author cannot know which parser, or which copy of a plugin, a higher layer will bring.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import type { Linter, Rule } from 'eslint'
import type { Resolver } from '@configurator/core'
import { prefixOfRule } from './modules/names.ts'
import { needsTypes, withOptionalTypes } from './modules/optional-types.ts'
import { optionalTypePlugins, standIns } from './origins.ts'
import { pluginsOf, unifyPlugins } from './plugins.ts'
import { findEslint } from './tool.ts'
import type { Entry, Parser, Plugin } from './types.ts'
import { anchorOf, typeScriptAt } from './modules/typescript.ts'

type IsPreset = (entry: Entry) => boolean

/** By prefix, the copy of a plugin that serves in place of another, and the file that brings it. */
type Copies = ReadonlyMap<string, { readonly plugin: Plugin; readonly source: string }>

interface PluginRule {
  readonly id: string
  readonly prefix: string
  readonly name: string
  readonly setting: Linter.RuleEntry
}

/**
 * The entries with one copy of each plugin, and with the presets' rules fit to run under the layers
 * above them. What the project itself turns on is left to fail as in stock ESLint.
 * @param dir the directory that is being configured
 */
export function fitPresetRules(
  resolver: Resolver,
  dir: string,
  entries: readonly Entry[],
  isPreset: IsPreset,
): Entry[] {
  const copies = replacingCopies(entries)
  const fitted = unifyPlugins(withoutUnfit(resolver, dir, entries, copies, isPreset))
  return skipWithoutTypes(resolver, fitted, copies, isPreset)
}

function replacingCopies(entries: readonly Entry[]): Copies {
  const all = entries.flatMap(({ config, source }) =>
    pluginsOf(config).map(([prefix, plugin]) => ({ prefix, plugin, source })),
  )
  const last = new Map(all.map((copy) => [copy.prefix, copy]))
  const isReplaced = (prefix: string): boolean =>
    all.some((one) => one.prefix === prefix && one.plugin !== last.get(prefix)?.plugin)
  return new Map([...last].filter(([prefix]) => isReplaced(prefix)))
}

function rulesOn({ config }: Entry): PluginRule[] {
  return Object.entries(config.rules ?? {}).flatMap(([id, setting]) => {
    const prefix = prefixOfRule(id)
    if (prefix === undefined || setting === undefined) return []
    if (/^(?:0|off)$/.test(String([setting].flat()[0]))) return []
    return { id, prefix, name: id.slice(prefix.length + 1), setting }
  })
}

/** Turns off the rules that another copy of their plugin lacks, or cannot start with their options. */
function withoutUnfit(
  resolver: Resolver,
  dir: string,
  entries: readonly Entry[],
  copies: Copies,
  isPreset: IsPreset,
): Entry[] {
  const settings = Object.fromEntries(
    entries.flatMap(({ config }) => Object.entries(config.settings ?? {})),
  )
  const lost = new Map<string, Set<string>>()
  const fitted = entries.map((entry, index) => {
    if (!isPreset(entry)) return entry
    const leftOut = rulesOn(entry).flatMap((rule) => {
      const { id, prefix } = rule
      const copy = copies.get(prefix)
      if (!copy || copy.source === entry.source) return []
      if (accepts(resolver, dir, copy.plugin, rule, settings)) return []
      // If a higher layer sets the rule, it is left as that layer says.
      if (
        !entries
          .slice(index + 1)
          .some((one) => !isPreset(one) && one.config.rules?.[id] !== undefined)
      )
        lost.set(copy.source, (lost.get(copy.source) ?? new Set<string>()).add(id))
      return id
    })
    if (leftOut.length === 0) return entry
    const off = Object.fromEntries(leftOut.map((id) => [id, 'off' as const]))
    return {
      ...entry,
      leftOut,
      config: { ...entry.config, rules: { ...entry.config.rules, ...off } },
    }
  })
  for (const [source, ids] of lost) {
    resolver.warn(
      `${source} brings its own copy of a plugin, which cannot run these rules as the preset sets them, so they are off: ${[...ids].join(', ')}. Upgrade the plugin, or set them yourself.`,
    )
  }
  return fitted
}

/**
 * ESLint itself judges the options, on an empty file. A TypeError in setting the rule up means that
 * it was written for another ESLint. Any other error may be only that this file has no types.
 */
function accepts(
  resolver: Resolver,
  dir: string,
  plugin: Plugin,
  { name, setting }: PluginRule,
  settings: Record<string, unknown>,
): boolean {
  const rule = plugin.rules?.[name]
  if (!rule) return false
  const manifest = join(findEslint(resolver, dir).dir, 'package.json')
  const stock = createRequire(manifest)('eslint/universal') as { Linter: typeof Linter }
  let starts = true
  const create = (context: Rule.RuleContext): Rule.RuleListener => {
    try {
      rule.create(context)
    } catch (error) {
      starts = !(error instanceof TypeError)
    }
    return {}
  }
  const idle = { meta: rule.meta, create }
  try {
    const config = {
      plugins: { copy: { rules: { idle } } },
      rules: { 'copy/idle': structuredClone(setting) },
      settings,
    }
    new stock.Linter({ cwd: dir }).verify('', config, join(dir, 'file.js'))
    return starts
  } catch (error) {
    if (error instanceof Error && error.message.includes('copy/idle')) return false
    throw error
  }
}

/** As a key of `settings`, a symbol reaches the rules of the same files and is never printed. */
const requiredKey = (id: string): symbol => Symbol.for(`configurator.eslint.required:${id}`)

const isRequired = ({ settings, id }: Rule.RuleContext): boolean => requiredKey(id) in settings

/**
 * The presets' parsers that work with another TypeScript than a plugin in `source` does. Releases
 * number their flags differently, so that plugin would misread their types.
 */
function mismatchedParsers(
  { files }: Resolver,
  presets: readonly Entry[],
  source: string,
): unknown[] {
  const releaseAt = (file: string): string | undefined =>
    typeScriptAt(files, anchorOf(files, file))?.split('.', 2).join('.')
  return presets.flatMap((entry) => {
    const parser = entry.config.languageOptions?.parser as Parser | undefined
    const [own, theirs] = parser ? [releaseAt(source), releaseAt(entry.source)] : []
    return own && theirs && own !== theirs ? (parser?.parseForESLint ?? []) : []
  })
}

function skipWithoutTypes(
  resolver: Resolver,
  entries: readonly Entry[],
  copies: Copies,
  isPreset: IsPreset,
): Entry[] {
  const offered = entries.filter(isPreset).flatMap(rulesOn)
  const wrapped = new Map<string, Plugin>()
  for (const [prefix, plugin] of new Map(entries.flatMap(({ config }) => pluginsOf(config)))) {
    const standIn = standIns.get(plugin)
    // To look into a stand-in would load it, so there the question waits until a rule is run.
    const names = offered
      .filter((rule) => rule.prefix === prefix)
      .map(({ name }) => name)
      .filter((name) => standIn ?? needsTypes(plugin.rules?.[name]))
    if (names.length === 0) continue
    const source = copies.get(prefix)?.source
    const mismatched = source ? mismatchedParsers(resolver, entries.filter(isPreset), source) : []
    const isMismatched = ({ languageOptions }: Rule.RuleContext): boolean =>
      mismatched.includes((languageOptions.parser as Parser | undefined)?.parseForESLint)
    const wrapper = withOptionalTypes(plugin, names, { isRequired, isMismatched })
    wrapped.set(prefix, wrapper)
    optionalTypePlugins.set(wrapper, { plugin, names })
    if (standIn) standIns.set(wrapper, standIn)
  }

  return entries.map((entry) => {
    const config = { ...entry.config }
    const plugins = pluginsOf(config).map(([key, one]) => [key, wrapped.get(key) ?? one] as const)
    if (plugins.length > 0) config.plugins = Object.fromEntries(plugins)
    const required = isPreset(entry)
      ? []
      : rulesOn(entry).filter(({ prefix }) => wrapped.has(prefix))
    for (const { id } of required) config.settings = { ...config.settings, [requiredKey(id)]: true }
    return { ...entry, config }
  })
}
