import { basename, extname } from 'node:path'
import {
  checkShape,
  ConfiguratorError,
  importConfig,
  isRecord,
  parseData,
  summaryOf,
  tooDeep,
  type Files,
} from '@configurator/core'
import { lazy } from '../lazy.ts'

type Parser = (text: string, file: string) => unknown

const PARSERS: Readonly<Record<string, Parser>> = {
  '': (text, file) => parseData(text, 'jsonc-or-yaml', file),
  '.json': (text, file) => parseData(text, 'json', file),
  '.yaml': (text, file) => parseData(text, 'yaml', file),
  '.yml': (text, file) => parseData(text, 'yaml', file),
  '.json5': withLibrary('JSON5', (text) => lazy.json5().parse(text)),
  '.toml': withLibrary('TOML', (text) => lazy.toml().parse(text)),
}

function withLibrary(format: string, parse: (text: string) => unknown): Parser {
  return (text, file) => {
    let data: unknown
    try {
      data = text.trim() === '' ? undefined : parse(text)
    } catch (cause) {
      // The TOML parser has a limit of its own, far beyond ours.
      if (summaryOf(cause).includes('excessively nested')) throw tooDeep(file)
      const { line, lineNumber } = cause as { line?: number; lineNumber?: number }
      throw new ConfiguratorError(
        'SYNTAX_ERROR',
        `This is not valid ${format}: ${summaryOf(cause)}`,
        {
          file,
          line: line ?? lineNumber,
          fix: 'Correct the syntax.',
          cause,
        },
      )
    }
    return checkShape(data, file)
  }
}

/** Whether a file holds its Prettier configuration under a `prettier` key. */
export function isManifest(file: string): boolean {
  return ['package.json', 'package.yaml'].includes(basename(file))
}

/**
 * What a data file says to Prettier.
 * @throws `CONFIG_NOT_FOUND`, `CONFIG_INVALID`, and what `parseData` throws
 */
export function readData(files: Files, file: string): unknown {
  const text = files.text(file)
  if (text === undefined) {
    throw new ConfiguratorError('CONFIG_NOT_FOUND', 'There is no such config file.', {
      file,
      fix: 'Correct the path.',
    })
  }
  const parse = PARSERS[extname(file.replace(/\.local$/, ''))]
  if (!parse) {
    throw new ConfiguratorError('CONFIG_INVALID', 'Prettier reads no config of this type.', {
      file,
      fix: 'Use JSON, JSON5, YAML, TOML, JavaScript or TypeScript, with its usual suffix.',
    })
  }
  const data = parse(text, file)
  if (!isManifest(file)) return data
  return isRecord(data) ? data.prettier : undefined
}

/**
 * What a config file of any format says, unchecked.
 * @throws `MODULE_FAILED`, and what `readData` throws
 */
export async function readConfig(files: Files, file: string): Promise<unknown> {
  const isModule = /\.[cm]?[jt]s$/.test(file) && files.kind(file) === 'file'
  return isModule ? importConfig(files, file) : readData(files, file)
}
