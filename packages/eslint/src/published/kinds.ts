import type { Linter } from 'eslint'
import type { Block } from '../block.ts'
import { addedBlock, JSX_FILES, parsesJsx, TYPESCRIPT_FILES } from '../eslintrc/kinds.ts'
import { prefixOfRule } from '../modules/names.ts'
import { pluginsOf } from '../plugins.ts'
import type { FlatConfig } from '../types.ts'

/** A published flat config with no `files` leaves them to its user. Its parser and plugins tell them. */
export function publishedKinds(blocks: readonly Block[]): Block[] {
  const configs = blocks.flatMap(({ flat }) => flat ?? [])
  const [first] = blocks
  if (!first || configs.length < blocks.length || configs.some(({ files }) => files)) return []
  const isTyped = configs.some(({ languageOptions }) =>
    (languageOptions?.parser as Linter.Parser | undefined)?.meta?.name?.includes('typescript'),
  )
  const hasJsx = configs.some(({ languageOptions }) => parsesJsx(languageOptions?.parserOptions))
  return [
    ...(isTyped ? [{ files: [TYPESCRIPT_FILES] }] : []),
    ...(hasJsx ? [{ files: [JSX_FILES] }] : []),
    ...languageKinds(configs),
  ].map((flat) => addedBlock(first, flat))
}

/** A config that sets only the rules of a language's plugin is for that language, and no other. */
function languageKinds(configs: readonly FlatConfig[]): FlatConfig[] {
  const ids = configs.flatMap(({ rules }) => Object.keys(rules ?? {}))
  const [prefix, plugin] = configs.flatMap(pluginsOf).find(([, one]) => one.languages) ?? []
  if (!plugin?.languages || !ids.every((id) => prefixOfRule(id) === prefix)) return []
  const kinds = Object.keys(plugin.languages).map((name) => ({
    files: [`**/*.${name}`],
    language: `${prefix}/${name}`,
  }))
  const rules = Object.fromEntries(ids.map((id) => [id, 'off' as const]))
  return [...kinds, { ignores: kinds.flatMap(({ files }) => files), rules }]
}
