import { licences } from '../../scripts/plugins/licences.js'
import { library } from '../../tsup.base.js'

// The .editorconfig parser is bundled, as it is in Prettier: its package would refuse Node.js 20.
export default library(
  [
    'src/index.ts',
    'src/adapter.ts',
    'src/drop-in.ts',
    'src/pointer-plugin.ts',
    'src/worker-preload.ts',
  ],
  { esbuildPlugins: [licences(import.meta.dirname)] },
)
