import { join } from 'node:path'
import { expect, test } from 'vitest'
import { lint, rulesByFile } from '../../support/eslint.js'
import { configurator, run } from '../../support/run.js'
import { link, preset, read, repo, tree, under } from '../../support/tree.js'

const ESLINT_8 = join(repo, 'packages/eslint/node_modules/eslint-8/bin/eslint.js')

const pkg = (name, eslint, index, more = {}) =>
  under(`node_modules/${name}`, {
    'package.json': { name, version: '1.0.0', peerDependencies: { eslint } },
    'index.js': `module.exports = ${typeof index === 'string' ? index : JSON.stringify(index)}`,
    ...more,
  })

const OLD_RULE = `(context) => ({ Identifier(node) {
  if (context.getSource(node) === context.options[0] && context.getScope() && context.getFilename())
    context.report({ node, message: 'no' }) } })`

test('an old config and the eslintrc on top of it find what they find on ESLint 8', async () => {
  const dir = tree({
    ...pkg('eslint-plugin-old', '>=3', `{ rules: { ban: ${OLD_RULE} } }`),
    ...pkg('eslint-config-old', '^7.32.0 || ^8.2.0', {
      extends: 'eslint:recommended',
      plugins: ['old'],
      env: { es2022: true },
      rules: { 'old/ban': [2, 'bad'], 'no-implicit-coercion': 2, 'no-useless-computed-key': 2 },
    }),
    'package.json': { configurator: {} },
    '.eslintrc': { root: true, extends: 'old', rules: { 'no-unused-vars': [1, { args: 'none' }] } },
    'rule.js': 'const bad = 1; bad();',
    'env.js': '/* eslint-env mocha, node: false -- browser */ it(process, window)',
    'caught.js': 'try { isNaN() } catch (error) { isNaN() }',
    'loop.js': 'while (true) isNaN()',
    'inner.js': '"use strict"; if (isNaN) { function f() {} f() }',
    'key.js': 'isNaN(class { ["a"]() {} }, -(-isNaN), !!isNaN)',
    'shadow.js': 'isNaN((globalThis) => globalThis)',
    'recommended.js': 'isNaN([] === 1);;',
    'directive.js': '// eslint-disable-next-line no-undef\nisNaN()',
  })
  const expected = await run(process.execPath, [ESLINT_8, '--format=json', '.'], { cwd: dir })
  expect(await lint(dir)).toEqual(rulesByFile(dir, expected))
  expect(Object.values(rulesByFile(dir, expected)).flat()).toHaveLength(8)
})

test('a removed core rule is left out with a warning, and fixes still apply', async () => {
  const dir = tree({
    ...pkg('eslint-config-old', '>=5.16.0', { rules: { 'valid-jsdoc': 2, semi: 2 } }),
    'package.json': { configurator: 'eslint-config-old' },
    'a.js': 'isNaN()\n',
  })
  const { code, stderr } = await configurator(dir, ['check', '--fix'])
  expect([code, read(dir, 'a.js')]).toEqual([0, 'isNaN();\n'])
  expect(stderr).toContain('rules that ESLint no longer has: valid-jsdoc.')
})

test('a flat config for ESLint 9 runs with its plugin', async () => {
  const config = `[{ files: ['src/*.js'], rules: { 'x/ban': [2, 'bad'] },
    plugins: { x: { rules: { ban: { create: ${OLD_RULE} } } } } }]`
  const dir = tree({
    ...pkg('flat-style', '^9.0.0', config),
    'package.json': { configurator: { eslint: 'flat-style' } },
    'a.js': 'bad',
    'src/a.js': 'bad',
  })
  expect(await lint(dir)).toEqual({ 'a.js': [], 'src/a.js': ['x/ban'] })
})

test("an old plugin gets the project's spare TypeScript in place of 7, or says what to install", async () => {
  const typescript = (name, version) =>
    under(`node_modules/${name}`, {
      'package.json': { name: 'typescript', version },
      'index.js': `exports.version = '${version}'`,
    })
  const rule = `{ create: (context) => ({ Program(node) { context.report({ node, message: version }) } }) }`
  const entries = (devDependencies) => ({
    ...pkg(
      'eslint-plugin-ts',
      '^8',
      `(({ version }) => ({ rules: { v: ${rule} } }))(require('typescript'))`,
    ),
    ...typescript('typescript', '7.0.0'),
    ...typescript('typescript-5', '5.9.0'),
    'package.json': { configurator: {}, devDependencies: { typescript: '7', ...devDependencies } },
    '.eslintrc': { plugins: ['ts'], rules: { 'ts/v': 2 } },
    'a.js': '',
  })
  const spare = await configurator(tree(entries({ 'typescript-5': 'npm:typescript@5' })), ['check'])
  expect(spare.stdout).toContain('5.9.0')
  const none = await configurator(tree(entries({})), ['check'])
  expect(none.code).toBe(2)
  expect(none.stderr).toContain('typescript-5@npm:typescript@5')
})

test('the shipped presets never load the compatibility code, and an old config does', async () => {
  const names = ['react', 'standard', 'typescript']
  const hooks = `import { appendFileSync, readFileSync } from 'node:fs'
    export function load(url, context, next) {
      if (url.includes('/eslint/dist/') && readFileSync(new URL(url), 'utf8').includes('// src/compat/'))
        appendFileSync('.loaded', 'x')
      return next(url, context)
    }`
  const dir = tree({
    '.hooks.mjs': hooks,
    '.watch.mjs': `import { register } from 'node:module'\nregister('./.hooks.mjs', import.meta.url)`,
    '.loaded': '',
    ...pkg('eslint-config-old', '^8', { rules: { 'no-undef': 2 } }),
    'old/package.json': { configurator: 'eslint-config-old' },
    'old/a.js': 'missing()',
    ...Object.assign(
      {},
      ...names.map((name) => ({
        [`node_modules/${name}`]: link(join(repo, 'presets', name)),
        [`${name}/package.json`]: { configurator: name },
        [`${name}/a.js`]: 'missing()',
      })),
    ),
  })
  const options = { env: { NODE_OPTIONS: '--import ./.watch.mjs' } }
  expect(Object.values(await lint(dir, names, options))).toEqual(names.map(() => ['no-undef']))
  expect(read(dir, '.loaded')).toBe('')
  expect(await lint(dir, ['old'], options)).toEqual({ 'old/a.js': ['no-undef'] })
  expect(read(dir, '.loaded')).not.toBe('')
})

test('a processor that is named after a suffix applies to such files, as on ESLint 8', async () => {
  const processor = `{ preprocess: (text) => [text.replace(/<.*?>/g, '')], postprocess: ([all]) => all }`
  const dir = tree({
    ...pkg('eslint-plugin-page', '^8', `{ processors: { '.page': ${processor} } }`),
    'package.json': { configurator: {}, devDependencies: { eslint: '^8' } },
    'node_modules/eslint': link(join(ESLINT_8, '../..')),
    '.eslintrc': {
      plugins: ['page'],
      rules: { 'no-undef': 2 },
      overrides: [{ files: '*.leaf', processor: 'page/.page' }],
    },
    'a.page': '<script>missing()</script>',
    'b.leaf': '<script>missing()</script>',
  })
  const expected = await run(
    process.execPath,
    [ESLINT_8, '--format=json', '--ext=.page,.leaf', '.'],
    { cwd: dir },
  )
  expect(await lint(dir)).toEqual(rulesByFile(dir, expected))
  expect(Object.values(rulesByFile(dir, expected)).flat()).toEqual(['no-undef', 'no-undef'])
})

test('a parser that names no ESLint is taken to be old', async () => {
  const from = JSON.stringify(ESLINT_8)
  const dir = tree({
    ...pkg(
      'old-parser',
      undefined,
      `{ parseForESLint(text, options) {
        const load = require('node:module').createRequire(require('node:fs').realpathSync(${from}))
        const ast = load('espree').parse(text, { ...options, ecmaVersion: 2022 })
        return { ast, scopeManager: load('eslint-scope').analyze(ast) } } }`,
    ),
    'package.json': { configurator: {} },
    '.eslintrc': { parser: 'old-parser', rules: { 'no-undef': 2 } },
    'a.js': 'isNaN(missing)',
  })
  expect(await lint(dir)).toEqual({ 'a.js': ['no-undef'] })
})

test.each([
  ['a preset', 'node_modules/p/config/eslint.config.mjs'],
  ['the project', 'eslint.config.mjs'],
])('an old plugin that a current shared config brings to %s is repaired', async (_, file) => {
  const dir = tree({
    ...pkg(
      'eslint-plugin-old',
      '^9',
      `{ rules: { ban: { meta: { schema: false }, create: ${OLD_RULE} } } }`,
    ),
    ...pkg(
      'shared',
      '^10',
      `{ plugins: { old: require('eslint-plugin-old') }, rules: { 'old/ban': [2, 'bad'] } }`,
      {
        'package.json': {
          name: 'shared',
          dependencies: { 'eslint-plugin-old': '1' },
          peerDependencies: { eslint: '^10' },
        },
      },
    ),
    ...preset('p', { '.prettierrc': {} }),
    [file]: "import shared from 'shared'\nexport default [shared]\n",
    'package.json': { configurator: 'p' },
    'a.js': 'bad()',
  })
  expect(await lint(dir, ['a.js'])).toEqual({ 'a.js': ['old/ban'] })
})
