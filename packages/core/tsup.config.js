import { library } from '../../tsup.base.js'

// Keep `import()` out of core: each one splits off chunks that every command then loads one by one.
export default library({
  index: 'src/index.ts',
  facts: 'src/facts/index.ts',
  kit: 'src/kit/index.ts',
})
