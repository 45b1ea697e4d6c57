import { basename, extname, isAbsolute, join } from 'node:path'
import {
  addSettings,
  cannotMove,
  isScript,
  moveImport,
  specifierFor,
  movedConfigScript,
  type Extraction,
} from '@configurator/core/kit'
import type { LoadedConfig, Options } from '../config/load.ts'
import { isManifest, readData } from '../config/read.ts'
import { CONFIG_NAMES } from '../config/search.ts'

/**
 * Moves a config, with its plugins and the shared config that it names.
 * @param added options that the project relied on without writing them
 * @throws `CONFIG_NOT_MOVABLE`
 */
export function moveConfig(extraction: Extraction, config: LoadedConfig, added: Options): void {
  const { files } = extraction.request.resolver
  const { file } = config
  if (basename(file) === 'package.yaml') throw cannotMove(file, 'it is part of package.yaml')
  const data = isScript(file) ? undefined : readData(files, file)
  let text = isManifest(file) ? `${JSON.stringify(data, null, 2)}\n` : (files.text(file) ?? '')
  const isShared = typeof data === 'string'
  const spreads = isShared && (extraction.isLegacy || Object.keys(added).length > 0)
  const target = extraction.target(
    spreads ? '.prettierrc.cjs' : nameInPreset(file, text, extraction.isLegacy),
  )
  if (isManifest(file)) extraction.keys.set('prettier', undefined)
  else extraction.moved.set(file, target)

  if (isScript(file)) text = movedConfigScript(extraction, text, file, target)
  if (spreads) text = `module.exports = { ...require(${JSON.stringify(data)}) }\n`
  const blocks = [config.options, ...config.overrides.map(({ options }) => options)]
  const plugins = blocks.flatMap((options) => options.plugins as unknown[] | undefined)
  for (const name of [data, ...plugins]) {
    if (typeof name !== 'string' || isAbsolute(name)) continue
    const moved = moveImport(extraction, name, file, target)
    if (moved !== name) text = text.replaceAll(name, () => moved)
  }

  const complete = addSettings(target, text, added)
  if (complete === undefined)
    throw cannotMove(
      file,
      `it has no plain object in which to set ${Object.keys(added).join(', ')}`,
    )
  extraction.files.set(target, complete)
  extraction.flags.push({ names: ['--config'], file, to: extraction.isLegacy ? file : undefined })
  if (extraction.isLegacy) leaveStub(extraction, file, target)
}

function nameInPreset(file: string, text: string, isLegacy: boolean): string {
  const name = basename(file).replace('.local', '')
  // An old Prettier reaches the preset's file with `require`, which goes by the suffix.
  if (isManifest(file) || (isLegacy && name === '.prettierrc' && isJson(text)))
    return '.prettierrc.json'
  return CONFIG_NAMES.includes(name) ? name : `.prettierrc${extname(name)}`
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text)
    return true
  } catch (error) {
    if (error instanceof SyntaxError) return false
    throw error
  }
}

function leaveStub(extraction: Extraction, file: string, target: string): void {
  const path = specifierFor(
    isManifest(file) ? join(extraction.request.dir, 'package.json') : file,
    target,
  )
  if (!/\.(?:json|c?js)$/.test(target) || /\.(?:toml|ya?ml)$/.test(file)) {
    extraction.kept.add(file)
    extraction.notes.push(
      `${extraction.nameOf(file)} is copied and also stays, as this Prettier cannot extend a file of that format.`,
    )
  } else if (isManifest(file)) {
    extraction.keys.set('prettier', path)
  } else {
    const name = JSON.stringify(path)
    const text = isScript(file) ? `module.exports = require(${name})\n` : `${name}\n`
    extraction.changes.push({ action: 'write', file, text })
  }
}
