import { LIMITS } from '@configurator/core'
import type { Arguments } from './command.ts'
import { invalidFlag } from './usage-errors.ts'

/**
 * The size in bytes above which a source file is not checked.
 * @throws `FLAG_INVALID`
 */
export function maxFileBytes(command: string, values: Arguments['values']): number {
  const value = values.get('max-file-size')
  if (value === undefined) return LIMITS.sourceBytes
  if (/^\d*\.?\d+$/.test(value) && Number(value) > 0) return Number(value) * 1024 * 1024
  throw invalidFlag(command, 'max-file-size', `needs a number of MiB above 0, not "${value}"`)
}
