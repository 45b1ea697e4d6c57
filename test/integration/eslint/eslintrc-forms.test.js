import { expect, test } from 'vitest'
import { banRule, lint, plugin } from '../../support/eslint.js'
import { configurator } from '../../support/run.js'
import { preset, tree, under } from '../../support/tree.js'

test('every form of config file gives the same result', async () => {
  const rc = { rules: { 'no-debugger': 'error' } }
  const json = JSON.stringify(rc)
  const yaml = '# why\nrules:\n  no-debugger: error\n'
  const forms = [
    { '.eslintrc': `// why\n{ "rules": { "no-debugger": "error", }, /* end */ }` },
    { '.eslintrc': yaml },
    { '.eslintrc': '{ rules: { no-debugger: error } }' },
    { '.eslintrc': Buffer.from(`\uFEFF${yaml.replaceAll('\n', '\r\n')}`, 'utf16le') },
    { '.eslintrc.json': `\uFEFF${json}` },
    { '.eslintrc.yaml': yaml },
    { '.eslintrc.yml': yaml },
    { '.eslintrc.js': `module.exports = ${json}` },
    { '.eslintrc.cjs': `module.exports = ${json}` },
    { 'package.json': { eslintConfig: rc } },
    { 'eslint.config.js': `module.exports = [${json}]` },
    { 'eslint.config.cjs': `module.exports = ${json}` },
    {
      'eslint.config.mjs': `export default Promise.resolve([${json}])`,
      '.eslintrc': { rules: { 'no-void': 2 } },
    },
  ]
  const packages = forms.map((config, index) =>
    under(`form #${index} é%20`, {
      'package.json': { configurator: 'p' },
      'a.js': 'debugger; void 0',
      ...preset('p', config),
    }),
  )
  const results = await lint(tree(Object.assign({}, ...packages)))
  expect(Object.values(results)).toEqual(forms.map(() => ['no-debugger']))
})

test('a shared config or a plugin config may be flat, also inside an override', async () => {
  const dir = tree({
    'package.json': { configurator: 'p' },
    ...preset('p', {
      '.eslintrc': {
        extends: 'plugin:x/flat/all',
        overrides: [{ files: 'src/**', extends: 'flat' }],
      },
    }),
    ...plugin('node_modules/eslint-plugin-x', 'bad', {
      esm: true,
      more: 'configs: { "flat/all": [{ rules: { "x/ban": 2 } }] }',
    }),
    'node_modules/eslint-config-flat/package.json': {
      name: 'eslint-config-flat',
      type: 'module',
      exports: './index.js',
    },
    'node_modules/eslint-config-flat/index.js': `export default [{ files: ['**/*.mjs'], plugins: { y: { rules: { ban: ${banRule('worse')} } } }, rules: { 'y/ban': 2 } }]`,
    'a.mjs': 'bad; worse',
    'src/a.js': 'bad; worse',
    'src/a.mjs': 'bad; worse',
  })
  expect(await lint(dir)).toEqual({
    'a.mjs': ['x/ban'],
    'src/a.js': ['x/ban'],
    'src/a.mjs': ['x/ban', 'y/ban'],
  })
})

test.each([
  ['{\n  "rule": {}\n}', /\.eslintrc:2: "rule" is not an eslintrc setting.*CONFIG_INVALID/],
  ['{\n\n  "rules": { "semi": "on" } }', /\.eslintrc:3: The rule "semi" has the severity "on"/],
  ['{ "env": { "browsr": true } }', /no environment "browsr"/],
  ['{ "overrides": [{}] }', /has no "files"/],
  ['{ "extends": "./.eslintrc" }', /cycle: .*\.eslintrc -> \.\/\.eslintrc.*EXTENDS_CYCLE/],
  ['{ "plugins": ["gone"] }', /Cannot find the plugin "eslint-plugin-gone".*MODULE_NOT_FOUND/],
  ['{\n  // why\n  "rules": {} "env": {} }', /\.eslintrc:3: This is not valid JSON/],
])('a broken eslintrc stops the run and says why: %j', async (text, message) => {
  const dir = tree({
    'package.json': { configurator: 'p' },
    ...preset('p', { '.eslintrc': text }),
    'a.js': '',
  })
  const { code, stderr } = await configurator(dir, ['eslint', 'a.js'])
  expect(stderr).toMatch(message)
  expect(stderr).not.toMatch(/^\s+at /m)
  expect(code).toBe(2)
})
