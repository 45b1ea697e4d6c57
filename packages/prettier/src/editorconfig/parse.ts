import { parseFromFilesSync, type ProcessedFileConfig } from 'editorconfig-without-wasm'

export interface ParsedSection {
  readonly name: string
  readonly properties: Readonly<Record<string, unknown>>
  /** Takes a path relative to the directory that the file speaks for. */
  readonly matches: (path: string) => boolean
  /** Globs without braces that together match the same. */
  readonly globs: readonly string[]
}

/** The parser anchors sections at their file, but a preset's speak for another directory. */
const BASE = '/base/'

/** Reads an .editorconfig with Prettier's own parser, which finds nothing in a malformed one. */
export function parse(text: string): { isRoot: boolean; sections: ParsedSection[] } {
  const file = `${BASE}.editorconfig`
  // Only its cache shows the sections one by one.
  const cache = new Map<string, ProcessedFileConfig>()
  parseFromFilesSync(file, [{ name: file, contents: Buffer.from(text) }], { cache })
  const { root = false, config = [] } = cache.get(file) ?? {}
  const sections = config.flatMap(([name, properties, glob]): ParsedSection[] => {
    if (!name || !glob) return []
    const globs = glob.globSet.map((one) => one.slice(BASE.length))
    return [{ name, properties, matches: (path) => glob.match(BASE + path), globs }]
  })
  return { isRoot: root, sections }
}
