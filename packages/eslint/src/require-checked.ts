import { createRequire } from 'node:module'
import { join } from 'node:path'
import { ConfiguratorError } from '@configurator/core'

/**
 * Requires a file of the ESLint in `eslintDir`, provided that its exports are as expected.
 * @throws `SEAM_MOVED`
 */
export function requireChecked<T>(
  eslintDir: string,
  file: string,
  isAsExpected: (exports: T) => boolean,
): T {
  const require = createRequire(join(eslintDir, 'package.json'))
  let cause: unknown
  try {
    const exports = require(join(eslintDir, file)) as T
    if (isAsExpected(exports)) return exports
  } catch (error) {
    cause = error
  }
  throw new ConfiguratorError(
    'SEAM_MOVED',
    `This release of ESLint has changed ${file}, through which presets are applied.`,
    {
      file: eslintDir,
      fix: 'Upgrade configurator, pin an earlier ESLint, or use pointer files with the stock `eslint` command.',
      cause,
    },
  )
}
