import { isInside, posixRelative } from '@configurator/core'
import type { Block, Scope } from '../block.ts'
import { matchesGlob } from '../glob.ts'
import { isGlobalIgnores, narrow } from '../ignores.ts'
import type { FlatConfig } from '../types.ts'

/** In an eslintrc, a pattern without a slash matches at any depth. */
export function toGlob(pattern: string): string {
  if (pattern.startsWith('!')) return `!${toGlob(pattern.slice(1))}`
  if (pattern.startsWith('./')) return pattern.slice(2)
  return pattern.includes('/') ? pattern : `**/${pattern}`
}

/** In an eslintrc `*.test.*` selects among the linted files. As a flat glob it would add to them. */
function addsFiles(pattern: string): boolean {
  return !pattern.endsWith('*') && !pattern.startsWith('!')
}

function matches({ files, excludedFiles }: Scope, relative: string): boolean {
  const test = (pattern: string): boolean => matchesGlob(relative, toGlob(pattern))
  return files.some(test) && !excludedFiles.some(test)
}

export function appliesTo({ baseDir, scopes }: Block, path: string): boolean {
  const relative = posixRelative(baseDir, path)
  return isInside(baseDir, path) && scopes.every((scope) => matches(scope, relative))
}

/** The globs of files that match a pattern of every scope. */
function combine(scopes: readonly Scope[]): string[][] {
  return scopes.reduce<string[][]>(
    (combinations, { files }) =>
      combinations.flatMap((patterns) => files.map((pattern) => [...patterns, pattern])),
    [[]],
  )
}

/** Limits a config object to a block's files: by globs where they can say it, else by a test. */
export function scoped(config: FlatConfig, block: Block): FlatConfig[] {
  const { baseDir, scopes } = block
  const anchored = { basePath: baseDir, ...config }
  if (scopes.length === 0 || isGlobalIgnores(config)) return [anchored]

  const combinations = combine(scopes)
  const ignores = scopes.flatMap(({ excludedFiles }) => excludedFiles.map(toGlob))
  const globs = (list: string[][]): FlatConfig => ({
    files: list
      .map((patterns) => patterns.map(toGlob))
      .map((all) => (all.length === 1 ? (all[0] ?? '') : all)),
    ...(ignores.length > 0 && { ignores }),
  })
  // Flat globs that end in `/*` or `/**` add no files either.
  const sameInFlat = (patterns: string[]): boolean =>
    patterns.some(addsFiles) || patterns.every((pattern) => /\/\*\*?$/.test(toGlob(pattern)))
  const plain = !config.files && !config.ignores && !ignores.some((glob) => glob.startsWith('!'))
  if (plain && combinations.every(sameInFlat)) return [{ ...anchored, ...globs(combinations) }]

  const adding = combinations.filter((patterns) => patterns.some(addsFiles))
  const narrowed = narrow(anchored, (path) => appliesTo(block, path), { within: block })
  return adding.length === 0 ? [narrowed] : [{ basePath: baseDir, ...globs(adding) }, narrowed]
}
