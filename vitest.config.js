import { availableParallelism } from 'node:os'
import { defaultExclude, defineConfig } from 'vitest/config'

/** What `verify` has time for: the command line and the three built-in tools. */
const EVERYDAY = 'test/integration/{cli,eslint,prettier,flow}/**/*.test.js'

const project = (name, include, exclude = []) => ({
  test: {
    name,
    include,
    exclude: [...defaultExclude, ...exclude],
    testTimeout: 120_000,
    hookTimeout: 600_000,
  },
})

// A test's place says what it starts: see CONTRIBUTING.md.
// `--mode matrix` runs test/install/matrix/ under every package manager, not only its quick part.
// `--mode shipping` adds the long trials of installing and releasing.
export default defineConfig(({ mode }) => ({
  test: {
    projects: [
      project('unit', ['{packages,presets,scripts}/**/*.test.js', 'test/*.test.js']),
      project('integration-everyday', [EVERYDAY]),
      project('integration-rest', ['test/integration/**/*.test.js'], [EVERYDAY]),
      project(
        'install',
        ['test/install/**/*.test.js'],
        [
          ...(mode === 'shipping' ? [] : ['test/install/shipping/**']),
          ...(mode === 'matrix' ? [] : ['test/install/matrix/{eject,presets}.test.js']),
        ],
      ),
    ],
    provide: { fullMatrix: mode === 'matrix' },
    globalSetup: 'test/support/global-setup.js',
    // Most tests wait for a real tool in a child process, so the runner needs no core of its own.
    maxWorkers: availableParallelism(),
  },
}))
