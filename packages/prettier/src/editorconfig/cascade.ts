import { dirname, join } from 'node:path'
import {
  checkEncoding,
  isUtf16,
  posixRelative,
  utf16Refused,
  type Resolver,
} from '@configurator/core'
import type { Assignment } from '../config/settings.ts'
import { toOptions } from './options.ts'
import type { ParsedSection } from './parse.ts'
import type { Section } from './section.ts'

export const EDITORCONFIG = '.editorconfig'

/**
 * The options that .editorconfig files give a file. Prettier's own look-up is of no use here: it
 * knows no presets, does not say which file set what, and reads past `resolver.files`.
 */
export async function editorconfigFor(
  resolver: Resolver,
  file: string,
): Promise<[string, Assignment][]> {
  const sections = (await sectionsOver(resolver, dirname(file))).filter(({ dir, matches }) =>
    matches(posixRelative(dir, file)),
  )
  return toOptions((property) => sections.findLast(({ properties }) => property in properties))
}

/** The .editorconfig files of the presets that govern a file, lowest first. */
export function presetEditorconfigs(resolver: Resolver, file: string): string[] {
  return (resolver.layersOf(file, 'prettier')?.presets ?? []).flatMap(({ dir, isForeign }) =>
    // That of a shareable config is for the package's own source.
    isForeign ? [] : resolver.files.find(dir, [EDITORCONFIG]),
  )
}

/**
 * Every section that may apply to the files of `dir`, lowest first. The presets' count as the first
 * part of an .editorconfig in the project's directory.
 */
export function sectionsOver(resolver: Resolver, dir: string): Promise<Section[]> {
  return resolver.memo(`prettier\0sections\0${dir}`, async () => {
    const manifest = join(dir, 'package.json')
    const presets = presetEditorconfigs(resolver, manifest)
    const top = resolver.projectOf(manifest)?.dir
    const sections: Section[] = []
    for (const parent of await stockDirs(resolver, dir)) {
      const own = join(parent, EDITORCONFIG)
      for (const source of [...(parent === top ? presets : []), own]) {
        const isPreset = source !== own
        const { sections: written, isMalformed } = await readEditorconfig(resolver, source)
        if (isPreset && isMalformed)
          resolver.warn(
            `${source} has a line that is no [section], name = value or comment, so Prettier passes over the whole file.`,
          )
        sections.push(...written.map((one) => ({ ...one, source, dir: parent, isPreset })))
      }
    }
    return sections
  })
}

/**
 * Refuses an .editorconfig over `dir` that stock Prettier would misread without a word.
 * @throws `ENCODING_INVALID`
 */
export async function checkForStock(resolver: Resolver, dir: string): Promise<void> {
  for (const parent of await stockDirs(resolver, dir)) {
    const file = join(parent, EDITORCONFIG)
    if ((await readEditorconfig(resolver, file)).sections.length === 0) continue
    if (resolver.memo(`prettier\0utf-16\0${file}`, () => isUtf16(file)))
      throw utf16Refused(file, 'stock Prettier')
  }
}

/** From `root = true` or the root of the repository down to `dir`. */
function stockDirs(resolver: Resolver, dir: string): Promise<string[]> {
  return resolver.memo(`prettier\0editorconfig-dirs\0${dir}`, async () => {
    const isRoot =
      (await readEditorconfig(resolver, join(dir, EDITORCONFIG))).isRoot ||
      dirname(dir) === dir ||
      ['.git', '.hg'].some((name) => resolver.files.kind(join(dir, name)))
    return isRoot ? [dir] : [...(await stockDirs(resolver, dirname(dir))), dir]
  })
}

/** @throws `ENCODING_INVALID` */
export function readEditorconfig(
  resolver: Resolver,
  file: string,
): Promise<{ isRoot: boolean; isMalformed: boolean; sections: ParsedSection[] }> {
  return resolver.memo(`prettier\0editorconfig\0${file}`, async () => {
    const text = resolver.files.text(file)
    if (!text) return { isRoot: false, isMalformed: false, sections: [] }
    const { isRoot, sections } = (await import('./parse.ts')).parse(text)
    for (const { name } of sections) checkEncoding(resolver.files, file, name)
    const isMalformed =
      !isRoot && sections.length === 0 && /^\s*[^\s#;]/m.test(text.replace(/^\s*root\s*=.*/im, ''))
    return { isRoot, isMalformed, sections }
  })
}
