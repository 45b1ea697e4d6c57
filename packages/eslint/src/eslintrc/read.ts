import { basename, dirname, extname } from 'node:path'
import {
  checkEncoding,
  importConfig,
  importFresh,
  parseData,
  readManifest,
  type DataFormat,
  type Files,
} from '@configurator/core'
import { withTypeScriptOf } from '../modules/typescript.ts'
import { mayPatchEslint } from '../modules/written-for.ts'

const FORMATS: Readonly<Record<string, DataFormat>> = {
  '.json': 'jsonc',
  '.yaml': 'yaml',
  '.yml': 'yaml',
}

/** The contents of an eslintrc file or a shared config, in any of its formats. Not yet checked. */
export async function readEslintrc(files: Files, file: string): Promise<unknown> {
  return checkEncoding(files, file, await contentsOf(files, file))
}

async function contentsOf(files: Files, file: string): Promise<unknown> {
  if (basename(file) === 'package.json') return readManifest(files, dirname(file))?.eslintConfig
  if (/\.[cm]?js$/.test(file)) return importAsShared(files, file, importConfig)
  return parseData(files.text(file) ?? '', FORMATS[extname(file)] ?? 'jsonc-or-yaml', file) ?? {}
}

/** All that a shared config's module exports. */
export function importEslintrc(files: Files, file: string): Promise<object> {
  return importAsShared(files, file, importFresh)
}

async function importAsShared<T>(
  files: Files,
  file: string,
  load: (files: Files, file: string) => Promise<T>,
): Promise<T> {
  if (mayPatchEslint(files, file)) (await import('../compat/patch.ts')).disablePatch(file)
  return withTypeScriptOf(files, [file], () => load(files, file))
}
