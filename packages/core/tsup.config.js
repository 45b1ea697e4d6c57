import { library } from '../../tsup.base.js'

export default library({
  index: 'src/index.ts',
  facts: 'src/facts/index.ts',
  kit: 'src/kit/index.ts',
})
