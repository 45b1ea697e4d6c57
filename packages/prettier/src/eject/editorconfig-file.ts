import { join } from 'node:path'
import { findBelow, type Change, type EjectRequest } from '@configurator/core'
import { EDITORCONFIG, presetEditorconfigs, readEditorconfig } from '../editorconfig/cascade.ts'

const HEADER = /^[ \t]*\[(.*)\][ \t]*$/gm

/**
 * Puts the presets' sections before the project's own, in its .editorconfig. Gives `undefined` where
 * that would change a result or lose text, and they have to become overrides instead.
 */
export async function editorconfigFile({
  resolver,
  project,
}: EjectRequest): Promise<Change[] | undefined> {
  const { files } = resolver
  const sources: string[] = []
  for (const source of presetEditorconfigs(resolver, project.manifest))
    if ((await readEditorconfig(resolver, source)).sections.length > 0) sources.push(source)
  if (sources.length === 0) return []

  const file = join(project.dir, EDITORCONFIG)
  const own = files.text(file) ?? ''
  const reachesOthers = findBelow(resolver, project.dir, ['package.json']).some(
    (dir) => resolver.projectOf(join(dir, 'package.json')) !== project,
  )
  const { isMalformed } = await readEditorconfig(resolver, file)
  if (reachesOthers || isMalformed || own.includes('\uFFFD')) return undefined

  const [preamble, ownSections] = split(own)
  const parts = [ownSections]
  for (const source of sources.reverse())
    parts.unshift(apartFrom(parts.join('\n'), split(files.text(source) ?? '')[1]))
  const text = `${[preamble, ...parts].filter(Boolean).join('\n\n')}\n`
  return [
    { action: 'write', file, text: own.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text },
  ]
}

/** What stands before the first section, and the rest. */
function split(written: string): [string, string] {
  const text = written.replace(/\r\n?/g, '\n')
  const start = text.search(HEADER)
  return start < 0 ? [text.trim(), ''] : [text.slice(0, start).trim(), text.slice(start).trim()]
}

/** Prettier's parser moves a section up to an earlier one of its name, so `lower` gets other spellings. */
function apartFrom(higher: string, lower: string): string {
  const namesIn = (text: string): unknown[] => [...text.matchAll(HEADER)].map(([, name]) => name)
  const clashing = namesIn(higher)
  const taken = [...clashing, ...namesIn(lower)]
  return lower.replace(HEADER, (header, written: string) => {
    if (!clashing.includes(written)) return header
    let name = written
    while (taken.includes(name)) {
      if (!name.includes('/')) name = `**/${name}`
      else name = name.startsWith('/') ? `/{${name.slice(1)},${name.slice(1)}}` : `/${name}`
    }
    return `[${name}]`
  })
}
