import { extname, join } from 'node:path'
import { isEsModule } from '@configurator/core'
import {
  cannotMove,
  defaultExport,
  hasComputedImport,
  quoted,
  specifierFor,
  tokenize,
  withImportsMoved,
  type Extraction,
} from '@configurator/core/kit'
import { cutAliases } from './aliases.ts'
import { withProjectDir } from './project-dir.ts'

/**
 * Moves a flat config. Gives the file that a legacy ESLint reads in its place.
 * @throws `CONFIG_NOT_MOVABLE`
 */
export function moveFlatConfig(extraction: Extraction, file: string): string | undefined {
  const { resolver, dir, added, isImported } = extraction.request
  const target = extraction.target(`eslint.config${extname(file)}`)
  const original = resolver.files.text(file) ?? ''
  const tokens = tokenize(original)
  if (hasComputedImport(tokens)) throw cannotMove(file, 'it imports a module by a computed name')
  const isModule =
    isEsModule(resolver.files, file) ||
    tokens[defaultExport(tokens)?.index ?? -1]?.text === 'export'

  extraction.moved.set(file, target)
  const { text: shared, aliases } = cutAliases(extraction, original)
  const moved = withImportsMoved(extraction, shared, file, target)
  const text = withProjectDir(extraction, { text: moved, file, target, isModule })
  const isFunction = text !== moved
  if (isFunction && isImported(file, []))
    throw cannotMove(file, 'it needs to know its directory, and another file imports it')
  extraction.files.set(target, text)
  const isTyped = file.endsWith('ts')
  if (isTyped) extraction.need('jiti')

  const own = aliases ? [`{ settings: ${aliases.code} }`] : []
  const head = aliases?.usesLocation ? [...LOCATION] : []
  const stub = join(dir, isTyped && extraction.isLegacy ? 'eslint.config.mts' : 'eslint.config.mjs')
  if (extraction.isLegacy) {
    if (isFunction && head.length === 0) head.push(...LOCATION)
    head.unshift(`import preset from ${quoted(specifierFor(stub, target))}`)
    own.unshift(`...[await preset${isFunction ? '({ projectDir: __dirname })' : ''}].flat()`)
    const ignores = added.map((path) => quoted(extraction.nameOf(path)))
    if (ignores.length > 0) own.push(`{ ignores: [${ignores.join(', ')}] }`)
  }
  if (own.length === 0) return undefined
  const body = `const config = [${own.join(', ')}]\n\nexport default config\n`
  // A pointer may have the usual name.
  const isTaken = stub !== file && resolver.files.kind(stub) !== undefined
  extraction.changes.push({
    action: 'write',
    file: isTaken ? stub.replace(/\.mjs$/, '.local.mjs') : stub,
    text: head.length > 0 ? `${head.join('\n')}\n\n${body}` : body,
  })
  return extraction.isLegacy ? stub : undefined
}

const LOCATION = [
  "import path from 'node:path'",
  "import { fileURLToPath } from 'node:url'",
  '',
  'const __dirname = path.dirname(fileURLToPath(import.meta.url))',
]
