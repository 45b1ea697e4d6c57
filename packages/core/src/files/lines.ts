import { ConfiguratorError } from '../errors/errors.ts'

export function syntaxError(problem: string, file: string, line?: number): ConfiguratorError {
  return new ConfiguratorError('SYNTAX_ERROR', problem, { file, line, fix: 'Correct the syntax.' })
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length
}

/** The line on which a JSON key first appears, to point an error at it. */
export function lineOfKey(text: string | undefined, key: string): number | undefined {
  const offset = text?.search(new RegExp(`"${key.replace(/\W/g, '\\$&')}"\\s*:`, 'i')) ?? -1
  return text === undefined || offset < 0 ? undefined : lineAt(text, offset)
}
