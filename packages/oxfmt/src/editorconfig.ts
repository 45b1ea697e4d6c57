import type { Config } from '@configurator/core/kit'
import type { Oxfmtrc } from './config.ts'

const count = (value: string): number | undefined =>
  /^\d+$/.test(value) ? Number(value) : undefined

/** The option that each property sets. */
const OPTIONS = new Map<string, (value: string) => Config>([
  ['indent_style', (value) => ({ useTabs: value === 'tab' })],
  ['indent_size', (value) => ({ tabWidth: count(value) })],
  ['max_line_length', (value) => ({ printWidth: count(value) })],
  ['end_of_line', (value) => ({ endOfLine: value })],
  ['insert_final_newline', (value) => ({ insertFinalNewline: value === 'true' })],
  ['quote_type', (value) => ({ singleQuote: value === 'single' })],
])

/**
 * A preset's .editorconfig as overrides. These would beat the project's .editorconfig, which oxfmt
 * reads by itself, so they leave out each property that it sets.
 */
export function fromEditorconfig(text: string, own: string): Oxfmtrc {
  const overrides: { files: string[]; options: Config }[] = []
  for (const line of text.split(/\r\n?|\n/)) {
    const glob = /^\s*\[(.+)\]\s*$/.exec(line)?.[1]
    if (glob) overrides.push({ files: [glob.replace(/^\//, './')], options: {} })
    const [, key = '', value = ''] = /^\s*(\w+)\s*=\s*(\w+)/.exec(line.toLowerCase()) ?? []
    if (value !== 'unset' && !new RegExp(`^\\s*${key}\\s*=`, 'im').test(own))
      Object.assign(overrides.at(-1)?.options ?? {}, OPTIONS.get(key)?.(value))
  }
  return { overrides }
}
