import { realpathSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ADAPTERS, ejectsToTheSame, plugin, reinstall, UGLY } from '../../support/eject.js'
import { installed, link, manifestOf, preset, repo, tree, under } from '../../support/tree.js'

test('layers, a cascade, private plugins and every kind of ignore give the same results', async () => {
  const pluginFiles = {
    'package.json': { name: 'eslint-plugin-acme', version: '2.1.0' },
    'index.js': `module.exports = ${plugin('foo')}`,
  }
  const code = `var foo = 1, bar = window == process\ndebugger\n${UGLY}`
  const names = [
    'a.js',
    'a.test.js',
    'src/b.js',
    'src/old/c.js',
    'src/gen/d.js',
    'out/e.js',
    'src/tmp.js',
    'keep.min.js',
    'x.min.js',
    'lib/f.js',
    'lib/g.spec.js',
  ]
  const dir = tree({
    'package.json': {
      configurator: ['team', 'top'],
      scripts: {
        lint: 'configurator check',
        fix: 'npx configurator check src --fix && echo ok',
        prepare: 'configurator sync',
        e: 'configurator eslint --cache . 2>&1',
      },
      devDependencies: { team: '1', top: '1', eslint: 'npm:@configurator/eslint-drop-in@10' },
      overrides: { '@configurator/core': '0.1.0', left: '1' },
      eslintConfig: { rules: { eqeqeq: 'warn' } },
      prettier: { tabWidth: 3, overrides: [{ files: 'lib/*', options: { semi: true } }] },
    },
    ...preset('team', {
      'preset.json': { extends: ['base'] },
      '.eslintrc.js': `module.exports = { plugins: { own: './own.cjs' }, rules: { 'own/word': 2 }, settings: { root: process.cwd() } }`,
      'own.cjs': `module.exports = require('./rules/word.js')`,
      'rules/word.js': `module.exports = ${plugin('bar')}`,
    }),
    ...preset(
      'base',
      {
        '.eslintrc': {
          extends: 'eslint:recommended',
          env: { browser: true, node: true },
          plugins: ['acme'],
          rules: { 'acme/word': 'error' },
          overrides: [
            { files: '*.test.*', rules: { 'no-debugger': 'off' } },
            {
              files: 'lib/**',
              env: { browser: false },
              overrides: [{ files: '*.spec.*', rules: { 'acme/word': 'off' } }],
            },
          ],
        },
        '.eslintignore': '*.min.js\n!keep.min.js\n',
        '.prettierrc': {
          semi: false,
          overrides: [{ files: 'src/**/*.js', options: { tabWidth: 8, trailingComma: 'none' } }],
        },
        '.prettierignore': '*.min.js\n',
      },
      { dependencies: { 'eslint-plugin-acme': '~2.1.0' } },
    ),
    ...under('node_modules/base/node_modules/eslint-plugin-acme', pluginFiles),
    ...preset('top', { '.prettierrc': { singleQuote: true } }),
    '.editorconfig': '[*]\nmax_line_length = 30\n',
    '.gitignore': 'node_modules\nout/\n',
    '.prettierignore': '!keep.min.js\n',
    'src/.gitignore': 'tmp.js\n',
    '.eslintignore': 'src/gen\n',
    'src/old/.eslintrc.json': { rules: { 'no-var': 'error', 'no-debugger': 'off' } },
    'src/old/.prettierrc': { arrowParens: 'avoid' },
    ...Object.fromEntries(names.map((name) => [name, code])),
  })
  const { rules, formatting } = await ejectsToTheSame(dir, names, () =>
    reinstall(dir, ADAPTERS, under('node_modules/eslint-plugin-acme', pluginFiles)),
  )
  expect(rules).toEqual([
    'acme/word',
    'eqeqeq',
    'no-debugger',
    'no-undef',
    'no-unused-vars',
    'no-var',
    'own/word',
  ])
  expect(new Set(Object.values(formatting)).size).toBe(5)
  expect(manifestOf(dir)).toEqual({
    scripts: {
      lint: 'eslint . && prettier --check .',
      fix: 'eslint --fix src --no-error-on-unmatched-pattern && prettier --write --ignore-unknown src && echo ok',
      e: 'eslint --cache . 2>&1',
    },
    devDependencies: {
      // The plugin names no ESLint, so it has been running with the repairs for old ones.
      '@eslint/compat': expect.any(String),
      eslint: expect.stringMatching(/^\^10\./),
      'eslint-plugin-acme': '~2.1.0',
      globals: expect.any(String),
      minimatch: expect.any(String),
      prettier: expect.stringMatching(/^\^3\./),
    },
    overrides: { left: '1' },
  })
})

test("a plugin's flat configs, a TypeScript config and a hoisted import are kept", async () => {
  const packages = {
    'eslint-plugin-acme/package.json': { name: 'eslint-plugin-acme', version: '1.0.0' },
    'eslint-plugin-acme/index.js': `const plugin = module.exports = ${plugin('foo')}
      plugin.configs = { 'flat/all': [{ plugins: { other: ${plugin('bar')} }, rules: { 'other/word': 2 } }] }`,
    'hoisted/package.json': { name: 'hoisted', version: '3.0.0' },
    'hoisted/index.js': `module.exports = { eqeqeq: 1 }`,
  }
  const dir = tree({
    'package.json': { configurator: 'p', devDependencies: { p: '1', jiti: '2' } },
    'node_modules/jiti': installed('jiti', 'packages/eslint'),
    ...preset(
      'p',
      {
        '.eslintrc': {
          extends: 'plugin:acme/flat/all',
          parser: 'espree',
          rules: { 'acme/word': 1 },
        },
      },
      { dependencies: { 'eslint-plugin-acme': '1', hoisted: '>=3' } },
    ),
    ...under('node_modules', packages),
    'eslint.config.ts': `import rules from 'hoisted'\nconst own: object = { rules }\nexport default [own]\n`,
    'a.js': 'foo == bar\n',
  })
  const espree = link(
    join(realpathSync(join(repo, 'packages/eslint/node_modules/eslint')), '../espree'),
  )
  const { rules } = await ejectsToTheSame(dir, ['a.js'], () =>
    reinstall(dir, ADAPTERS, under('node_modules', { ...packages, espree })),
  )
  expect(rules).toEqual(['acme/word', 'eqeqeq', 'other/word'])
  expect(manifestOf(dir).devDependencies).toMatchObject({
    hoisted: '>=3',
    espree: expect.any(String),
  })
})
