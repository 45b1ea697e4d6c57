import { rmSync } from 'node:fs'
import { library } from '../../tsup.base.js'

// The builds run at once, so one that cleaned would take away the files of another.
rmSync('dist', { recursive: true, force: true })

export default [
  library(
    { index: 'src/index.ts', worker: 'src/worker.ts', late: 'src/drop-in/late.ts' },
    { clean: false },
  ),
  library(
    {
      'compat-runtime': 'src/eject/compat-runtime.ts',
      'typed-runtime': 'src/eject/typed-runtime.ts',
    },
    { clean: false, dts: false, splitting: false },
  ),
  library(
    { 'drop-in': 'src/drop-in/wrap.ts' },
    {
      format: 'cjs',
      clean: false,
      // Core is an ES module, and all that is needed of it before the first `await` is its error.
      noExternal: ['@configurator/core'],
      esbuildOptions(options) {
        options.alias = { '@configurator/core': '../core/src/errors/errors.ts' }
      },
    },
  ),
]
