import { expect, test } from 'vitest'
import { succeed } from '../../support/run.js'
import { repo } from '../../support/tree.js'

test('the demo shows findings and layout changing with the field', async () => {
  const output = await succeed(process.execPath, ['scripts/demo.js'], { cwd: repo })

  expect(output).toContain('- src/draft.js  eslint(no-var)')
  expect(output).toContain('+ src/draft.js  eslint(no-useless-concat)')
  expect(output).toContain('+   return greeting + name;')
})
