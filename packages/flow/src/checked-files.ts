import { readFileSync } from 'node:fs'
import { basename, extname } from 'node:path'
import { codeOf, isInside, type Files } from '@configurator/core'
import { cannotRead } from '@configurator/core/kit'
import { CONFIG, LOCAL_CONFIG } from './find-root.ts'
import { FILE_EXTENSIONS } from './merge/options.ts'
import { parseFlowconfig } from './parse.ts'
import { libPath } from './safeguards.ts'

/** Flow looks for a pragma in the first 10 tokens. The margin allows for counting them roughly. */
const TOKENS = 40
const RESOURCE = /\.(json|s?css|less|svg|png|jpe?g|gif)$/

/**
 * Whether Flow checks a file that it does not ignore. In doubt the answer is yes, which only costs
 * time.
 * @throws `FILE_UNREADABLE`
 */
export function checkedBy(root: string, configText: string): (file: string) => boolean {
  const entries = parseFlowconfig(configText, '').filter(({ kind }) => kind === 'entry')
  const linesOf = (name: string): string[] =>
    entries.filter(({ section }) => section === name).map(({ text }) => text)
  const valuesOf = (option: RegExp): string[] =>
    linesOf('options').flatMap((text) => option.exec(text)?.[1] ?? [])

  const all = valuesOf(/(?:^|[)\s])all\s*=\s*(.*)/).includes('true')
  const tokens = valuesOf(/max_header_tokens\s*=(.*)/).length > 0 ? Infinity : TOKENS
  const listed = valuesOf(/module\.file_ext\s*=\s*(.*)/)
  const extensions = ['.flow', ...(listed.length > 0 ? listed : FILE_EXTENSIONS)]
  const libs = ['flow-typed', ...linesOf('libs')].map((value) => libPath(root, value))

  return (file) => {
    if (libs.includes(file)) return true
    if (extname(file) === '' && !basename(file).startsWith('.')) {
      const script = read(file)
      return script.indexOf('#!') === 0 && (all || script.includes('@flow'))
    }
    if (RESOURCE.test(file) || !extensions.some((extension) => file.endsWith(extension)))
      return false
    if (all || /\.(flow|[cm]?tsx?)$/.test(file)) return true
    return libs.some((dir) => isInside(dir, file)) || hasPragma(read(file).toString(), tokens)
  }
}

/**
 * Whether the project itself shows a use for Flow: a config in `root`, or a pragma in one of
 * `sources`. A preset's config is no such sign.
 * @throws `FILE_UNREADABLE`
 */
export function usesFlow(files: Files, root: string, sources: readonly string[]): boolean {
  return (
    files.find(root, [CONFIG, LOCAL_CONFIG]).length > 0 ||
    sources.some(
      (file) => /\.([cm]?js|jsx|flow)$/.test(file) && hasPragma(read(file).toString(), TOKENS),
    )
  )
}

function read(file: string): Buffer {
  try {
    return readFileSync(file)
  } catch (cause) {
    if (codeOf(cause) === 'ENOENT') return Buffer.alloc(0)
    throw cannotRead(file, cause)
  }
}

const TOKEN =
  /(\/\/.*|\/\*[^]*?\*\/)|'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`[^`]*`|[^\s'"`/]+|\S/g

function hasPragma(text: string, tokens: number): boolean {
  if (!text.includes('@flow')) return false
  for (const [, comment] of text.matchAll(TOKEN)) {
    if (comment?.includes('@flow')) return true
    if (comment === undefined && --tokens < 0) break
  }
  return false
}
