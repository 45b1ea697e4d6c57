import { expect, test } from 'vitest'
import { EJECT } from '../../support/eject.js'
import { configurator, stockEslint } from '../../support/run.js'
import { link, manifestOf, preset, read, tree } from '../../support/tree.js'

test.each([
  ['workspace:*', {}],
  ['^1.0.0', { 'pnpm-workspace.yaml': 'packages: [tools/*]\n' }],
])(
  "a preset's private sibling, at %s, is declared so that it is linked",
  async (range, entries) => {
    const dir = tree({
      ...entries,
      'package.json': {
        workspaces: ['tools/*'],
        configurator: 'team',
        devDependencies: { team: '*' },
      },
      'tools/team/package.json': { name: 'team', dependencies: { style: range } },
      'tools/team/config/prettier.config.mjs': `export { default } from 'style'\n`,
      'tools/team/config/eslint.config.mjs': `import 'style'\nexport default [{ rules: { eqeqeq: 2 } }]\n`,
      'tools/style/package.json': { name: 'style', version: '1.0.0', private: true },
      'tools/style/index.js': 'module.exports = { semi: false }\n',
      'node_modules/team': link('tools/team'),
      'node_modules/style': link('tools/style'),
    })
    const { code, stderr } = await configurator(dir, EJECT)
    expect(code, stderr).toBe(0)
    expect(manifestOf(dir).devDependencies.style).toBe('workspace:*')
  },
)

test('a copied bundle tells every linter to leave it alone, and other copies are as they were', async () => {
  const config = `require('./bundle.cjs')\nmodule.exports = [{ rules: { eqeqeq: 2 } }]\n`
  const dir = tree({
    'package.json': { configurator: 'team' },
    ...preset('team', {
      'eslint.config.cjs': config,
      'bundle.cjs': 'var __defProp = Object.defineProperty\n',
    }),
  })
  await configurator(dir, EJECT)
  expect(read(dir, 'tool-config/team/bundle.cjs')).toMatch(/^\/\* eslint-disable \*\/\nvar/)
  expect(read(dir, 'tool-config/team/eslint.preset.cjs')).toBe(config)
})

test('a copy keeps the module type of its own directory', async () => {
  const config = {
    'package.json': { type: 'module' },
    'eslint.config.js': 'export default [{ rules: { eqeqeq: 2 } }]\n',
  }
  const dir = tree({
    'package.json': { configurator: 'team' },
    ...preset('team', config, { type: 'commonjs' }),
    'a.js': 'a == b\n',
  })
  await configurator(dir, EJECT)
  expect((await stockEslint(dir, ['a.js'])).stdout).toContain('eqeqeq')
})
