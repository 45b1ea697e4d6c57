import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { lint, plugin, rulesByFile } from '../../support/eslint.js'
import { run } from '../../support/run.js'
import { preset, repo, tree } from '../../support/tree.js'

const eslint8 = join(repo, 'packages/eslint/node_modules/eslint-8/bin/eslint.js')

/** Lints one tree twice: with the eslintrc as a preset, and as the root file of ESLint 8. */
async function againstEslint8(eslintrc, entries) {
  const ours = tree({
    'package.json': { configurator: 'p' },
    ...preset('p', { '.eslintrc': eslintrc }),
    ...entries,
  })
  const theirs = tree({ '.eslintrc': { ...eslintrc, root: true }, ...entries })
  const [actual, expected] = await Promise.all([
    lint(ours),
    run(process.execPath, [eslint8, '--format=json', '.'], { cwd: theirs }),
  ])
  expect(actual).toEqual(rulesByFile(theirs, expected))
  return actual
}

describe('a preset means what the same eslintrc means to ESLint 8', () => {
  test('overrides: base names, paths, exclusions, nesting, and which files they add', async () => {
    const code = 'debugger; alert(1); eval("1"); void 0'
    const names = [
      'a.js',
      'a.jsx',
      'a.test.js',
      'a.test.css',
      'src/b.js',
      'src/b.ts',
      'src/gen/c.js',
      'src/d.test.js',
      'src/e.txt',
      'lib/src/f.js',
    ]
    const results = await againstEslint8(
      {
        overrides: [
          { files: ['*.jsx', '*.ts'], rules: { 'no-void': 'Error' } },
          { files: ['*.test.*'], rules: { 'no-alert': 2 } },
          {
            files: ['src/**'],
            excludedFiles: 'src/gen/**',
            rules: { 'no-debugger': 2 },
            overrides: [{ files: ['*.ts', '*.test.*'], rules: { 'no-eval': 2 } }],
          },
        ],
      },
      Object.fromEntries(names.map((name) => [name, code])),
    )
    expect(results['src/d.test.js']).toEqual(['no-debugger', 'no-alert', 'no-eval'])
    expect(results).not.toHaveProperty(['a.test.css'])
  })

  test('env, globals and parserOptions, with env lowest and able to be turned off', async () => {
    const code = 'window; process; console; describe; mine; fromPlugin; var x = a?.b'
    const results = await againstEslint8(
      {
        plugins: ['x'],
        env: { browser: true, node: true },
        globals: { mine: 'readonly', describe: 'off', a: true },
        parserOptions: { ecmaVersion: 2022 },
        rules: { 'no-undef': 2 },
        overrides: [
          { files: 'server.js', env: { browser: false } },
          { files: 'spec.js', env: { mocha: true, es6: true, 'x/own': true } },
        ],
      },
      {
        'app.js': code,
        'server.js': code,
        'spec.js': code,
        ...plugin('node_modules/eslint-plugin-x', 'x', {
          more: 'environments: { own: { globals: { fromPlugin: true } } }',
        }),
      },
    )
    expect(Object.values(results).map((rules) => rules.length)).toEqual([2, 3, 1])
  })

  test('extends, in order: built-in, shared, scoped and from plugins, also inside an override', async () => {
    const results = await againstEslint8(
      {
        extends: ['eslint:recommended', 'shared', '@team', 'plugin:@team/x/all'],
        rules: { eqeqeq: 'warn' },
        overrides: [{ files: 'strict/*.js', extends: 'shared/strict' }],
      },
      {
        'a.js': 'debugger; var bad = 1; if (bad == null || bad == 2) { void 0 }',
        'strict/a.js': 'void 0',
        'node_modules/eslint-config-shared/package.json': { name: 'eslint-config-shared' },
        'node_modules/eslint-config-shared/index.js':
          'module.exports = { extends: "./base.yaml", rules: { "no-debugger": 0 } }',
        'node_modules/eslint-config-shared/base.yaml':
          'rules:\n  eqeqeq: [error, smart]\n  no-var: error\n',
        'node_modules/eslint-config-shared/strict.json': { rules: { 'no-void': 2 } },
        'node_modules/@team/eslint-config/package.json': {
          name: '@team/eslint-config',
          main: 'rc.json',
        },
        'node_modules/@team/eslint-config/rc.json': { rules: { 'no-var': 0 } },
        ...plugin('node_modules/@team/eslint-plugin-x', 'bad', {
          more: 'configs: { all: { plugins: ["@team/x"], rules: { "@team/x/ban": 2 } } }',
        }),
      },
    )
    expect(results['strict/a.js']).toEqual(['no-void'])
    expect(results['a.js']).toEqual(['@team/x/ban', '@team/x/ban', '@team/x/ban', 'eqeqeq'])
  })

  test('ignorePatterns, and eslintrc files that cascade in the project', async () => {
    const names = [
      'a.js',
      'build/a.js',
      'src/build/a.js',
      'top.js',
      'src/top.js',
      'x.min.js',
      'keep.min.js',
      'a(1).js',
      'sub/a.js',
      'sub/skip.js',
      'sub/deep/a.js',
      'docs/a.js',
      'docs/b.js',
    ]
    const results = await againstEslint8(
      {
        ignorePatterns: [
          'build/',
          '/top.js',
          '*.min.js',
          '!keep.min.js',
          'a(1).js',
          'docs/**',
          '!docs/b.js',
        ],
        rules: { 'no-debugger': 2 },
      },
      {
        ...Object.fromEntries(names.map((name) => [name, 'debugger; void 0'])),
        'sub/.eslintrc.yml': 'rules: { no-void: 2 }\nignorePatterns: [/skip.js]',
        'sub/deep/package.json': { eslintConfig: { rules: { 'no-debugger': 0 } } },
      },
    )
    expect(results['sub/deep/a.js']).toEqual(['no-void'])
    expect(Object.keys(results)).toHaveLength(6)
  })

  test('parser, settings and processor', async () => {
    const results = await againstEslint8(
      {
        parser: 'strip-parser',
        plugins: ['x'],
        settings: { word: 'hello' },
        rules: { 'x/setting': 2 },
        overrides: [
          { files: 'plain.js', parser: 'espree' },
          { files: '*.txt', processor: 'x/lines' },
        ],
      },
      {
        'a.js': '@@hello',
        'plain.js': '@@hello',
        'b.txt': 'hello',
        'node_modules/strip-parser/package.json': { name: 'strip-parser' },
        'node_modules/strip-parser/index.js': `const espree = require('module').createRequire(require('fs').realpathSync(${JSON.stringify(eslint8)}))('espree')
          exports.parse = (code) => espree.parse(code.replaceAll('@', ' '), { range: true, loc: true, tokens: true, comment: true })`,
        'node_modules/eslint-plugin-x/package.json': { name: 'eslint-plugin-x' },
        'node_modules/eslint-plugin-x/index.js': `module.exports = {
          processors: { lines: { preprocess: (text) => [text], postprocess: (lists) => lists.flat().slice(0, 1) } },
          rules: { setting: { create: (context) => ({
            Identifier: (node) => node.name === context.settings.word && context.report({ node, message: 'set' }) }) } } }`,
      },
    )
    expect(results).toEqual({
      'a.js': ['x/setting'],
      'b.txt': ['x/setting'],
      'plain.js': [expect.stringContaining('Parsing error')],
    })
  })
})
