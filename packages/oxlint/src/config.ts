// oxlint's own `extends` drops environments and ignores, so the layers become one flat config.
import { isAbsolute } from 'node:path'
import { ConfiguratorError, Files, packageOf } from '@configurator/core'
import {
  appliesTo,
  globFrom,
  mergeConfigs,
  relocateGlobs,
  type Config,
  type Output,
  type Override,
  type Relocation,
  type Setup,
} from '@configurator/core/kit'

type Rules = Record<string, unknown>
type Plugin = string | { name: string; specifier: string }

export interface Oxlintrc extends Override {
  rules?: Rules
  env?: Config
  globals?: Config
  plugins?: string[] | null
  jsPlugins?: Plugin[] | null
  overrides?: Oxlintrc[]
  options?: { denyWarnings?: boolean }
}

const DEFAULT_PLUGINS = ['unicorn', 'typescript', 'oxc']
const LISTS = { plugins: 'concat', jsPlugins: 'concat', overrides: 'concat' } as const
const PREFIXES = {
  '@typescript-eslint': 'typescript',
  'react-hooks': 'react',
  'import-x': 'import',
  '@next/next': 'nextjs',
  n: 'node',
} as Record<string, string>

/** One spelling for each rule, of the several that oxlint takes. */
export function ruleId(name: string): string {
  const [, plugin = 'eslint', rule = ''] = /^(?:(?:eslint-plugin-)?(.*)\/)?(.*)$/.exec(name) ?? []
  return plugin === 'eslint' ? rule : `${PREFIXES[plugin] ?? plugin.replace('_', '-')}/${rule}`
}

/** As in ESLint, a severity alone keeps the options beneath it. */
function mergeRules(lower: Rules = {}, upper: Rules = {}): Rules {
  const rules = new Map(
    Object.entries(lower).map(([name, value]) => [ruleId(name), [name, value]] as const),
  )
  for (const [name, value] of Object.entries(upper)) {
    const [spelling = name, beneath = []] = rules.get(ruleId(name)) ?? []
    const options = [value].flat().length === 1 ? [beneath].flat().slice(1) : []
    rules.set(ruleId(name), [
      spelling,
      options.length > 0 ? [[value].flat()[0], ...options] : value,
    ])
  }
  return Object.fromEntries(rules.values())
}

function combine(lower: Oxlintrc, upper: Oxlintrc): Oxlintrc {
  const merged: Oxlintrc = mergeConfigs({ merge: LISTS }, [lower, upper])
  if (merged.rules) merged.rules = mergeRules(lower.rules, upper.rules)
  if (merged.jsPlugins)
    merged.jsPlugins = [
      ...new Map(
        merged.jsPlugins.map((one) => [typeof one === 'string' ? one : one.name, one]),
      ).values(),
    ]
  return merged
}

/** A higher layer's plain settings also beat the overrides of those beneath it. */
function beneath(entry: Oxlintrc, upper: Oxlintrc): Oxlintrc {
  const next = { ...entry }
  for (const key of ['rules', 'env', 'globals'] as const) {
    if (!entry[key]) continue
    const all =
      key === 'rules' ? mergeRules(entry.rules, upper.rules) : { ...entry[key], ...upper[key] }
    next[key] = Object.fromEntries(Object.keys(entry[key]).map((name) => [name, all[name]]))
  }
  return next
}

export function merge(configs: readonly Oxlintrc[], owners: readonly unknown[]): Oxlintrc {
  const layers: Oxlintrc[] = []
  for (const [index, config] of configs.entries()) {
    // With no list, the lowest config has oxlint's plugins, and another those whose rules it names.
    const named = Object.keys(config.rules ?? {}).map((name) => ruleId(name).split('/')[0])
    const plugins =
      config.plugins ?? DEFAULT_PLUGINS.filter((one) => index === 0 || named.includes(one))
    const chain = index > 0 && owners[index] === owners[index - 1] ? layers.pop() : undefined
    layers.push(combine(chain ?? {}, { ...config, plugins }))
  }
  return layers.reduce(
    (lower, upper) =>
      combine(
        {
          ...lower,
          ...(lower.overrides && { overrides: lower.overrides.map((one) => beneath(one, upper)) }),
        },
        upper,
      ),
    {},
  )
}

export function relocate(config: Oxlintrc, to: Relocation, whole = config): Oxlintrc {
  const { jsPlugins, overrides } = config
  const plugin = (one: Plugin): Plugin => {
    if (typeof one !== 'string') return { ...one, specifier: to.module(one.specifier) }
    const specifier = to.module(one)
    // Once its path is relative, oxlint no longer names a plugin after its package.
    const owner =
      isAbsolute(one) && specifier.startsWith('.') ? packageOf(new Files(), one) : undefined
    const name = owner?.manifest.name?.replace(/\/(?:es|ox)lint-plugin$|(?:es|ox)lint-plugin-/, '')
    return name && JSON.stringify(whole).includes(`"${name}/`) ? { name, specifier } : specifier
  }
  return {
    ...config,
    ...(Array.isArray(jsPlugins) && { jsPlugins: jsPlugins.map(plugin) }),
    ...(Array.isArray(overrides) && {
      overrides: overrides.map((one) => relocateGlobs(relocate(one, to, whole), to.path)),
    }),
  }
}

export function settingsFor({ config, dir }: Setup, file: string): Config {
  const { overrides = [], ...base } = config as Oxlintrc
  const {
    files: _,
    excludeFiles: __,
    rules = {},
    ...all
  } = overrides.filter((one) => appliesTo(one, dir, file)).reduce(combine, base)
  return {
    ...all,
    rules: Object.fromEntries(Object.entries(rules).map(([name, value]) => [ruleId(name), value])),
  }
}

/** The config as a file in the cache. There it can ignore nothing, so the kit chooses the files. */
export function configFile(setup: Setup): string {
  const { ignorePatterns: _, ...config } = relocate(setup.config, {
    module: (one) => one,
    path: globFrom(setup.dir),
  })
  return setup.cacheFile('oxlintrc.json', JSON.stringify(config, null, 2))
}

/** Names the layer that has the word at fault, where oxlint quotes one. */
export function failure({ layers, dir }: Setup, { stdout, stderr }: Output): ConfiguratorError {
  const problem = `${stdout}${stderr}`.trim().replace(/\s*\n\s*(?:[x×] )?/g, ' ')
  const word = /['`]([^'`]+)['`]/.exec(problem)?.[1] ?? '\0'
  const { file = dir } =
    layers.findLast(({ config }) => JSON.stringify(config).includes(word)) ?? layers.at(-1) ?? {}
  return new ConfiguratorError('CONFIG_INVALID', `oxlint: ${problem}`, {
    file,
    fix: 'Correct its configuration.',
  })
}
