import { dirname } from 'node:path'
import { writeCached } from '@configurator/core/kit'
import type { FlowConfig } from './config.ts'

/**
 * Brings the cached file and its copies up to date, and says whether anything had to be written.
 * @throws `FILE_UNWRITABLE`
 */
export function writeCache({ root, name, text, copies }: FlowConfig): boolean {
  return writeCached(root.dir, dirname(name), [...copies, { path: name, text }])
}
