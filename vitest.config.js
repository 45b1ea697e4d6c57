import { availableParallelism } from 'node:os'
import { defaultExclude, defineConfig } from 'vitest/config'

// `--mode matrix` runs test/matrix/ under every package manager, not only its quick part.
// `--mode shipping` adds the long trials of installing and releasing.
export default defineConfig(({ mode }) => ({
  test: {
    include: ['{packages,presets,scripts,test}/**/*.test.js'],
    exclude: [
      ...defaultExclude,
      ...(mode === 'shipping' ? [] : ['test/shipping/**']),
      ...(mode === 'matrix' ? [] : ['test/matrix/{eject,presets}.test.js']),
    ],
    provide: { fullMatrix: mode === 'matrix' },
    globalSetup: 'test/support/global-setup.js',
    // Most tests wait for a real tool in a child process, so the runner needs no core of its own.
    maxWorkers: availableParallelism(),
    testTimeout: 120_000,
    hookTimeout: 600_000,
  },
}))
