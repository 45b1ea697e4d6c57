import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { ConfiguratorError, summaryOf } from '@configurator/core'

/**
 * Lends a directory for one run of Flow. Each run rewrites the built-in libdefs in place, so two
 * that share a directory can read them half-written, and report errors that are not there.
 * @throws `FILE_UNWRITABLE`
 */
export async function withTempDir<T>(use: (dir: string) => Promise<T>): Promise<T> {
  const dir = makeTempDir()
  try {
    return await use(dir)
  } finally {
    removeTempDir(dir)
  }
}

/** @throws `FILE_UNWRITABLE` */
export function makeTempDir(): string {
  try {
    return mkdtempSync(join(tmpdir(), 'configurator-flow-'))
  } catch (cause) {
    throw new ConfiguratorError('FILE_UNWRITABLE', `Cannot write here: ${summaryOf(cause)}`, {
      file: tmpdir(),
      fix: 'Flow needs a temporary directory. Set TMPDIR (TEMP on Windows) to a writable one.',
      cause,
    })
  }
}

export function removeTempDir(dir: string): void {
  rmSync(dir, { recursive: true, force: true, maxRetries: 3 })
}
