import type { Walker } from '@configurator/core/kit'
import { ownConfigs } from './sources.ts'

/** The part of the adapter that tells a walk which directories ESLint ignores. */
export const walker: Walker = {
  tool: 'eslint',
  ownConfigs,
  ignoresDirectory: async (...args) => (await import('./walk.ts')).ignoresDirectory(...args),
}
