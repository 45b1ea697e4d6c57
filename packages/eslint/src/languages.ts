import { nameFor } from './marks.ts'
import { prefixOfRule } from './modules/names.ts'
import { pluginsOf } from './plugins.ts'
import type { Entry, FlatConfig } from './types.ts'

const isOtherLanguage = ({ language }: FlatConfig): boolean =>
  language !== undefined && !language.endsWith('/js')

/** The suffixes that a config object's globs name, as in `*.{json,jsonc}`. */
function suffixesOf({ files = [] }: FlatConfig): string[] {
  return files
    .flat()
    .flatMap((glob) => (typeof glob === 'string' && /\.([^/.]+)$/.exec(glob)?.[1]) || [])
    .flatMap((ending) => ending.match(/\w+/g) ?? [])
}

function rulesOn({ config }: Entry): string[] {
  return Object.entries(config.rules ?? {}).flatMap(([id, setting]) =>
    /^(?:0|off)$/.test(String([setting].flat()[0])) ? [] : id,
  )
}

/**
 * Rules that are set for all files were meant for JavaScript, and crash on JSON, CSS or Markdown. For
 * each such language, this turns off those of the other config files. Within one file, its author
 * has had the choice.
 */
export function otherLanguages(entries: readonly Entry[]): Entry[] {
  return entries
    .filter(({ config }) => isOtherLanguage(config))
    .flatMap(({ config, source }) => {
      const { language = '', basePath, files, ignores } = config
      const owner = prefixOfRule(language)
      const suffixes = suffixesOf(config)
      const isMeant = (entry: Entry): boolean =>
        entry.source === source ||
        isOtherLanguage(entry.config) ||
        suffixesOf(entry.config).some((suffix) => suffixes.includes(suffix))
      const plugins = new Map(entries.flatMap((entry) => pluginsOf(entry.config)))
      const supports = (id: string): boolean => {
        const prefix = prefixOfRule(id) ?? ''
        const plugin = plugins.get(prefix)
        // A plugin that loads on demand has no `rules` among its keys, and stays unloaded.
        const rules = Object.keys(plugin ?? {}).includes('rules') ? plugin?.rules : undefined
        const meta = rules?.[id.slice(prefix.length + 1)]?.meta
        const names = ['*', language, `${owner}/*`]
        return prefix === owner || (meta?.languages?.some((one) => names.includes(one)) ?? false)
      }
      const meant = new Set(entries.filter(isMeant).flatMap(rulesOn))
      const off = entries.flatMap(rulesOn).filter((id) => !meant.has(id) && !supports(id))
      if (off.length === 0) return []
      const rules = Object.fromEntries(off.map((id) => [id, 'off' as const]))
      const scope = {
        ...(basePath && { basePath }),
        ...(files && { files }),
        ...(ignores && { ignores }),
      }
      return { source, config: { name: nameFor(source), ...scope, rules } }
    })
}
