import { join } from 'node:path'
import { expect, test } from 'vitest'
import { explainFile, Resolver } from '@configurator/core'
import { jsonOf, outputOf } from '../../support/explain.js'
import { configurator } from '../../support/run.js'
import { installed, preset, tree } from '../../support/tree.js'
import { withKeys } from '../../../packages/cli/src/explain/filters.ts'

const entries = {
  'package.json': { configurator: 'top', devDependencies: { prettier: '*' } },
  'node_modules/prettier': installed('prettier', 'packages/prettier'),
  ...preset('base', {
    '.eslintrc': { env: { es6: true }, rules: { eqeqeq: [1, 'smart'], 'no-var': 1 } },
    '.prettierrc': { semi: false },
  }),
  ...preset('top', { 'preset.json': { extends: ['base'] }, '.eslintignore': 'dist/\n' }),
  '.eslintrc': { rules: { eqeqeq: 2 } },
  '.eslintignore': 'out/\n',
  'packages/a/package.json': {},
}

const steady = (text) =>
  text.replace(/(ESLint|Prettier|Flow) [\d.]+/g, '$1 N').replace(/\d+ globals +/, 'N globals ')

test('the JSON names the manifest, the chain of presets, and each tool with its origin', async () => {
  const dir = tree(entries)
  const json = await jsonOf(join(dir, 'packages/a'), ['explain', 'new.js', '--json'])
  const presets = ['base', 'top'].map((name) => ({
    name,
    version: '1.0.0',
    dir: join(dir, 'node_modules', name, 'config'),
  }))
  expect(json).toMatchObject({
    file: join(dir, 'packages/a/new.js'),
    manifest: join(dir, 'package.json'),
    tools: {
      eslint: { version: expect.stringMatching(/^10\./), origin: 'adapter', presets },
      prettier: {
        version: expect.stringMatching(/^3\./),
        origin: 'project',
        settings: [{ key: 'semi', value: false, source: join(presets[0].dir, '.prettierrc') }],
      },
      flow: { presets, settings: [] },
    },
  })
})

test('the report goes layer by layer, and says what was overridden', async () => {
  expect(steady(await outputOf(tree(entries), ['explain', 'a.js']))).toBe(
    `a.js is governed by package.json

ESLint N (configurator's) with base 1.0.0 < top 1.0.0
  base/config/.eslintrc
    rules.no-var  warn
    ecmaVersion   2015
    N globals (\`--key globals\` lists them)
  .eslintrc
    rules.eqeqeq  error "smart"  (over warn "smart" in base/config/.eslintrc)

Prettier N (the project's) with base 1.0.0 < top 1.0.0
  base/config/.prettierrc
    semi  false

Flow N (configurator's) with base 1.0.0 < top 1.0.0
  not checked: nothing configures it
`,
  )
})

test('an ignored file, a default and a missing field are each said in words', async () => {
  const dir = tree({ ...entries, 'off/package.json': { configurator: false } })
  expect(await outputOf(dir, ['explain', 'dist/a.js', '--tool', 'ESLint'])).toContain(
    'ignored by dist/ in top/config/.eslintignore',
  )
  expect(await outputOf(dir, ['explain', 'a.js', '--tool=prettier', '--key=printWidth'])).toContain(
    'by default\n    printWidth  80\n',
  )
  expect(await outputOf(dir, ['explain', 'off/a.js', '--tool=flow'])).toContain('behaves as stock')
})

test.each([
  ['no-undef', ['rules.no-undef']],
  ['rules.no-undef', ['rules.no-undef']],
  ['no-und', ['rules.no-undef', 'rules.no-undef-init']],
  ['no-undef*', ['rules.no-undef', 'rules.no-undef-init']],
  ['*key', ['rules.react/jsx-key']],
  ['react', ['rules.react/jsx-key', 'settings.react.version']],
  ['settings', ['settings.react.version']],
  ['(', []],
])('--key %s', (pattern, expected) => {
  const keys = [
    'rules.no-undef',
    'rules.no-undef-init',
    'rules.react/jsx-key',
    'settings.react.version',
  ]
  const { tools } = withKeys({ tools: { t: { settings: keys.map((key) => ({ key })) } } }, pattern)
  expect(tools.t.settings.map(({ key }) => key)).toEqual(expected)
})

test.each([
  [[], 'ARGUMENTS_INVALID'],
  [['packages'], 'is a directory'],
  [['a.js', '--tool=tslint'], 'one of eslint, prettier, flow'],
  [['broken/a.js'], 'PRESET_NOT_INSTALLED'],
])('explain %j is refused', async (args, message) => {
  const dir = tree({ ...entries, 'broken/package.json': { configurator: 'absent' } })
  const result = await configurator(dir, ['explain', ...args])
  expect(result).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) })
})

test('an adapter that cannot explain itself is left out', async () => {
  const file = join(tree({}), 'a.js')
  expect(await explainFile(new Resolver(), [{ tool: 'other' }], file)).toEqual({
    file,
    manifest: null,
    tools: {},
  })
})
