import { basename, dirname, sep } from 'node:path'
import {
  cannotEject,
  entriesBelow,
  gitSourcesBelow,
  patternsFrom,
  type EjectRequest,
  type ModuleWriter,
} from '@configurator/core'
import { isRepository } from '@configurator/core/kit'
import { ignoreBlocks, ignoredBy, isGlobalIgnores } from '../ignores.ts'
import type { FlatConfig } from '../types.ts'
import type { Target } from './target.ts'

/**
 * What git ignores, as elements of a config in `dir`. In a flat config a later `!pattern` undoes
 * any earlier one, so they go on whichever side of the layers keeps each file as it is.
 * @throws `EJECT_UNSUPPORTED`
 */
export function gitIgnores(
  { resolver, top }: EjectRequest,
  writer: ModuleWriter,
  layers: readonly FlatConfig[],
  dir: string,
  { hasIncludeIgnoreFile }: Target,
): { before: string[]; after: string[] } {
  const sources = gitSourcesBelow(resolver, dir)
  const git = sources.flatMap((source) =>
    ignoreBlocks(patternsFrom(dir, source).join('\n'), source.file, dir).map(({ flat = {} }) => ({
      flat,
      file: source.file,
    })),
  )
  const elements = git
    .map(({ flat, file }) => {
      // A file that ignores itself, or lies elsewhere, may not be in the next checkout.
      const isCommitted = basename(file) === '.gitignore' && !resolver.gitIgnoreOf(file)
      if (!hasIncludeIgnoreFile || !isCommitted || (dirname(file) !== dir && dirname(file) !== top))
        return JSON.stringify({ ignores: flat.ignores })
      writer.declare("import { includeIgnoreFile } from 'eslint/config'")
      return `includeIgnoreFile(${writer.path(file)}, { gitignoreResolution: true })`
    })
    .map((text, index) => (index === 0 ? `\n// What git ignores\n${text}` : text))

  const own = layers.filter(isGlobalIgnores)
  const flats = git.map(({ flat }) => flat)
  const negates = (configs: FlatConfig[]): boolean =>
    configs.some(({ ignores = [] }) => ignores.some((one) => String(one).startsWith('!')))
  if (!negates(flats)) return { before: [], after: elements }
  const firstChanged = (configs: FlatConfig[]): string | undefined =>
    [...entriesBelow(resolver, dir)].find(({ path, isDirectory }) => {
      const marked = isDirectory ? path + sep : path
      const was = ignoredBy(own, marked) ?? resolver.gitIgnoreOf(path, isDirectory)
      const wasLinted = was === undefined && !(isDirectory && isRepository(resolver.files, path))
      return wasLinted !== (ignoredBy(configs, marked) === undefined)
    })?.path
  if (!negates(own) || firstChanged([...flats, ...own]) === undefined)
    return { before: elements, after: [] }
  const changed = firstChanged([...own, ...flats])
  if (changed === undefined) return { before: [], after: elements }
  const problem = "git's and ESLint's ignore patterns undo each other for this path."
  throw cannotEject(problem, changed, 'Remove one of the patterns that start with "!".')
}
