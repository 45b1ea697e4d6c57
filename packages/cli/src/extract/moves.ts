import { basename, relative, resolve } from 'node:path'
import { isInside, posixRelative, readManifest, type Resolver } from '@configurator/core'
import {
  applyEdits,
  hasTokens,
  quoted,
  resolveLocal,
  specifierFor,
  tokenize,
} from '@configurator/core/kit'
import { wordsOf } from '../package-commands.ts'
import { scriptsOf } from './scripts.ts'
import type { Source } from './sources.ts'
import type { Usage } from './usage.ts'

/** What becomes of the project's own files. */
export interface Moves {
  /** The new place of each file that leaves. */
  readonly gone: Map<string, string>
  /** The same for those that also stay. */
  readonly copied: Map<string, string>
  /** The new text of files in the project. One that is in `gone` too is replaced. */
  readonly written: Map<string, string>
  readonly notes: string[]
}

export function planMoves(
  resolver: Resolver,
  dir: string,
  sources: readonly Source[],
  usage: Usage,
): Moves {
  const all = sources.map(({ extraction }) => extraction)
  const configs = new Map(all.flatMap(({ moved }) => [...moved]))
  const modules = all
    .flatMap((one) => [...one.modules])
    .filter(([file, to]) => file !== to && !configs.has(file))
  const gone = new Map([...configs, ...modules])
  const copied = new Map<string, string>()
  const notes: string[] = []
  const keep = (file: string): void => {
    const to = gone.get(file)
    if (to !== undefined && gone.delete(file)) copied.set(file, to)
  }
  for (const { kept } of all) kept.forEach(keep)

  const named = scriptsOf(readManifest(resolver.files, dir))
    .flatMap(([, script]) => wordsOf(script))
    .filter((word) => word.includes('/') || /\.\w/.test(word))
    .map((word) => resolve(dir, word.replace(/["']/g, '')))
  const { main, bin, exports } = readManifest(resolver.files, dir) ?? {}
  const manifest = JSON.stringify([main, bin, exports])
  // Other tools find their configs by name, and no file has to import those.
  const isAnotherConfig = (file: string): boolean =>
    /config\.|^\.\w+rc\b/.test(basename(file)) &&
    !sources.some(({ adapter }) => relative(dir, file).includes(adapter.tool))
  const isUsed = (file: string): boolean =>
    relative(dir, file).startsWith('..') ||
    isAnotherConfig(file) ||
    manifest.includes(`${posixRelative(dir, file)}"`) ||
    named.some((path) => path !== dir && isInside(path, file)) ||
    usage.importersOf(file).some((importer) => !gone.has(importer))
  // A module that stays keeps those that it imports.
  for (let size = -1; size !== gone.size;) {
    size = gone.size
    for (const [file] of modules.filter(([one]) => gone.has(one) && isUsed(one))) {
      keep(file)
      notes.push(`${relative(dir, file)} is copied and also stays, as the project uses it too.`)
    }
  }

  const written = new Map(
    all.flatMap(({ changes }) =>
      changes.flatMap((change) =>
        change.action === 'write' ? [[change.file, change.text] as const] : [],
      ),
    ),
  )
  for (const [file, to] of configs) {
    if (!gone.has(file) || written.has(file)) continue
    const importers = usage.importersOf(file).filter((one) => !gone.has(one))
    for (const importer of importers) {
      const text = written.get(importer) ?? usage.texts.get(importer) ?? ''
      const next = hasTokens(importer, text) ? redirect(resolver, importer, text, file, to) : text
      if (next !== text) written.set(importer, next)
    }
    const others = usage
      .mentioning(basename(file))
      .filter(
        (one) =>
          !gone.has(one) &&
          !written.has(one) &&
          !/\.(?:[cm]?[jt]sx?|vue)$|^tsconfig/.test(basename(one)),
      )
    for (const other of others)
      notes.push(`Check by hand: ${relative(dir, other)} mentions ${basename(file)}.`)
  }
  return { gone, copied, written, notes }
}

function redirect(
  { files }: Resolver,
  from: string,
  text: string,
  file: string,
  to: string,
): string {
  const edits = tokenize(text)
    .filter(({ kind, value }) => kind === 'string' && /^\.\.?\//.test(value))
    .filter(({ value }) => resolveLocal(files, value, from) === file)
    .map((token) => ({ ...token, text: quoted(specifierFor(from, to), token) }))
  return applyEdits(text, edits)
}
