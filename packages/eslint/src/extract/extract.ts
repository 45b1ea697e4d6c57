import { basename, extname, resolve } from 'node:path'
import { isPointer, readManifest, releaseOf } from '@configurator/core'
import { Extraction, parseCall, valuesOf } from '@configurator/core/kit'
import type { ExtractRequest, ParsedCall } from '@configurator/core/kit'
import { ADAPTER, FLAT_NAMES, IGNORE_NAME, LOCAL_NAMES } from '../file-names.ts'
import { findEslintrc } from '../sources.ts'
import { ESLINT } from '../tool.ts'
import { moveEslintrc } from './eslintrc.ts'
import { moveFlatConfig } from './flat.ts'
import { keepNested } from './nested.ts'
import { addedExtensions, scopeOf, TAKES_VALUE } from './scope.ts'

const CONFIG_FLAGS = ['-c', '--config']

/**
 * Plans the move of a project's flat config, or else its eslintrc, with its ignores.
 * @throws `CONFIG_NOT_MOVABLE`, and the errors of a config that does not load
 */
export async function extract(request: ExtractRequest): Promise<Extraction | undefined> {
  const { resolver, dir } = request
  const { files } = resolver
  const extraction = new Extraction(request)
  const calls = request.calls.map((call) => parseCall(call, TAKES_VALUE))
  const version = extraction.needTool('eslint')
  const release = version === undefined ? undefined : releaseOf(version)
  const usesEslintrc = request.calls.some(({ script }) => script.includes('FLAT_CONFIG=false'))
  extraction.isLegacy = usesEslintrc || (release !== undefined && !ESLINT.supports(release))

  const configs = files.find(dir, [...FLAT_NAMES, ...LOCAL_NAMES])
  const flat = configs.find((file) => !isPointer(files, file, ADAPTER) && !usesEslintrc)
  const named = valuesOf(calls, CONFIG_FLAGS).map((path) => resolve(dir, path))
  const onlyNamed = named.length === 1 && files.kind(named[0] ?? '') ? named[0] : undefined
  const file = flat ?? findEslintrc(files, dir) ?? onlyNamed
  if (file === undefined) return undefined
  const isOld = usesEslintrc || (release?.major ?? 9) < 9
  const isFlat = file === flat || (file === onlyNamed && !isOld && /[jt]s$/.test(extname(file)))

  const stub = isFlat
    ? moveFlatConfig(extraction, file)
    : await moveEslintrc(extraction, file, addedExtensions(calls))
  extraction.flags.push({ names: CONFIG_FLAGS, file, to: stub })
  moveIgnores(extraction, calls, isFlat)
  await keepNested(extraction, file, isFlat)
  return extraction
}

function moveIgnores(extraction: Extraction, calls: ParsedCall[], isFlat: boolean): void {
  const { request, isLegacy } = extraction
  const { resolver, dir, added, hasPreset } = request
  const [named] = valuesOf(calls, ['--ignore-path']).filter((one) => basename(one) !== '.gitignore')
  const file = resolve(dir, named ?? IGNORE_NAME)
  const listed = readManifest(resolver.files, dir)?.eslintIgnore
  let text = resolver.files.text(file)
  if (text !== undefined) {
    extraction.moved.set(file, extraction.target(IGNORE_NAME))
    if (isLegacy || basename(file) !== IGNORE_NAME) extraction.kept.add(file)
    else extraction.flags.push({ names: ['--ignore-path'], file, to: undefined })
  } else if (Array.isArray(listed)) {
    text = listed.join('\n')
    if (!isLegacy) extraction.keys.set('eslintIgnore', undefined)
  }
  const itself = added.map((path) => `/${extraction.nameOf(path)}`)
  const last = itself.length > 0 ? ['# This preset, in the project that it came from.'] : []
  const scope = hasPreset ? [] : scopeOf(extraction, calls, isFlat)
  extraction.writeIgnores(IGNORE_NAME, text ?? '', scope, [...last, ...itself])
}
