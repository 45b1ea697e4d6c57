import { isBuiltin } from 'node:module'
import { basename, dirname, join, relative, resolve } from 'node:path'
import type { Files } from '../../files/files.ts'
import { ancestors, isInside, posixRelative } from '../../files/paths.ts'
import { readManifest } from '../../packages/manifest.ts'
import { findPackage } from '../../packages/packages.ts'
import { resolveModule } from '../../packages/resolve-module.ts'
import { isPathSpecifier, splitSpecifier } from '../../packages/specifier.ts'
import { cannotMove, type Extraction } from './extraction.ts'
import { hasComputedImport, isScript, locationUses, specifiersIn } from './module-syntax.ts'
import { applyEdits, quoted, tokenize, type Edit } from './tokens.ts'

/** A relative specifier by which the module `from` names `target`. */
export function specifierFor(from: string, target: string): string {
  const path = posixRelative(dirname(from), target)
  return path.startsWith('../') ? path : `./${path}`
}

/** The file that a relative specifier names, also by the rules of TypeScript. */
export function resolveLocal(files: Files, specifier: string, from: string): string | undefined {
  const path = resolve(dirname(from), specifier)
  const typed = [path.replace(/js$/, 'ts'), `${path}.ts`, join(path, 'index.ts')]
  if (files.kind(path) === 'file') return path
  return resolveModule(files, specifier, from) ?? typed.find((one) => files.kind(one) === 'file')
}

/**
 * The text of the module `file` as it must be at `target`. What it imports comes along.
 * @throws `CONFIG_NOT_MOVABLE`
 */
export function withImportsMoved(
  extraction: Extraction,
  text: string,
  file: string,
  target: string,
): string {
  const edits = specifiersIn(tokenize(text)).flatMap((token): Edit[] => {
    const specifier = moveImport(extraction, token.value, file, target)
    return specifier === token.value ? [] : [{ ...token, text: quoted(specifier, token) }]
  })
  return applyEdits(text, edits)
}

/**
 * Takes along what `file` names by a specifier, and gives the specifier to write at `target`.
 * @throws `CONFIG_NOT_MOVABLE`
 */
export function moveImport(
  extraction: Extraction,
  specifier: string,
  file: string,
  target: string,
): string {
  const { resolver, dir, packageDir } = extraction.request
  const { files } = resolver
  if (isBuiltin(specifier) || /^\w\w+:/.test(specifier)) return specifier
  const installed = /^(?:\.\.?\/)+node_modules\/(.+?)\/?$/.exec(specifier)?.[1]
  if (installed !== undefined) return moveImport(extraction, installed, file, target)

  const isPath = isPathSpecifier(specifier)
  if (!isPath && !specifier.startsWith('#')) {
    const { name } = splitSpecifier(specifier)
    if (name.startsWith('@configurator/') && !name.includes('preset'))
      throw cannotMove(file, `it imports ${name}`)
    const owner = findPackage(files, name, dirname(file))?.dir
    const isSelf = owner === undefined && readManifest(files, dir)?.name === name
    if (owner !== packageDir && !isSelf) {
      extraction.need(name, dirname(file))
      return specifier
    }
  }
  const found = isPath
    ? resolveLocal(files, specifier, file)
    : resolveModule(files, specifier, file, 'import')
  if (found === undefined) throw cannotMove(file, `it names ${specifier}, which does not exist`)
  if (found === join(dir, 'package.json'))
    throw cannotMove(file, "it reads this project's package.json")
  if (resolver.gitIgnoreOf(found) && !isInside(packageDir, found))
    throw cannotMove(file, `it needs ${extraction.nameOf(found)}, which git ignores`)
  const place = moveModule(extraction, found)
  const isSame = isPath && relative(dirname(file), found) === relative(dirname(target), place)
  return isSame ? specifier : specifierFor(target, place)
}

/** Plans the move of a local file, and gives its new place. */
function moveModule(extraction: Extraction, file: string): string {
  const { request, modules, moved } = extraction
  const { files } = request.resolver
  const known = moved.get(file) ?? modules.get(file)
  if (known !== undefined) return known
  const target = placeOf(extraction, file)
  modules.set(file, target)
  const text = files.text(file) ?? ''
  if (/[\0\uFFFD]/.test(text)) throw cannotMove(file, 'it is not text in UTF-8')
  const written = isScript(file) ? withImportsMoved(extraction, text, file, target) : text
  if (target === file) return target
  extraction.files.set(target, written)
  if (!isScript(file)) return target

  // The nearest package.json gives a module its type, and a directory its entry.
  const scope = [...ancestors(dirname(file))].find((one) => readManifest(files, one))
  const isOwnScope = scope !== undefined && scope !== request.dir && isInside(request.dir, scope)
  if (isOwnScope) moveModule(extraction, join(scope, 'package.json'))
  if (isOwnScope) extraction.kept.add(join(scope, 'package.json'))

  const tokens = tokenize(text)
  if (locationUses(tokens, text).length === 0 && !hasComputedImport(tokens)) return target
  // A plugin that lists its own directory for rules works wherever that directory goes.
  const climbs = tokens.some(
    ({ kind, value }) => kind !== 'other' && /^.?\/?\.\.(?:\/|$)/.test(value),
  )
  if (climbs || isInside(dirname(file), request.dir))
    throw cannotMove(file, "it finds the project's files from where it lies")
  for (const sibling of filesIn(files, dirname(file))) moveModule(extraction, sibling)
  return target
}

/** Beneath config/, files lie as they did in the project, so imports among them need no change. */
function placeOf({ request: { dir, packageDir, configDir } }: Extraction, file: string): string {
  if (isInside(packageDir, file)) return file
  const path = posixRelative(dir, file)
  // At the top of config/, a tool would take a base config for the preset's own.
  const isBase = dirname(file) === dir && /^(?:\.\w+rc|\w+\.config)\.\w+$/.test(basename(file))
  return join(configDir, isBase ? 'shared' : '', path.replace(/^(?:\.\.\/)+/, 'shared/'))
}

export function filesIn(files: Files, path: string): string[] {
  if (files.kind(path) === 'file') return [path]
  return (files.list(path) ?? [])
    .filter((name) => name !== 'node_modules' && !name.startsWith('.'))
    .flatMap((name) => filesIn(files, join(path, name)))
}

/**
 * `withImportsMoved` for a config script, which has to mean the same in a preset.
 * @throws `CONFIG_NOT_MOVABLE` if it depends on its own location
 */
export function movedConfigScript(
  extraction: Extraction,
  text: string,
  file: string,
  target: string,
): string {
  const tokens = tokenize(text)
  if (hasComputedImport(tokens) || locationUses(tokens, text).length > 0)
    throw cannotMove(file, "it finds the project's files from where it lies")
  return withImportsMoved(extraction, text, file, target)
}
