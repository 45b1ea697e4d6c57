import { codeOf, ConfiguratorError, summaryOf } from './errors.ts'

/** The error for a source file or a directory that is to be checked, and cannot be read. */
export function cannotRead(file: string, cause: unknown): ConfiguratorError {
  return new ConfiguratorError('FILE_UNREADABLE', `Cannot read this: ${summaryOf(cause)}`, {
    file,
    fix:
      codeOf(cause) === 'ELOOP'
        ? 'Remove the loop of symbolic links.'
        : 'Check its permissions, or add it to .gitignore.',
    cause,
  })
}
