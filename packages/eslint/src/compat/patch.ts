import Module, { createRequire } from 'node:module'
import { codeOf } from '@configurator/core'
import { PATCH } from '../modules/written-for.ts'

/**
 * The patch makes ESLint 8 resolve plugins from the config that names them, as we do anyway, and
 * throws where it finds no ESLint 8 among its callers. Marked as loaded, it does not run.
 */
export function disablePatch(configFile: string): void {
  const require = createRequire(configFile)
  for (const subpath of ['modern-module-resolution', 'custom-config-package-names']) {
    try {
      const file = require.resolve(`${PATCH}/${subpath}`)
      require.cache[file] ??= Object.assign(new Module(file), { filename: file, loaded: true })
    } catch (error) {
      // Not every release has both. If it is not installed, the config's own `require` says so.
      if (!/NOT_FOUND|NOT_EXPORTED/.test(codeOf(error) ?? '')) throw error
    }
  }
}
