import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { codeOf } from '../errors/errors.ts'

const RELATIVE_IMPORT =
  /\b(?:from|require\(|import\(?|reference path=)\s*["'](\.\.?\/[^"'\n]*)["']/g

/**
 * The text of a module and of all that it imports by a literal relative path, by file. It is read,
 * not run, and so serves to tell whether code has changed without the cost of loading it.
 */
export function readModuleGraph(entry: string): Map<string, string> {
  const texts = new Map<string, string>()
  const pending = [entry]
  for (let file = pending.pop(); file !== undefined; file = pending.pop()) {
    if (texts.has(file)) continue
    const text = readFileSync(file, 'utf8')
    texts.set(file, text)
    const require = createRequire(file)
    for (const [, specifier = ''] of text.matchAll(RELATIVE_IMPORT)) {
      try {
        pending.push(require.resolve(specifier))
      } catch (error) {
        // The pattern also matches examples in comments and strings.
        if (codeOf(error) !== 'MODULE_NOT_FOUND') throw error
      }
    }
  }
  return texts
}
