import { isPathSpecifier } from '@configurator/core'
import {
  closerOf,
  follows,
  insertAt,
  isAt,
  moveImport,
  openerOf,
  quoted,
  type Edit,
  type Extraction,
  type Token,
} from '@configurator/core/kit'
import { fullName } from '../modules/names.ts'
import type { Importer, MovedConfig } from './moved-config.ts'

/**
 * `FlatCompat` matches globs and finds modules from one `baseDirectory`. That has to be the project,
 * so plugins are given the preset's directory, and shared configs and parsers their full paths.
 */
export function flatCompatEdits(
  extraction: Extraction,
  { file, target, isModule }: MovedConfig,
  tokens: readonly Token[],
  use: Importer,
): Edit[] {
  const made = tokens.findIndex((_, index) => isAt(tokens, index, 'new FlatCompat ('))
  if (made < 0) return []
  const options = tokens.slice(made + 3, closerOf(tokens, made + 2))
  const has = (key: string): boolean => options.some(({ text }) => text === key)
  const here = (): string =>
    isModule ? `${use('fileURLToPath', 'node:url')}(new URL('.', import.meta.url))` : '__dirname'
  const added = [
    ...(has('baseDirectory') ? [] : ['baseDirectory: projectDir']),
    ...(has('resolvePluginsRelativeTo') ? [] : [`resolvePluginsRelativeTo: ${here()}`]),
  ].map((property) => ` ${property},`)
  const edits: Edit[] = []
  if (options.length === 0) edits.push(insertAt(tokens[made + 2]?.end ?? 0, `{${added.join('')} }`))
  else if (options[0]?.text === '{') edits.push(insertAt(options[0].end, added.join('')))

  const variable = tokens[made - 2]?.text ?? ''
  for (const [index, token] of tokens.entries()) {
    const role = token.kind === 'string' ? roleOf(tokens, index, variable) : undefined
    if (role === undefined || /^(?:eslint|plugin):/.test(token.value)) continue
    const isName = role === 'config' && !isPathSpecifier(token.value)
    const name = isName ? fullName(token.value, 'config') : token.value
    const path = quoted(moveImport(extraction, name, file, target), token)
    const require = isModule ? `${use('createRequire', 'node:module')}(import.meta.url)` : 'require'
    edits.push({ ...token, text: `${require}.resolve(${path})` })
  }
  return edits
}

function roleOf(
  tokens: readonly Token[],
  index: number,
  variable: string,
): 'config' | 'parser' | undefined {
  const parent = openerOf(tokens, index)
  if (follows(tokens, parent, `${variable} . extends`)) return 'config'
  let outer = parent
  while (outer >= 0 && !follows(tokens, outer, `${variable} . config`))
    outer = openerOf(tokens, outer)
  if (outer < 0) return undefined
  const key = tokens[(tokens[parent]?.text === '[' ? parent : index) - 2]?.value
  return key === 'extends' ? 'config' : key === 'parser' ? 'parser' : undefined
}
