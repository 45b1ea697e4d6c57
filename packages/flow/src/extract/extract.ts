import { basename, join, resolve } from 'node:path'
import { isInside, releaseOf } from '@configurator/core'
import {
  cannotMove,
  Extraction,
  filesIn,
  type ExtractRequest,
  authorshipOf,
} from '@configurator/core/kit'
import { FLOW_BIN } from '../flow-bin.ts'
import { CONFIG, LOCAL_CONFIG } from '../find-root.ts'
import { parseFlowconfig, type Line } from '../parse.ts'

const MAPPER = /^module\.name_mapper(\.extension)?\s*=\s*'([^']*)'\s*->\s*'<PROJECT_ROOT>\/([^']*)'/

/**
 * Plans the move of a project's .flowconfig, with its libdefs and stubs. The lines that map names
 * into the project, or reach out of it, stay.
 * @throws `CONFIG_NOT_MOVABLE`
 */
export function extract(request: ExtractRequest): Extraction | undefined {
  const { resolver, dir, added } = request
  const { files } = resolver
  const authorship = authorshipOf(files.text(join(dir, CONFIG)))
  if (authorship === 'edited') throw cannotMove(join(dir, CONFIG), 'it was generated, then edited')
  const local = join(dir, LOCAL_CONFIG)
  const file = authorship === 'hand-written' ? join(dir, CONFIG) : local
  const text = files.text(file)
  if (text === undefined) return undefined
  if (file !== local && files.kind(local))
    throw cannotMove(file, `there is a ${LOCAL_CONFIG} as well`)

  const extraction = new Extraction(request)
  const version = extraction.versionOf(FLOW_BIN.name)
  if (version !== undefined && !FLOW_BIN.supports(releaseOf(version)))
    throw cannotMove(
      file,
      `presets need Flow ${FLOW_BIN.supported}, and this project has ${version}`,
    )

  const shared: string[] = []
  const own = new Map<string | undefined, string[]>()
  let comments: string[] = []
  for (const line of parseFlowconfig(text.replace(/\n?$/, '\n'), file)) {
    comments.push(line.raw)
    if (line.kind === 'comment') continue
    const moved = line.kind === 'entry' ? inPreset(extraction, line) : line.raw
    if (moved === undefined) own.set(line.section, [...(own.get(line.section) ?? []), ...comments])
    else shared.push(...comments.slice(0, -1), moved)
    comments = []
  }

  const target = extraction.target(CONFIG)
  const itself = added.map(
    (path) => `<PROJECT_ROOT>/${extraction.nameOf(path).replace(/[.+^$*?[\]]/g, '\\$&')}\n`,
  )
  extraction.moved.set(file, target)
  extraction.files.set(target, withDeclarations([...shared, ...comments], itself))
  if (own.size > 0) {
    const sections = [...own].map(([section, lines]) => `[${section}]\n${lines.join('')}`)
    extraction.changes.push({ action: 'write', file: local, text: sections.join('\n') })
    extraction.notes.push(`Flow's path aliases and [include] lines stay, in ${LOCAL_CONFIG}.`)
  }
  return extraction
}

/** The line as the preset is to have it, or `undefined` if it is this project's alone. */
function inPreset(extraction: Extraction, { section, text, raw }: Line): string | undefined {
  if (section === 'include') return undefined
  if (section === 'libs') {
    const path = text.replace(/^(?:<PROJECT_ROOT>|\.)\//, '')
    if (path.startsWith('..')) return undefined
    // Flow and the flow-typed command know that directory by its name.
    const isMoved = !path.startsWith('flow-typed') && take(extraction, path)
    return raw.replace(text, () => (isMoved ? `./${path}` : path))
  }
  if (
    section !== 'options' ||
    !/^module\.(?:name_mapper|system\.node\.root_relative_dirname)/.test(text)
  )
    return raw
  const [, isExtension, pattern = '', path] = MAPPER.exec(text) ?? []
  if (path === undefined) return /<PROJECT_ROOT>|root_relative_dirname/.test(text) ? undefined : raw
  // A mapper from a kind of file to one fixed file gives a stub, which any project can use.
  const isStub = (isExtension !== undefined || pattern.includes('\\.')) && !path.includes('\\')
  return isStub && take(extraction, path)
    ? raw.replace('<PROJECT_ROOT>', '<PRESET_ROOT>')
    : undefined
}

/** Moves a libdef or a stub, or a directory of them, unless it is installed or part of the source. */
function take(extraction: Extraction, path: string): boolean {
  const { resolver, dir, isImported } = extraction.request
  const start = resolve(dir, path)
  if (!isInside(dir, start) || start === dir || path.includes('node_modules')) return false
  const all = filesIn(resolver.files, start)
  const standsAlone = (file: string): boolean =>
    !isImported(file, all) &&
    basename(file) !== 'package.json' &&
    !/\b(?:from|require\()\s*['"]\./.test(resolver.files.text(file) ?? '')
  if (all.length === 0 || !all.every(standsAlone)) return false
  for (const file of all) {
    const target = extraction.target(extraction.nameOf(file))
    extraction.modules.set(file, target)
    extraction.files.set(target, resolver.files.text(file) ?? '')
  }
  return true
}

/** In the project that holds it, Flow would report on the preset's files as on source. */
function withDeclarations(lines: readonly string[], patterns: readonly string[]): string {
  if (patterns.length === 0) return lines.join('')
  const added = ['# This preset, in the project that it came from.\n', ...patterns]
  const header = lines.findIndex((line) => line.trim().startsWith('[declarations]'))
  if (header < 0) return [...lines, '\n[declarations]\n', ...added].join('')
  return lines.toSpliced(header + 1, 0, ...added).join('')
}
