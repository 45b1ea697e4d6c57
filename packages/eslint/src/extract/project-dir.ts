import { basename, dirname } from 'node:path'
import { posixRelative } from '@configurator/core'
import {
  applyEdits,
  cannotMove,
  closerOf,
  defaultExport,
  follows,
  insertAt,
  isAt,
  locationUses,
  tokenize,
  type Edit,
  type Extraction,
  type LocationUse,
  type Token,
} from '@configurator/core/kit'
import { flatCompatEdits } from './flat-compat.ts'
import type { Importer, MovedConfig } from './moved-config.ts'

/** The adapter reads the preset's directory there as the project's. A legacy ESLint does not. */
export function isTsconfigRoot(tokens: readonly Token[], { index, end }: LocationUse): boolean {
  const next = tokens.find(({ start }) => start >= end)?.text ?? ''
  return follows(tokens, index, 'tsconfigRootDir :') && [',', '}'].includes(next)
}

/**
 * A flat config that finds the project's files from where it lies, as a function of `projectDir`.
 * Any other is given back as it is.
 * @throws `CONFIG_NOT_MOVABLE`
 */
export function withProjectDir(extraction: Extraction, config: MovedConfig): string {
  const { text, file, isModule } = config
  const tokens = tokenize(text)
  const imports = new Set<string>()
  const use: Importer = (name, from) => {
    if (!tokens.some((token) => token.text === name))
      imports.add(
        isModule
          ? `import { ${name} } from '${from}'\n`
          : `const { ${name} } = require('${from}')\n`,
      )
    return name
  }
  const compat = flatCompatEdits(extraction, config, tokens, use)
  const uses = locationUses(tokens, text).filter(
    (one) => !follows(tokens, one.index, 'resolvePluginsRelativeTo :'),
  )
  const isNeeded = uses.some((one) => extraction.isLegacy || !isTsconfigRoot(tokens, one))
  if (!isNeeded && compat.length === 0) return text
  if (tokens.some((token) => token.text === 'projectDir'))
    throw cannotMove(file, 'it needs to be told its projectDir, and uses that name already')

  const inProject = (path: string): string =>
    path === '' ? 'projectDir' : `\`\${projectDir}/${path.replace(/[`$\\]/g, '\\$&')}\``
  const folder = posixRelative(extraction.request.dir, dirname(file))
  const path = inProject([folder, basename(file)].filter(Boolean).join('/'))
  const edits = uses.map(({ kind, start, end }): Edit => {
    if (kind === 'url') return { start, end, text: `${use('pathToFileURL', 'node:url')}(${path})` }
    return { start, end, text: kind === 'dirname' ? inProject(folder) : path }
  })
  const located = guardIgnoreFiles(applyEdits(text, [...edits, ...compat]), use)
  const wrapped = asFunction(located, config)
  const top = tokenize(wrapped).find(({ kind, text: word }) => kind === 'word' && word !== 'use')
  const head = /^(?:import|const|let|var)$/.test(top?.text ?? '') ? (top?.start ?? 0) : 0
  return applyEdits(wrapped, [insertAt(head, [...imports].join(''))])
}

/** `includeIgnoreFile` throws in a project that has no such file. */
function guardIgnoreFiles(text: string, use: Importer): string {
  const tokens = tokenize(text)
  const edits = tokens.flatMap((token, index): Edit[] => {
    if (!isAt(tokens, index, 'includeIgnoreFile (') || follows(tokens, index, '.')) return []
    const close = closerOf(tokens, index + 1)
    const inner = tokens.slice(index + 2, close)
    const comma = inner.findIndex((one) => one.text === ',' && one.depth === token.depth + 1)
    const path = text.slice(inner[0]?.start, (comma < 0 ? inner.at(-1) : inner[comma - 1])?.end)
    const isAlone = /^[,\];)]?$|^\w/.test(tokens[close + 1]?.text ?? '')
    if (path.startsWith('[') || !isAlone || follows(tokens, index, '...')) return []
    return [
      insertAt(token.start, `${use('existsSync', 'node:fs')}(${path}) ? `),
      insertAt(tokens[close]?.end ?? 0, ' : {}'),
    ]
  })
  return applyEdits(text, edits)
}

/** Wraps the statements from the first that needs `projectDir` to the export, which is the last. */
function asFunction(text: string, { file, isModule }: MovedConfig): string {
  const tokens = tokenize(text)
  const exported = defaultExport(tokens)
  const startsStatement = ({ kind, depth, start }: Token): boolean =>
    kind === 'word' && depth === 0 && (start === 0 || text[start - 1] === '\n')
  const needs = tokens.findIndex((token) => token.text === 'projectDir')
  const latest = Math.min(needs < 0 ? Infinity : needs, exported?.index ?? -1)
  const first = tokens.findLastIndex((token, at) => at <= latest && startsStatement(token))
  const isInTheWay = (token: Token, at: number): boolean =>
    at >= first &&
    at !== exported?.index &&
    startsStatement(token) &&
    (at > (exported?.value ?? 0) || /^(?:import|export|exports|module)$/.test(token.text))
  const [keyword, value] = [tokens[exported?.index ?? -1], tokens[exported?.value ?? -1]]
  if (!keyword || !value || first < 0 || tokens.some(isInTheWay))
    throw cannotMove(file, 'it needs to know its directory, and does not end in its only export')

  // The comments above the first statement are about it.
  const start = first === 0 ? 0 : text.indexOf('\n', tokens[first - 1]?.end) + 1
  const inText = (offset: number): boolean =>
    tokens.some((token) => token.start < offset && offset < token.end)
  const indents = [...text.matchAll(/^(?=.)/gm)]
    .filter(({ index }) => index >= start && !inText(index))
    .filter(({ index }) => index <= keyword.start || index > value.start)
    .map(({ index }) => insertAt(index - start, '  '))
  const returns = { start: keyword.start - start, end: value.start - start, text: 'return ' }
  const body = applyEdits(text.slice(start), [...indents, returns]).replace(/^\s*\n|\s+$/g, '')
  const isAsync = tokens.slice(first).some((token) => token.text === 'await')
  const parameter = `{ projectDir }${file.endsWith('ts') ? ': { projectDir: string }' : ''}`
  const opening = `${isModule ? 'export default' : 'module.exports ='} ${isAsync ? 'async ' : ''}(${parameter}) => {`
  return `${text.slice(0, start)}${start > 0 ? '\n' : ''}${opening}\n${body}\n}\n`
}
