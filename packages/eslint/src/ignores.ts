import { sep } from 'node:path'
import {
  checkEncoding,
  ignorePatterns,
  isInside,
  posixRelative,
  type Files,
} from '@configurator/core'
import type { Block } from './block.ts'
import { matchesGlob } from './glob.ts'
import { nameFor } from './marks.ts'
import { limits, type Limit } from './origins.ts'
import type { FlatConfig, Matcher } from './types.ts'

/** A pattern in the syntax of .gitignore as a glob, so that a later flat config can negate it. */
function toGlob(pattern: string): string {
  const negation = pattern.startsWith('!') ? '!' : ''
  const body = pattern.slice(negation.length).replace(/^\.\//, '/')
  const anchored = body.slice(0, -1).includes('/')
  const glob = (anchored ? body.replace(/^\//, '') : `**/${body}`)
    // Braces and parentheses are plain characters to git.
    .replace(/\\.|[{(]/g, (match) => (match.length === 1 ? `\\${match}` : match))
    // To git, `dir/**` is what is inside `dir` but not `dir` itself.
    .replace(/\/\*\*$/, '/**/*')
  return negation + glob
}

/** For a list of globs that we made, the patterns as the user wrote them. */
export const writtenPatterns = new WeakMap<readonly Matcher[], readonly string[]>()

/** The text of an .eslintignore, or `ignorePatterns` joined into lines, as global ignores. */
export function ignoreBlocks(text: string | undefined, source: string, baseDir: string): Block[] {
  const patterns = ignorePatterns(text ?? '')
  const ignores = patterns.map(toGlob)
  if (ignores.length === 0) return []
  writtenPatterns.set(ignores, patterns)
  return [
    { source, baseDir, scopes: [], flat: { name: nameFor(source), basePath: baseDir, ignores } },
  ]
}

/** `ignores` with nothing beside it skips files altogether; otherwise it only narrows its object. */
export function isGlobalIgnores(config: FlatConfig): boolean {
  return (
    config.ignores !== undefined &&
    Object.keys(config).every((key) => ['name', 'basePath', 'ignores'].includes(key))
  )
}

/** Narrows a config object to the files that pass a test, without making ESLint lint any more. */
export function narrow(
  config: FlatConfig,
  applies: (path: string) => boolean,
  limit?: Limit,
): FlatConfig {
  const excludes = (path: string): boolean => !applies(path)
  if (limit) limits.set(excludes, limit)
  // The empty `settings` keeps a bare object from becoming global ignores.
  return { settings: {}, ...config, ignores: [...(config.ignores ?? []), excludes] }
}

/**
 * The global ignore that has the last word on a path, as ESLint works it out. A directory ends in a
 * separator. The directories above the path are for the caller to ask about.
 */
export function ignoredBy(
  configs: readonly FlatConfig[],
  path: string,
): { config: FlatConfig; matcher: Matcher } | undefined {
  let verdict: ReturnType<typeof ignoredBy>
  for (const config of configs.filter(isGlobalIgnores)) {
    const { basePath = path, ignores = [] } = config
    const inner = isInside(basePath, path) ? posixRelative(basePath, path) : ''
    if (inner === '') continue
    const relative = path.endsWith(sep) ? `${inner}/` : inner
    const matches = (glob: string): boolean => matchesGlob(relative, glob.replace(/^\.\//, ''))
    for (const matcher of ignores) {
      if (typeof matcher === 'string' && matcher.startsWith('!')) {
        if (verdict && matches(matcher.slice(1))) verdict = undefined
      } else if (!verdict && (typeof matcher === 'string' ? matches(matcher) : matcher(path))) {
        verdict = { config, matcher }
      }
    }
  }
  return verdict
}

/** @throws `ENCODING_INVALID` */
export function readIgnores(files: Files, file: string, baseDir: string): Block[] {
  const text = files.text(file) ?? ''
  checkEncoding(files, file, ignorePatterns(text))
  return ignoreBlocks(text, file, baseDir)
}
