import { basename, dirname, extname, isAbsolute, join } from 'node:path'
import { isPathSpecifier, resolveModule, splitSpecifier } from '@configurator/core'
import {
  addSettings,
  applyEdits,
  cannotMove,
  hasComputedImport,
  hasTokens,
  isScript,
  locationUses,
  moveImport,
  quoted,
  specifierFor,
  specifiersIn,
  tokenize,
  withImportsMoved,
  type Edit,
  type Extraction,
} from '@configurator/core/kit'
import { isRoot } from '../eslintrc/expand.ts'
import { readEslintrc } from '../eslintrc/read.ts'
import { ESLINTRC_NAMES } from '../file-names.ts'
import { cutAliases, type Aliases } from './aliases.ts'
import { namesIn } from './eslintrc-names.ts'
import { isTsconfigRoot } from './project-dir.ts'

/** `project: path.join(__dirname, 'tsconfig.json')`, which means the same as the path alone. */
const TSCONFIG_PATH =
  /(?:\w+\.)?(?:join|resolve)\(\s*__dirname,\s*(['"])(?:\.\/)?([^'"]*tsconfig[^'"]*)\1\s*\)/g

/**
 * Moves an eslintrc. Gives the file that a legacy ESLint reads in its place.
 * @param extensions the kinds of file that the scripts add
 * @throws `CONFIG_NOT_MOVABLE`
 */
export async function moveEslintrc(
  extraction: Extraction,
  file: string,
  extensions: readonly string[],
): Promise<string | undefined> {
  const { files } = extraction.request.resolver
  const data = await readEslintrc(files, file)
  const isKey = basename(file) === 'package.json'
  const original = isKey ? `${JSON.stringify(data, null, 2)}\n` : (files.text(file) ?? '')
  const isReadable = hasTokens(file, original)
  // Only a script can name a package's file without knowing where that is installed.
  const needsScript =
    !isScript(file) && isReadable && namesIn(data).some((one) => isInstalledPath(one.written))
  const usual = ESLINTRC_NAMES.includes(basename(file))
    ? basename(file)
    : `.eslintrc${extname(file)}`
  const target = extraction.target(needsScript ? '.eslintrc.cjs' : usual)
  if (isKey) extraction.keys.set('eslintConfig', undefined)
  else extraction.moved.set(file, target)
  extraction.cascades = !isRoot(data)

  const { text: shared, aliases } = isReadable
    ? cutAliases(extraction, original)
    : { text: original, aliases: undefined }
  let text = needsScript ? shared.replace(/^\{/m, 'module.exports = {') : shared
  if (isScript(file)) text = withImportsMoved(extraction, withoutLocation(text, file), file, target)
  text = await withNamesMoved(extraction, { text, data, file, target })
  const overrides = [{ files: extensions.map((kind) => `*${kind}`) }]
  const widened = extensions.length > 0 ? addSettings(target, text, { overrides }) : text
  if (widened === undefined)
    throw cannotMove(
      file,
      `the scripts add ${extensions.join(', ')}, and it has no plain "overrides" to list those in`,
    )
  extraction.files.set(target, widened)
  return leaveTopLayer(extraction, {
    file,
    target,
    aliases,
    hasRootDir: /tsconfigRootDir|tsconfig.*__dirname|__dirname.*tsconfig/.test(original),
  })
}

const isInstalledPath = (name: string): boolean => /^(?:\.\.?\/)+node_modules\//.test(name)

/** An eslintrc is not told its project, so its own directory is of no use to it in a preset. */
function withoutLocation(original: string, file: string): string {
  const text = original.replace(TSCONFIG_PATH, '$1./$2$1')
  const tokens = tokenize(text)
  if (hasComputedImport(tokens)) throw cannotMove(file, 'it loads a module by a computed name')
  if (locationUses(tokens, text).some((use) => !isTsconfigRoot(tokens, use)))
    throw cannotMove(file, "it finds the project's files from __dirname")
  return text
}

interface Move {
  readonly text: string
  readonly data: unknown
  readonly file: string
  readonly target: string
}

/** Takes along what an eslintrc names, and does the same for the local files that it extends. */
async function withNamesMoved(extraction: Extraction, move: Move): Promise<string> {
  const { files } = extraction.request.resolver
  const { file, target, data } = move
  let { text } = move
  for (const { written, specifier, role } of namesIn(data)) {
    if (role === 'other') {
      if (!isPathSpecifier(specifier))
        extraction.need(splitSpecifier(specifier).name, dirname(file))
      continue
    }
    const known = new Set(extraction.modules.keys())
    // A full path comes from `require.resolve`, whose import has already been moved.
    const moved = isAbsolute(specifier)
      ? specifier
      : moveImport(extraction, specifier, file, target)
    if (moved !== specifier) text = renamed({ ...move, text }, written, moved)

    const base = role === 'config' ? resolveModule(files, specifier, file) : undefined
    const place = extraction.modules.get(base ?? '')
    if (base === undefined || place === undefined || (known.has(base) && !isAbsolute(specifier)))
      continue
    const inner = { file: base, target: place, data: await readEslintrc(files, base) }
    const baseText = extraction.files.get(place) ?? files.text(base) ?? ''
    const rewritten = await withNamesMoved(extraction, { ...inner, text: baseText })
    if (place !== base) extraction.files.set(place, rewritten)
  }
  return text
}

function renamed({ text, file, target }: Move, written: string, moved: string): string {
  const isPath = isPathSpecifier(moved)
  if (!isPath && !isScript(target)) throw cannotMove(file, `it names ${written} by its path`)
  if (!hasTokens(target, text)) return text.replaceAll(written, () => moved)
  const tokens = tokenize(text)
  const imported = new Set(specifiersIn(tokens))
  const edits = tokens
    .filter((token) => token.kind === 'string' && token.value === written && !imported.has(token))
    .map((token): Edit => {
      const path = quoted(moved, token)
      return { ...token, text: isPath ? path : `require.resolve(${path})` }
    })
  return applyEdits(text, edits)
}

interface TopLayer {
  readonly file: string
  readonly target: string
  readonly aliases: Aliases | undefined
  readonly hasRootDir: boolean
}

function leaveTopLayer(extraction: Extraction, layer: TopLayer): string | undefined {
  const { request, isLegacy, cascades } = extraction
  const { file, target, aliases, hasRootDir } = layer
  if (!isLegacy && !aliases) return undefined
  const ignorePatterns = request.added.map((path) => `/${extraction.nameOf(path)}`)
  const native = {
    ...(!cascades && { root: true }),
    ...(isLegacy && { extends: specifierFor(join(request.dir, 'package.json'), target) }),
    ...(isLegacy && ignorePatterns.length > 0 && { ignorePatterns }),
  }
  if (basename(file) === 'package.json' && !aliases) {
    extraction.keys.set('eslintConfig', native)
    return file
  }
  const members = [
    ...Object.entries(native).map(([key, value]) => `"${key}": ${JSON.stringify(value)}`),
    ...(aliases ? [`"settings": ${aliases.code}`] : []),
    ...(isLegacy && hasRootDir && isScript(file)
      ? ['parserOptions: { tsconfigRootDir: __dirname }']
      : []),
  ]
  const object = `{ ${members.join(', ')} }\n`
  const head = aliases?.usesLocation ? "const path = require('node:path')\n\n" : ''
  const usual = isScript(file) ? '.eslintrc.cjs' : '.eslintrc.json'
  const keepsName =
    file === join(request.dir, basename(file)) &&
    /^\.eslintrc(?:\.c?js|\.json)?$/.test(basename(file))
  const stub = keepsName ? file : join(request.dir, usual)
  const text = isScript(file) ? `${head}module.exports = ${object}` : object
  extraction.changes.push({ action: 'write', file: stub, text })
  return isLegacy ? stub : undefined
}
