// Finding and reading one tool's config files.
import { basename, dirname, extname, join } from 'node:path'
import { ConfiguratorError } from '../../errors/errors.ts'
import { checkEncoding } from '../../files/encoding.ts'
import type { Files } from '../../files/files.ts'
import { parseData } from '../../files/parse.ts'
import { isRecord } from '../../files/shape.ts'
import { readManifest } from '../../packages/manifest.ts'
import { importConfig } from '../../packages/modules.ts'
import { isScript } from '../extract/module-syntax.ts'
import { authorshipOf } from '../generated/header.ts'
import { isPointer } from '../pointer.ts'
import type { Config, ToolDefinition } from './definition.ts'

/** The name of a project's config that has made way for a generated file or a pointer. */
export function localName(name: string): string {
  const suffix = extname(name)
  return `${name.slice(0, name.length - suffix.length)}.local${suffix}`
}

function withManifest(
  { manifestKey }: ToolDefinition,
  files: Files,
  dir: string,
  found: string[],
): string[] {
  const isInManifest = manifestKey && readManifest(files, dir)?.[manifestKey] !== undefined
  return isInManifest ? [join(dir, 'package.json'), ...found] : found
}

export function presetConfig(
  definition: ToolDefinition,
  files: Files,
  dir: string,
): string | undefined {
  return withManifest(definition, files, dir, files.find(dir, definition.configNames))[0]
}

/** The configs in `dir` that go on top of the presets, the one that counts first. */
export function ownConfigs(definition: ToolDefinition, files: Files, dir: string): string[] {
  const { configNames, pointer, base } = definition
  if (base) return []
  const found = files
    .find(dir, [...configNames, ...configNames.map(localName)])
    .filter((file) => authorshipOf(files.text(file)) === 'hand-written')
    .filter((file) => !pointer || !isPointer(files, file, pointer.adapter))
  return withManifest(definition, files, dir, found)
}

/** @throws `CONFIG_INVALID`, `MODULE_FAILED`, and the errors of `parseData` */
export async function readConfig(
  definition: ToolDefinition,
  files: Files,
  file: string,
): Promise<Config> {
  const config = checkEncoding(files, file, await contentsOf(definition, files, file)) ?? {}
  if (isRecord(config)) return config
  throw new ConfiguratorError('CONFIG_INVALID', `This is not a config for ${definition.title}.`, {
    file,
    fix: 'Write or export an object.',
  })
}

function contentsOf({ manifestKey = '' }: ToolDefinition, files: Files, file: string): unknown {
  if (basename(file) === 'package.json') return readManifest(files, dirname(file))?.[manifestKey]
  if (isScript(file)) return importConfig(files, file)
  const format = /\.jsonc?$/.test(file) ? 'jsonc' : /\.ya?ml$/.test(file) ? 'yaml' : 'jsonc-or-yaml'
  return parseData(files.text(file) ?? '', format, file)
}
