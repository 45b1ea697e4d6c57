import { expect, test } from 'vitest'
import { banRule, lint, plugin, rulesByFile } from '../../support/eslint.js'
import { configurator } from '../../support/run.js'
import { link, preset, tree, under } from '../../support/tree.js'

const field = { 'package.json': { configurator: 'p' } }
const loud = (name) => `process.stderr.write('loaded ${name}\\n')`

test('plugins of both module kinds resolve from the real path of a linked preset', async () => {
  const dir = tree({
    ...field,
    'node_modules/p': link('node_modules/.store/p/node_modules/p'),
    ...under('node_modules/.store/p', {
      ...preset(
        'p',
        { '.eslintrc': { plugins: ['cjs', 'esm'], rules: { 'cjs/ban': 2, 'esm/ban': 2 } } },
        { exports: {} },
      ),
      ...plugin('node_modules/eslint-plugin-cjs', 'one'),
      ...plugin('node_modules/eslint-plugin-esm', 'two', { esm: true }),
    }),
    'a.js': 'one; two',
  })
  expect(await lint(dir)).toEqual({ 'a.js': ['cjs/ban', 'esm/ban'] })
})

test('plugins and parsers load only for the files that need them', async () => {
  const dir = tree({
    ...field,
    ...preset('p', {
      '.eslintrc': {
        plugins: ['cjs', 'esm', 'waits'],
        overrides: [
          { files: '*.mjs', rules: { 'cjs/ban': 2, 'esm/ban': 2, 'waits/ban': 2 } },
          { files: '*.odd', parser: './parser.mjs' },
        ],
      },
      'parser.mjs': `${loud('parser')}; export function parse() { throw new Error('odd') }`,
    }),
    ...plugin('node_modules/eslint-plugin-cjs', 'one', { before: loud('cjs') }),
    ...plugin('node_modules/eslint-plugin-esm', 'two', { esm: true, before: loud('esm') }),
    ...plugin('node_modules/eslint-plugin-waits', 'three', {
      esm: true,
      before: 'const ready = await Promise.resolve()',
    }),
    'a.js': 'one',
    'a.mjs': 'one; two; three',
    'a.odd': '',
  })
  expect(await configurator(dir, ['eslint', '--cache', 'a.js'])).toEqual({
    code: 0,
    stdout: '',
    stderr: '',
  })
  const all = await configurator(dir, ['eslint', '--format=json', '.'])
  expect(all.stderr.trim().split('\n').sort()).toEqual([
    'loaded cjs',
    'loaded esm',
    'loaded parser',
  ])
  expect(rulesByFile(dir, all)).toEqual({
    'a.js': [],
    'a.mjs': ['cjs/ban', 'esm/ban', 'waits/ban'],
    'a.odd': ['Parsing error: odd'],
  })
})

test("the project's copy of a plugin wins, but a stray hoisted copy does not", async () => {
  const shared = {
    ...preset('p', { '.eslintrc': { plugins: { x: 'inner-plugin' }, rules: { 'x/ban': 2 } } }),
    ...plugin('node_modules/p/node_modules/inner-plugin', 'presets'),
    ...plugin('node_modules/eslint-plugin-x', 'projects'),
  }
  const code = 'presets; projects; projects'
  const dir = tree({
    ...shared,
    ...under('declared', {
      'package.json': {
        configurator: 'p',
        devDependencies: { 'eslint-plugin-x': '1' },
        eslintConfig: { plugins: ['x'] },
      },
      'a.js': code,
    }),
    ...under('stray', { ...field, '.eslintrc': { plugins: ['x'] }, 'a.js': code }),
    ...under('flat', {
      ...field,
      'eslint.config.cjs': `module.exports = [{ ignores: ['*.cjs'] }, { plugins: { x: { rules: { ban: ${banRule('projects')} } } } }]`,
      'a.js': code,
    }),
  })
  expect(await lint(dir)).toEqual({
    'declared/a.js': ['x/ban', 'x/ban'],
    'flat/a.js': ['x/ban', 'x/ban'],
    'stray/a.js': ['x/ban'],
  })
  expect(await lint(dir, ['--plugin', 'x', 'stray/a.js'])).toEqual({
    'stray/a.js': ['x/ban', 'x/ban'],
  })
})

const typescript = (dir, version) =>
  under(`${dir}node_modules/typescript`, {
    'package.json': { name: 'typescript', version },
    'index.js': `exports.version = '${version}'`,
  })

test("a hoisted helper of a preset's plugin gets the preset's TypeScript, not the project's 7", async () => {
  const dir = tree({
    ...field,
    ...preset('p', { '.eslintrc': { plugins: ['x'], rules: { 'x/ban': 2 } } }),
    ...plugin('node_modules/p/node_modules/eslint-plugin-x', 'bad', {
      before: 'process.stderr.write(require("helper"))',
    }),
    'node_modules/helper/index.js': 'module.exports = require("typescript").version',
    ...typescript('', '7.0.0'),
    ...typescript('node_modules/p/', '6.0.0'),
    'a.js': '',
  })
  expect((await configurator(dir, ['eslint', 'a.js'])).stderr).toBe('6.0.0')
})

test("a preset's own parser gets the TypeScript of its plugin, where npm has hoisted that", async () => {
  const say = 'process.stderr.write(require("typescript").version + " ")'
  const dir = tree({
    ...field,
    ...preset(
      'p',
      {
        '.eslintrc': { parser: './parser.cjs', plugins: ['x'], rules: { 'x/ban': 2 } },
        'parser.cjs': `exports.parse = () => { ${say}; throw new Error('parsed') }`,
      },
      { dependencies: { typescript: '6', 'eslint-plugin-x': '1' } },
    ),
    ...plugin('node_modules/eslint-plugin-x', 'bad', { before: say }),
    'node_modules/eslint-plugin-x/package.json': {
      name: 'eslint-plugin-x',
      peerDependencies: { typescript: '*' },
    },
    ...typescript('', '5.9.0'),
    ...typescript('node_modules/p/', '6.0.0'),
    'a.js': '',
  })
  expect((await configurator(dir, ['eslint', 'a.js'])).stderr).toBe('5.9.0 5.9.0 ')
})

test('a plugin that throws as it loads is named, without a stack trace', async () => {
  const dir = tree({
    ...field,
    ...preset('p', { '.eslintrc': { plugins: ['x'], rules: { 'x/ban': 2 } } }),
    ...plugin('node_modules/eslint-plugin-x', 'bad', { before: 'throw new Error("boom")' }),
    'a.js': '',
  })
  const { code, stderr } = await configurator(dir, ['eslint', 'a.js'])
  expect(stderr).toMatch(
    /eslint-plugin-x.index\.js: This module failed to load, in eslint-plugin-x 1\.0\.0: boom \[MODULE_FAILED]/,
  )
  expect(stderr).not.toMatch(/^\s+at /m)
  expect(code).toBe(2)
})

test('a module that settings name resolves from the preset, for a plugin that asks from the file', async () => {
  const dir = tree({
    ...preset(
      'p',
      {
        'eslint.config.cjs': `const create = (context) => ({ Program(node) {
            const [name] = Object.keys(context.settings['x/resolver'])
            context.report({ node, message: require('module').createRequire(context.filename)('x-resolver-' + name) })
          } })
          module.exports = { plugins: { x: { rules: { load: { create } } } }, rules: { 'x/load': 2 }, settings: { 'x/resolver': { deep: {} } } }`,
      },
      { dependencies: { 'x-resolver-deep': '1' } },
    ),
    'node_modules/p/node_modules/x-resolver-deep/package.json': { name: 'x-resolver-deep' },
    'node_modules/p/node_modules/x-resolver-deep/index.js': "module.exports = 'found'",
    'package.json': { configurator: 'p' },
    'a.js': '',
  })
  expect(await lint(dir)).toEqual({ 'a.js': ['x/load'] })
})

test("a config that looks for a module from the project finds the preset's", async () => {
  const dir = tree({
    ...preset(
      'p',
      {
        'eslint.config.cjs': `module.exports = require('module').createRequire(process.cwd() + '/a.js')('deep')`,
      },
      { dependencies: { deep: '1' } },
    ),
    'node_modules/p/node_modules/deep/package.json': { name: 'deep' },
    'node_modules/p/node_modules/deep/index.js': "module.exports = { rules: { 'no-var': 2 } }",
    'package.json': { configurator: 'p' },
    'a.js': 'var a',
  })
  expect(await lint(dir)).toEqual({ 'a.js': ['no-var'] })
})
