import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ADAPTERS, ejectsToTheSame, plugin, reinstall, UGLY } from '../../support/eject.js'
import { installed, link, preset, repo, tree } from '../../support/tree.js'

test('a workspace with a flat preset, pointers, its own flat config and an opt-out', async () => {
  const code = `var foo = 1, bar = 2 == 3\n${UGLY}`
  const names = ['a.js', 'build/a.js', 'web/a.js', 'web/build/a.js', 'web/skip.js', 'plain/a.js']
  const dir = tree({
    'package.json': {
      configurator: 'one',
      workspaces: ['*'],
      devDependencies: { one: '1', '@configurator/eslint': '0' },
    },
    'eslint.config.mjs': `import { configure } from '@configurator/eslint'\n\nconst rules = { eqeqeq: 'error' }\nexport default configure(import.meta, { rules })\n`,
    'prettier.config.mjs': `import { configure } from '@configurator/prettier'\n\nexport default configure(import.meta, { tabWidth: 6 })\n`,
    'node_modules/@configurator/eslint': link(join(repo, 'packages/eslint')),
    'node_modules/@configurator/prettier': link(join(repo, 'packages/prettier')),
    ...preset('one', {
      '.eslintrc': { rules: { 'no-var': 2 } },
      '.prettierrc': { semi: false },
      '.prettierignore': 'build/\n',
    }),
    ...preset(
      'two',
      {
        'eslint.config.js': `export default [{ plugins: { x: ${plugin('foo')} }, rules: { 'x/word': 1 } }, { ignores: ['skip.js'] }]`,
        'prettier.config.js': `import { parsers } from 'prettier/plugins/babel'
        const shout = { parsers: { babel: { ...parsers.babel, preprocess: (text) => text.replace('foo', 'FOO') } } }
        export default { singleQuote: true, plugins: [shout] }`,
        '.prettierignore': '/skip.js\n',
      },
      { type: 'module' },
    ),
    'node_modules/prettier': installed('prettier', 'packages/prettier'),
    'web/package.json': { configurator: 'two', devDependencies: { two: '1' } },
    'web/eslint.config.cjs': `module.exports = [{ plugins: { x: ${plugin('bar')} } }]\n`,
    'plain/package.json': { configurator: false },
    'plain/eslint.config.mjs': `export default [{ rules: { 'no-unused-vars': 1 } }]\n`,
    'plain/.prettierrc': { useTabs: true },
    ...Object.fromEntries(names.map((name) => [name, code])),
  })
  const { findings, formatting } = await ejectsToTheSame(dir, names, () => reinstall(dir, ADAPTERS))
  expect(findings).toContain('web/a.js:1 x/word 1 No bar.')
  expect(findings).toContainEqual(expect.stringMatching(/^a.js:1 eqeqeq/))
  expect(formatting['web/build/a.js']).toContain('FOO')
  expect(formatting['build/a.js']).toBe(code)
})

test('a root with no field lints its packages, whose generated files meet their rules', async () => {
  const rules = { semi: 2, quotes: [2, 'single'], 'sort-keys': 2, 'no-var': 2 }
  const names = ['a/a.js', 'b/b.js']
  const dir = tree({
    'package.json': { workspaces: ['a', 'b'], scripts: { lint: 'configurator eslint .' } },
    'a/package.json': { configurator: 'p', devDependencies: { p: '1' } },
    'b/package.json': { configurator: '../tools/preset' },
    'tools/preset/config/eslint.config.mjs': `export default [{ rules: { 'no-unused-vars': 1 } }]\n`,
    ...preset('p', { '.eslintrc': { rules } }),
    ...Object.fromEntries([...names, 'root.js'].map((name) => [name, 'var a = "b"\n'])),
  })
  const result = await ejectsToTheSame(dir, names, () => reinstall(dir, ADAPTERS))
  expect(result.rules).toEqual(['no-unused-vars', 'no-var', 'quotes', 'semi'])
})
