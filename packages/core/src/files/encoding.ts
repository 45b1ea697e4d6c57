import { readFileSync } from 'node:fs'
import { codeOf, ConfiguratorError, isConfiguratorError } from '../errors/errors.ts'
import type { Files } from './files.ts'

/** What `decode`, and Node.js, make of a byte that is not UTF-8. */
const LOST = '\uFFFD'
const FIX = 'Save the file as UTF-8.'

/** Whether a file is in UTF-16, which we read but Node.js and the stock tools do not. */
export function isUtf16(file: string): boolean {
  try {
    const start = readFileSync(file).subarray(0, 2)
    return start.includes(0) || (start.includes(0xfe) && start.includes(0xff))
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return false
    throw error
  }
}

/** The error for a UTF-16 file that `reader` insists on reading by itself. */
export function utf16Refused(file: string, reader: string, cause?: unknown): ConfiguratorError {
  const problem = `This file is in UTF-16, which ${reader} cannot read.`
  return new ConfiguratorError('ENCODING_INVALID', problem, { file, fix: FIX, cause })
}

/**
 * The true cause of a syntax error, if that is a legacy code page. In Shift-JIS, Big5 and GBK the
 * second byte of a character can be that of a backslash.
 */
export function encodingBehind(error: unknown, text: string): ConfiguratorError | undefined {
  if (!isConfiguratorError(error) || error.code !== 'SYNTAX_ERROR') return undefined
  const { file, line = 0 } = error
  const code = text.split(/\r\n?|\n/)[line - 1]?.replace(/(?:^|\s)(?:#|\/[/*]).*/, '')
  if (!code?.includes(LOST)) return undefined
  const problem = 'This line has characters that are not UTF-8.'
  return new ConfiguratorError('ENCODING_INVALID', problem, { file, line, fix: FIX })
}

/**
 * Refuses settings that came from bytes of a legacy code page. Which page it was cannot be known,
 * and a glob with a wrong letter would match nothing in silence. Comments do no harm.
 * @param settings the part of the file's contents that is used
 * @throws `ENCODING_INVALID`
 */
export function checkEncoding<T>(files: Files, file: string, settings: T): T {
  const text = files.text(file) ?? ''
  const damaged = text.includes(LOST) ? findDamaged(settings) : undefined
  if (damaged === undefined) return settings
  const word = damaged.split(/[\s\\'"]/).find((part) => part.includes(LOST)) ?? LOST
  const index = text
    .split(/\r\n?|\n/)
    .findIndex((line) => line.includes(word) && !/^\s*(?:#|\/[/*])/.test(line))
  const problem = `${JSON.stringify(damaged.slice(0, 80))} has characters that are not UTF-8.`
  throw new ConfiguratorError('ENCODING_INVALID', problem, {
    file,
    line: index < 0 ? undefined : index + 1,
    fix: FIX,
  })
}

function findDamaged(settings: unknown): string | undefined {
  // A set visits what is added while it is iterated, and each thing once: plugins hold cycles.
  const values = new Set([settings])
  for (const value of values) {
    if (typeof value === 'string' || value instanceof RegExp) {
      if (String(value).includes(LOST)) return String(value)
    } else if (typeof value === 'object' && value !== null) {
      // Descriptors, so that no getter of a lazy plugin runs.
      for (const [key, property] of Object.entries(Object.getOwnPropertyDescriptors(value))) {
        values.add(key).add(property.value)
      }
    }
  }
  return undefined
}
