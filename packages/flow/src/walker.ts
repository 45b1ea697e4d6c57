import { authorshipOf, type Walker } from '@configurator/core/kit'
import { CONFIG, LOCAL_CONFIG } from './find-root.ts'

/** The part of the adapter that tells a walk which directories Flow ignores. */
export const walker: Walker = {
  tool: 'flow',
  ownConfigs: ({ files }, dir) =>
    files
      .find(dir, [CONFIG, LOCAL_CONFIG])
      .filter((file) => authorshipOf(files.text(file)) !== 'generated'),
  ignoresDirectory: async (...args) => (await import('./explain.ts')).ignoresDirectory(...args),
}
