import { join } from 'node:path'
import { expect, test } from 'vitest'
import { adapter } from '@configurator/eslint'
import { plugin } from '../../support/eslint.js'
import { explainWith, ignoredIn, jsonOf, trace } from '../../support/explain.js'
import { project } from '../../support/presets.js'
import { stockEslint } from '../../support/run.js'
import { installed, preset, tree, under } from '../../support/tree.js'

const explain = (dir, name) => explainWith(adapter, dir, name)
const P = 'node_modules/p/config/.eslintrc'
const pointer = (value) => ({
  'node_modules/@configurator/eslint': installed('@configurator/eslint'),
  'eslint.config.mjs': `import { configure } from '@configurator/eslint'\nexport default ${value}\n`,
})

const leaves = (key, value) =>
  value?.constructor === Object && Object.keys(value).length > 0
    ? Object.entries(value).flatMap(([name, inner]) => leaves(`${key}.${name}`, inner))
    : [[key, value]]

/** Every value that ESLint prints is explained, and nothing else is. */
function expectSame({ settings, defaults }, printed) {
  const { rules, plugins, languageOptions, linterOptions, settings: shared, processor } = printed
  const expected = [
    ...Object.entries(rules ?? {}).map(([id, value]) => [`rules.${id}`, value]),
    ...plugins.slice(1).map((id) => leaves(`plugins.${id.split(':')[0]}`, id.split(':')[1])[0]),
    ...Object.entries({ ...languageOptions, linterOptions, settings: shared, processor })
      .filter(([, value]) => value !== undefined && JSON.stringify(value) !== '{}')
      .flatMap(([key, value]) => leaves(key, value)),
  ]
  const explained = Object.fromEntries(settings.map(({ key, value }) => [key, value]))
  expect({ ...defaults, ...explained }).toEqual(Object.fromEntries(expected))
}

const printConfig = (dir, name) => jsonOf(dir, ['eslint', '--print-config', name])
const stockConfig = async (dir, name) =>
  JSON.parse((await stockEslint(dir, ['--print-config', name])).stdout)

const layered = {
  'package.json': { configurator: 'p' },
  ...preset('p', {
    '.eslintrc': {
      extends: 'shared',
      plugins: ['x'],
      env: { es2020: true },
      globals: { A: 'readonly' },
      settings: { deep: { a: 1, b: 1 } },
      rules: { eqeqeq: ['warn', 'smart'], 'no-var': 'error', 'x/ban': 1 },
      overrides: [{ files: '*.test.*', excludedFiles: 'old/**', rules: { 'no-var': 'off' } }],
      ignorePatterns: ['*.gen.js', '!keep.gen.js'],
    },
    '.eslintignore': '/dist\n',
  }),
  ...plugin('node_modules/eslint-plugin-x', 'bad'),
  ...under('node_modules/eslint-config-shared', {
    'package.json': { name: 'eslint-config-shared' },
    'index.js': "module.exports = { rules: { eqeqeq: [2, 'always'], 'no-eval': 2 } }",
  }),
  '.eslintrc.json': {
    globals: { A: 'writable' },
    settings: { deep: { b: 2 } },
    rules: { eqeqeq: 2 },
  },
}

test('eslintrc layers are traced through extends, and a bare level keeps the options', async () => {
  const dir = tree(layered)
  const eslint = await explain(dir, 'src/absent.js')
  expectSame(eslint, await printConfig(dir, 'src/absent.js'))
  expect(trace(dir, eslint, 'rules.eqeqeq')).toEqual([
    [[2, 'smart'], '.eslintrc.json'],
    [[1, 'smart'], P],
    [[2, 'always'], 'node_modules/eslint-config-shared/index.js'],
  ])
  expect(eslint.settings.find(({ key }) => key === 'rules.eqeqeq').optionsFrom).toBe(join(dir, P))
  expect(trace(dir, eslint, 'globals.A')).toEqual([
    ['writable', '.eslintrc.json'],
    ['readonly', P],
  ])
  expect(trace(dir, eslint, 'settings.deep.a')).toEqual([[1, P]])
  expect(trace(dir, eslint, 'ecmaVersion')).toEqual([[2020, P]])
})

test('an override counts only for the files that it matches', async () => {
  const dir = tree({ ...layered, 'sub/.eslintrc': { rules: { 'no-var': 1 } } })
  const levels = async (name) =>
    trace(dir, await explain(dir, name), 'rules.no-var').map(([[level]]) => level)
  expect(await levels('a.test.js')).toEqual([0, 2])
  expect(await levels('old/a.test.js')).toEqual([2])
  expect(await levels('sub/a.test.js')).toEqual([1, 0, 2])
  expectSame(await explain(dir, 'sub/a.test.js'), await printConfig(dir, 'sub/a.test.js'))
})

test('flat configs are traced, with their processors and values that JSON cannot hold', async () => {
  const dir = tree({
    'package.json': { configurator: 'p' },
    ...preset('p', {
      'eslint.config.mjs': `export default [
        { plugins: { md: { meta: { name: 'md' }, processors: { all: { preprocess: () => [], postprocess: () => [] } } } } },
        { files: ['**/*.md'], processor: 'md/all', rules: { 'no-var': 1 } }]`,
    }),
    'eslint.config.mjs': `const loop = { test: /a/ }; loop.self = loop
      export default [{ files: ['docs/**'], rules: { 'no-var': 2 } }, { files: ['odd.js'], settings: { loop } }]`,
  })
  const eslint = await explain(dir, 'docs/a.md')
  expectSame(eslint, await printConfig(dir, 'docs/a.md'))
  expect(trace(dir, eslint, 'rules.no-var')).toEqual([
    [[2], 'eslint.config.mjs'],
    [[1], 'node_modules/p/config/eslint.config.mjs'],
  ])
  const odd = await explain(dir, 'odd.js')
  expect(trace(dir, odd, 'settings.loop.test')).toEqual([['/a/', 'eslint.config.mjs']])
})

test.each([
  "configure(import.meta, { rules: { 'no-var': 1 } })",
  "[...(await configure(import.meta)), { rules: { 'no-var': 1 } }]",
])('a pointer that exports %s is explained as stock ESLint reads it', async (value) => {
  const dir = tree({ ...layered, ...pointer(value) })
  const eslint = (await jsonOf(dir, ['explain', 'a.js', '--json', '--tool=eslint'])).tools.eslint
  expectSame(eslint, await stockConfig(dir, 'a.js'))
  expect(trace(dir, eslint, 'rules.no-var')).toEqual([
    [[1], 'eslint.config.mjs'],
    [[2], P],
  ])
})

test('with no field, the flat config is explained as stock ESLint reads it', async () => {
  const dir = tree({
    'eslint.config.mjs': "export default [{ rules: { curly: 1 } }, { ignores: ['out/'] }]",
  })
  const eslint = await explain(dir, 'a.cjs')
  expectSame(eslint, await stockConfig(dir, 'a.cjs'))
  expect(trace(dir, eslint, 'rules.curly')).toEqual([[[1, 'all'], 'eslint.config.mjs']])
  expect(ignoredIn(dir, await explain(dir, 'out/a.js'))).toEqual(['out/', 'eslint.config.mjs'])
})

test('an ignored file is given the pattern as it was written, and its file', async () => {
  const dir = tree({ ...layered, '.eslintignore': 'vendor/\n', 'src/.gitignore': 'tmp/\n' })
  const ignored = async (name) => ignoredIn(dir, await explain(dir, name))
  expect(await ignored('dist/deep/a.js')).toEqual(['/dist', 'node_modules/p/config/.eslintignore'])
  expect(await ignored('src/a.gen.js')).toEqual(['*.gen.js', P])
  expect(await ignored('src/keep.gen.js')).toBeUndefined()
  expect(await ignored('src/vendor/a.js')).toEqual(['vendor/', '.eslintignore'])
  expect(await ignored('src/tmp/a.js')).toEqual(['tmp/', 'src/.gitignore'])
  expect((await ignored('node_modules/a.js'))[0]).toBe('**/node_modules/')
  expect(await explain(dir, 'a.css')).toMatchObject({ settings: [], skipped: expect.any(String) })
})

test('a rule that ESLint refuses is blamed on the file that set it', async () => {
  const dir = tree({ ...layered, '.eslintrc.json': { rules: { eqeqeq: [2, 'sometimes'] } } })
  await expect(explain(dir, 'a.js')).rejects.toMatchObject({
    code: 'CONFIG_INVALID',
    file: join(dir, '.eslintrc.json'),
  })
})

test.each([
  ['react', 'src/a.test.js'],
  ['typescript', 'src/a.ts'],
])('preset-%s is explained as ESLint prints it for %s', async (name, file) => {
  const dir = project(name, { 'tsconfig.json': {} })
  const [{ tools }, printed] = await Promise.all([
    jsonOf(dir, ['explain', file, '--json', '--tool=eslint']),
    printConfig(dir, file),
  ])
  expectSame(tools.eslint, printed)
})
