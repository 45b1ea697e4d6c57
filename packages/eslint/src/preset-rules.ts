// A preset's author cannot know which parser, or which copy of a plugin, a higher layer will bring.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import type { Linter, Rule } from 'eslint'
import type { Resolver } from '@configurator/core'
import { standIns, yieldingPlugins } from './eject/origins.ts'
import { prefixOfRule } from './modules/names.ts'
import { needsTypes, withOptionalTypes } from './modules/optional-types.ts'
import { pluginsOf, unifyPlugins } from './plugins.ts'
import { findEslint } from './tool.ts'
import type { Entry, Plugin } from './types.ts'

type IsPreset = (entry: Entry) => boolean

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
  return yieldWithoutTypes(unifyPlugins(withoutUnfit(resolver, dir, entries, isPreset)), isPreset)
}

function rulesOn({ config }: Entry): PluginRule[] {
  return Object.entries(config.rules ?? {}).flatMap(([id, setting]) => {
    const prefix = prefixOfRule(id)
    if (prefix === undefined || setting === undefined) return []
    if (/^(?:0|off)$/.test(String([setting].flat()[0]))) return []
    return { id, prefix, name: id.slice(prefix.length + 1), setting }
  })
}

/** Turns off the rules that another copy of their plugin lacks, or whose options it refuses. */
function withoutUnfit(
  resolver: Resolver,
  dir: string,
  entries: readonly Entry[],
  isPreset: IsPreset,
): Entry[] {
  const copies = entries.flatMap(({ config, source }) =>
    pluginsOf(config).map(([prefix, plugin]) => ({ prefix, plugin, source })),
  )
  const last = new Map(copies.map((copy) => [copy.prefix, copy]))
  const replaced = new Set(
    copies
      .filter(({ prefix, plugin }) => plugin !== last.get(prefix)?.plugin)
      .map((one) => one.prefix),
  )
  if (replaced.size === 0) return [...entries]

  const lost = new Map<string, Set<string>>()
  const fitted = entries.map((entry, index) => {
    if (!isPreset(entry)) return entry
    const leftOut = rulesOn(entry).flatMap(({ id, prefix, name, setting }) => {
      const copy = replaced.has(prefix) ? last.get(prefix) : undefined
      if (!copy || copy.source === entry.source) return []
      if (accepts(resolver, dir, copy.plugin, name, setting)) return []
      // A higher layer that sets the rule has taken the matter over.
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
      `${source} brings its own copy of a plugin, which lacks these rules of the preset or refuses their options, so they are off: ${[...ids].join(', ')}. Upgrade the plugin, or set them yourself.`,
    )
  }
  return fitted
}

/** ESLint itself judges the options, with a rule that has the real schema and does nothing. */
function accepts(
  resolver: Resolver,
  dir: string,
  plugin: Plugin,
  name: string,
  setting: Linter.RuleEntry,
): boolean {
  const rule = plugin.rules?.[name]
  if (!rule) return false
  if (!Array.isArray(setting) || setting.length < 2) return true
  const manifest = join(findEslint(resolver, dir).dir, 'package.json')
  const stock = createRequire(manifest)('eslint/universal') as { Linter: typeof Linter }
  const idle = { meta: rule.meta, create: (): Rule.RuleListener => ({}) }
  try {
    new stock.Linter().verify('', {
      plugins: { copy: { rules: { idle } } },
      rules: { 'copy/idle': structuredClone(setting) },
    })
    return true
  } catch (error) {
    if (error instanceof Error && error.message.includes('copy/idle')) return false
    throw error
  }
}

/** As a key of `settings`, a symbol reaches the rules of the same files and is never printed. */
const requiredKey = (id: string): symbol => Symbol.for(`configurator.eslint.required:${id}`)

const isRequired = ({ settings, id }: Rule.RuleContext): boolean => requiredKey(id) in settings

function yieldWithoutTypes(entries: readonly Entry[], isPreset: IsPreset): Entry[] {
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
    const wrapper = withOptionalTypes(plugin, names, isRequired)
    wrapped.set(prefix, wrapper)
    yieldingPlugins.set(wrapper, { plugin, names })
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
