import { expect, test } from 'vitest'
import { ADAPTERS, ejectsToTheSame, reinstall } from '../../support/eject.js'
import { installed, manifestOf, preset, tree } from '../../support/tree.js'

test("a preset's TypeScript config is ejected with what loads it", async () => {
  const config = "const level: number = 2\nexport default [{ rules: { 'no-undef': level } }]\n"
  const dir = tree({
    'package.json': { configurator: 'p', devDependencies: { p: '1' } },
    ...preset('p', { 'eslint.config.ts': config }, { dependencies: { jiti: '^2' } }),
    'node_modules/jiti': installed('jiti', 'packages/eslint'),
    'a.js': 'missing();\n',
  })
  const { rules } = await ejectsToTheSame(dir, ['a.js'], () => reinstall(dir, ADAPTERS))
  expect(rules).toEqual(['no-undef'])
  expect(manifestOf(dir).devDependencies).toHaveProperty('jiti')
})
