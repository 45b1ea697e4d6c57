import { isInside, posixRelative } from '@configurator/core'
import type { Options, Override } from '../config/load.ts'
import { lazy } from '../lazy.ts'

/** The files that match all of `all` and none of `none`. Globs start at the pointer's directory. */
export interface Condition {
  readonly all: readonly string[]
  readonly none: readonly string[]
}

/** An override of the stock config that is being written. */
export interface Block {
  readonly condition: Condition
  readonly options: Options
}

export const ALWAYS: Condition = { all: [], none: [] }

export function both(a: Condition, b: Condition): Condition {
  return { all: [...a.all, ...b.all], none: [...a.none, ...b.none] }
}

/** An override has no "and", but excluding what a glob does not match comes to the same. */
export function selectors({ all, none }: Condition): {
  files: string
  excludeFiles: string[]
  filesNegative: string[]
} {
  const [first = '**/*', ...rest] = all
  // Prettier tries a glob that has no slash on the base name.
  const files = first.includes('/') ? first : `./${first}`
  const excludeFiles = [...rest.map((glob) => `!${glob}`), ...none]
  // The experimental command line knows the list only by the second name.
  return { files, excludeFiles, filesNegative: excludeFiles }
}

/** The globs that match from `dir` what `glob` matches from `baseDir`. One holds the other. */
export function rebase(glob: string, baseDir: string, dir: string): string[] {
  const path = glob.replace(/^(\.\/)+/, '')
  if (baseDir === dir) return [path]
  if (isInside(dir, baseDir)) {
    return [`${posixRelative(dir, baseDir).replace(/[^\w\s/.\u0080-\uffff-]/g, '\\$&')}/${path}`]
  }
  return descend(path.split('/'), posixRelative(baseDir, dir).split('/'))
}

function descend(segments: readonly string[], names: readonly string[]): string[] {
  const [segment, ...rest] = segments
  const [name, ...deeper] = names
  if (!segment) return []
  if (name === undefined) return [segments.join('/')]
  if (segment === '**') return [...new Set([...descend(segments, deeper), ...descend(rest, names)])]
  return lazy.picomatch().isMatch(name, segment, { dot: true }) ? descend(rest, deeper) : []
}

/** The alternatives under which an override applies. Mirrors Prettier's `pathMatchesGlobs`. */
export function conditionsOf(override: Override, baseDir: string, dir: string): Condition[] {
  return override.files.flatMap((glob) => {
    const byName = !glob.includes('/')
    const conditions = (written: string, isExcluded: boolean): Condition[] => {
      const isNegated = /^!(?!\()/.test(written)
      const body = isNegated ? written.slice(1) : written
      const name = body.replace(/^(\*\*\/)+/, '')
      // Tried on a base name, a glob with a slash matches only the path that spells it.
      const isDead = byName && name.includes('/') && lazy.picomatch().scan(body).isGlob
      const full = byName && !name.includes('/') ? `**/${name}` : body
      const globs = isDead ? [] : rebase(full, baseDir, dir)
      return isNegated === isExcluded
        ? globs.map((one) => ({ all: [one], none: [] }))
        : [{ all: [], none: globs }]
    }
    return override.excludeFiles.reduce(
      (sofar, excluded) => sofar.flatMap((a) => conditions(excluded, true).map((b) => both(a, b))),
      conditions(glob, false),
    )
  })
}
