import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ejectsToTheSame } from '../../support/eject.js'
import { banRule, lint, rulesByFile } from '../../support/eslint.js'
import { configurator, stockEslint } from '../../support/run.js'
import { installed, tree, under, write } from '../../support/tree.js'

const pkg = (code, manifest = {}) =>
  under('node_modules/house', {
    'package.json': {
      name: 'house',
      version: '1.0.0',
      type: 'module',
      main: 'index.js',
      peerDependencies: { eslint: '^10' },
      ...manifest,
    },
    'index.js': code,
  })
const project = (configurator, code, more) =>
  tree({
    ...pkg(code),
    'package.json': { configurator, devDependencies: { house: '^1.0.0' } },
    'a.js': 'var a = bad == 1; debugger\n',
    ...more,
  })
const on = (rule) => `{ name: '${rule}', rules: { '${rule}': 2 } }`

test.each([
  [
    'a function',
    'house',
    `export default async (...all) => all.length ? [] : [${on('no-var')}]`,
    '...await all.default()',
  ],
  [
    'configs',
    'house',
    `export default { rules: {}, configs: { all: ${on('eqeqeq')}, recommended: ${on('no-var')} } }`,
    'all.default.configs.recommended',
  ],
  [
    'both formats',
    'house#x',
    `export const configs = { x: { extends: 'nowhere' }, 'flat/x': [${on('eqeqeq')}] }`,
    "...all.configs['flat/x']",
  ],
  [
    'two names',
    ['house#a', 'house#b'],
    `export const configs = { a: ${on('eqeqeq')}, b: () => [${on('no-var')}] }`,
    'all.configs.a, ...all.configs.b()',
  ],
  [
    'one named export',
    'house',
    `export const houseConfig = [${on('no-debugger')}]`,
    '...all.houseConfig',
  ],
  [
    'plugins apart',
    'house#base.all',
    `export const configs = { base: { all: [${on('x/ban')}] } }
     export const plugins = { x: { name: 'x', plugins: { x: { rules: { ban: ${banRule('bad')} } } } } }`,
    'all.plugins.x, ...all.configs.base.all',
  ],
])(
  'a package with %s gives what its own set-up gives, and ejects',
  async (_, field, code, byHand) => {
    const stock = project(undefined, code, {
      'eslint.config.mjs': `import * as all from 'house'\nexport default [${byHand}]`,
    })
    const expected = rulesByFile(stock, await stockEslint(stock, ['--format=json', 'a.js']))
    const { rules } = await ejectsToTheSame(project(field, code), ['a.js'], () => {})
    expect(rules).toEqual(expected['a.js'].sort())
    expect(rules).not.toEqual([])
  },
)

test('a layer between two configs of one package keeps its place on ejecting', async () => {
  const code = `export const configs = { a: [${on('eqeqeq')}, ${on('no-var')}], b: ${on('no-debugger')} }`
  const dir = project(['house#a', './between', 'house#b'], code, {
    'between/config/.eslintrc': { rules: { 'no-var': 0, 'no-debugger': 0 } },
  })
  const { rules } = await ejectsToTheSame(dir, ['a.js'], () => {})
  expect(rules).toEqual(['eqeqeq', 'no-debugger'])
})

test.each([
  ['house', `export const configs = { a: ${on('eqeqeq')}, b: [] }`, 'It has: a, b.'],
  [
    'house#type-checked',
    `export const configs = { a: [], typeChecked: [] }`,
    '"house#typeChecked"',
  ],
  ['house', 'export default ({ root }) => []', "import shared from 'house'"],
  ['house', 'export default class Linter {}', 'nor a shareable config for ESLint'],
])('%s, which is `%s`, is refused with a way out', async (field, code, advice) => {
  const { code: status, stderr } = await configurator(project(field, code), ['check'])
  expect(status).toBe(2)
  expect(stderr).toContain(advice)
})

test('a config with no files lints the kinds of file that its parser is made for', async () => {
  const code = `import parser from '@typescript-eslint/parser'
    export default { languageOptions: { parser, parserOptions: { ecmaFeatures: { jsx: true } } }, rules: { 'no-var': 2 } }`
  const dir = project('house', code, {
    'node_modules/@typescript-eslint/parser': installed('@typescript-eslint/parser'),
    'b.ts': 'var b: number',
    'c.jsx': 'var c = <p />',
  })
  expect(await lint(dir)).toEqual({ 'a.js': ['no-var'], 'b.ts': ['no-var'], 'c.jsx': ['no-var'] })
})

test('a config and its rules take the project for the working directory, from anywhere', async () => {
  const code = `import { basename } from 'node:path'
    export default () => {
      const atLoad = process.cwd()
      const create = (context) => ({ Program: (node) => context.report({ node, message: atLoad + '|' + process.cwd() }) })
      return { plugins: { x: { rules: { cwd: { create } } } }, rules: { 'x/cwd': 2 } }
    }`
  const dir = write(project('house', code), { 'src/b.js': '' })
  const { stdout } = await configurator(join(dir, 'src'), ['check', '--format=json'])
  expect(JSON.parse(stdout).findings.map(({ message }) => message)).toEqual([`${dir}|${dir}`])
})
