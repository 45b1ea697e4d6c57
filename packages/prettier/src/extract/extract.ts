import { basename, dirname, posix, resolve } from 'node:path'
import { isPointer, releaseOf } from '@configurator/core'
import { Extraction, parseCall, valuesOf } from '@configurator/core/kit'
import type { ExtractRequest, ParsedCall } from '@configurator/core/kit'
import { loadConfig } from '../config/load.ts'
import { ADAPTER, ownConfigs } from '../config/search.ts'
import { editorconfigFor, presetEditorconfigs } from '../editorconfig/cascade.ts'
import { PRETTIER } from '../load-prettier.ts'
import { moveConfig } from './config.ts'
import { keepNested } from './nested.ts'
import { optionsIn, scopeOf, TAKES_VALUE } from './scripts.ts'

const IGNORE_NAME = '.prettierignore'

/** By major version, the defaults that have changed since. */
const OLD_DEFAULTS: Readonly<Record<number, object>> = {
  1: { trailingComma: 'none', arrowParens: 'avoid', endOfLine: 'auto' },
  2: { trailingComma: 'es5' },
}

/**
 * Plans the move of a project's Prettier config and ignores, with what its scripts add to them.
 * @throws `CONFIG_NOT_MOVABLE`, and the errors of a config that does not load
 */
export async function extract(request: ExtractRequest): Promise<Extraction | undefined> {
  const { resolver, dir } = request
  const { files } = resolver
  const extraction = new Extraction(request)
  const calls = request.calls.map((call) => parseCall(call, TAKES_VALUE))
  const version = extraction.needTool('prettier')
  const release = version === undefined ? undefined : releaseOf(version)
  extraction.isLegacy = release !== undefined && !PRETTIER.supports(release)

  const named = valuesOf(calls, ['--config']).map((path) => resolve(dir, path))
  const own = [...(named.length === 1 ? named : []), ...ownConfigs(resolver, dir)]
  const file = own.find((one) => files.kind(one) && !isPointer(files, one, ADAPTER))
  const isUsed = calls.length > 0 || files.find(dir, [IGNORE_NAME]).length > 0
  if (file === undefined && !isUsed) return undefined

  const config = file === undefined ? undefined : await loadConfig(resolver, file)
  const implied = request.hasPreset
    ? {}
    : { ...OLD_DEFAULTS[release?.major ?? 3], ...optionsIn(calls) }
  const added = Object.fromEntries(
    Object.entries(implied).filter(([key]) => config?.options[key] === undefined),
  )
  if (config) moveConfig(extraction, config, added)
  else extraction.files.set(extraction.target('.prettierrc'), `${JSON.stringify(added, null, 2)}\n`)
  const fromEditors = (await editorconfigFor(resolver, resolve(dir, 'index.js')))
    .filter(
      ([, { source }]) => !presetEditorconfigs(resolver, resolve(dir, 'index.js')).includes(source),
    )
    .map(([key]) => key)
    .filter((key) => config?.options[key] === undefined && !(key in added))
  if (fromEditors.length > 0)
    extraction.notes.push(
      `.editorconfig stays, for editors. It sets ${[...new Set(fromEditors)].join(', ')}, so another project needs it too for the same style.`,
    )
  moveIgnores(extraction, calls)
  await keepNested(extraction, config, added)
  return extraction
}

function moveIgnores(extraction: Extraction, calls: readonly ParsedCall[]): void {
  const { resolver, dir, hasPreset } = extraction.request
  const named = valuesOf(calls, ['--ignore-path']).filter((one) => basename(one) !== '.gitignore')
  const texts = (named.length > 0 ? named : [IGNORE_NAME]).flatMap((path) => {
    const file = resolve(dir, path)
    const text = resolver.files.text(file)
    if (text === undefined) return []
    extraction.moved.set(file, extraction.target(IGNORE_NAME))
    // One of another name may serve another tool as well.
    if (extraction.isLegacy || basename(file) !== IGNORE_NAME) extraction.kept.add(file)
    if (!extraction.isLegacy)
      extraction.flags.push({ names: ['--ignore-path'], file, to: undefined })
    return fromRoot(text, extraction.nameOf(dirname(file)))
  })
  extraction.writeIgnores(
    IGNORE_NAME,
    texts.join('\n'),
    hasPreset ? [] : scopeOf(extraction, calls),
  )
}

/** Prettier reads a pattern with a slash from the directory of its file, which may be `folder`. */
function fromRoot(text: string, folder: string): string {
  if (folder === '') return text
  return text.replace(
    /^(!?)((?!#|\*\*\/).*\/.+)/gm,
    (_, negation: string, path: string) => negation + posix.join('/', folder, path),
  )
}
