import { extname, join } from 'node:path'
import { operandsOf, valuesOf, type Extraction, type ParsedCall } from '@configurator/core/kit'

export const TAKES_VALUE =
  /^-[cfo]$|^--(?:config|ext|env|global|parser(?:-options)?|plugin|rule|rulesdir|fix-type|ignore-path|ignore-pattern|stdin-filename|max-warnings|output-file|format|cache-(?:file|location|strategy)|resolve-plugins-relative-to|report-unused-\w+-\w+-severity|report-unused-inline-configs|print-config|flag|concurrency|suppress-rule|suppressions-location)$/

/** What ESLint lints with no config asking for it. */
const DEFAULTS = ['.js', '.mjs', '.cjs']
/** What shared configs commonly add to those. */
const USUAL = [...DEFAULTS, '.jsx', '.ts', '.tsx', '.mts', '.cts', '.vue']

const isGlob = (path: string): boolean => /[*?[]/.test(path)

function flaggedExtensions(calls: readonly ParsedCall[]): string[] {
  return valuesOf(calls, ['--ext'])
    .flatMap((list) => list.split(','))
    .map((one) => one.trim().replace(/^\.?/, '.'))
}

/** The kinds of file that only the scripts, by `--ext` or a glob, have ESLint lint. */
export function addedExtensions(calls: readonly ParsedCall[]): string[] {
  const globbed = (operandsOf(calls) ?? []).filter(isGlob).map((glob) => extname(glob))
  return [...new Set([...flaggedExtensions(calls), ...globbed])].filter(
    (one) => /^\.\w+$/.test(one) && !DEFAULTS.includes(one),
  )
}

/**
 * Ignore patterns for what the scripts leave out. They come after the config's own ignores, so they
 * bring back nothing but the very directories that the scripts name.
 */
export function scopeOf(
  { request }: Extraction,
  calls: readonly ParsedCall[],
  isFlat: boolean,
): string[] {
  const operands = operandsOf(calls)?.filter((one) => !one.startsWith('!'))
  if (!operands) return []
  const isFile = (path: string): boolean =>
    isGlob(path) || request.resolver.files.kind(join(request.dir, path)) === 'file'
  // With a flat config, --ext adds to what the config lints.
  const flagged = isFlat ? [] : flaggedExtensions(calls)
  const kinds = operands.flatMap((one) => {
    const listed = isFile(one) ? [extname(one)] : flagged
    return listed.length > 0 && listed.every((kind) => /^\.\w+$/.test(kind)) ? listed : USUAL
  })
  const ignored = valuesOf(calls, ['--ignore-pattern']).filter((pattern) =>
    calls.every((call) => valuesOf([call], ['--ignore-pattern']).includes(pattern)),
  )
  const others = USUAL.filter((kind) => !kinds.includes(kind)).map((kind) => `*${kind}`)
  return [...onlyWithin(operands), ...others, ...ignored]
}

function onlyWithin(operands: readonly string[]): string[] {
  const roots = operands.map((operand) => {
    const segments = operand.split('/')
    const deep = segments.findIndex((one, at) => isGlob(one) && at < segments.length - 1)
    return (deep < 0 ? segments : segments.slice(0, deep)).filter((one) => one !== '.').join('/')
  })
  if (roots.includes('') || roots.includes('**')) return []
  const outermost = roots.filter((root) => !roots.some((other) => root.startsWith(`${other}/`)))
  const patterns = outermost.flatMap((root) =>
    root.split('/').flatMap((name, at, names) => {
      const parent = ['', ...names.slice(0, at)].join('/')
      return [`${parent}/*`, `!${parent}/${name}`]
    }),
  )
  return [...new Set(patterns)]
}
