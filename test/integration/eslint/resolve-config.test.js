import { join } from 'node:path'
import { expect, test } from 'vitest'
import { lint, rulesByFile } from '../../support/eslint.js'
import { configurator, stockEslint } from '../../support/run.js'
import { installed, preset, tree, under } from '../../support/tree.js'

const code = 'debugger; void 0; eval("")'
const presets = {
  ...preset('debug', { '.eslintrc': { rules: { 'no-debugger': 2 } } }),
  ...preset('void', { '.eslintrc': { rules: { 'no-void': 2 } } }),
}

test('layers merge setting by setting, to what the same config written by hand gives', async () => {
  const ours = tree({
    'package.json': { configurator: ['a', 'b'] },
    ...preset('a', {
      '.eslintrc': {
        rules: { eqeqeq: [2, 'smart'], curly: 2, 'no-var': 2 },
        settings: { s: { a: 1 } },
      },
    }),
    ...preset('b', {
      'eslint.config.mjs': 'export default [{ files: ["src/**"], rules: { curly: [1, "multi"] } }]',
    }),
    '.eslintrc': {
      root: true,
      rules: { eqeqeq: 1 },
      globals: { g: 'readonly' },
      settings: { s: { b: 2 } },
      noInlineConfig: true,
    },
  })
  const byHand = tree({
    'eslint.config.mjs': `export default [{
      rules: { eqeqeq: [1, 'smart'], curly: [1, 'multi'], 'no-var': 2 }, settings: { s: { a: 1, b: 2 } },
      languageOptions: { globals: { g: 'readonly' } }, linterOptions: { noInlineConfig: true } }]`,
  })
  const args = ['--rule', 'no-var: 0', '--print-config', 'src/a.js']
  const [actual, expected] = await Promise.all([
    configurator(ours, ['eslint', ...args]),
    stockEslint(byHand, args),
  ])
  expect(JSON.parse(actual.stdout)).toEqual(JSON.parse(expected.stdout))
})

test('one run from the root of a monorepo gives each file its own preset', async () => {
  const dir = tree({
    ...presets,
    'package.json': { configurator: 'debug' },
    '.eslintrc': { rules: { 'no-eval': 2 } },
    'a.js': code,
    ...under('inherits', { 'package.json': {}, 'a.js': code }),
    ...under('own', { 'package.json': { configurator: 'void' }, 'a.js': code }),
    ...under('off', { 'package.json': { configurator: false }, 'a.js': code }),
    ...under('rooted', { '.eslintrc': { root: true }, 'a.js': code }),
  })
  const expected = {
    'a.js': ['no-debugger', 'no-eval'],
    'inherits/a.js': ['no-debugger', 'no-eval'],
    'own/a.js': ['no-void'],
    'rooted/a.js': ['no-debugger'],
  }
  expect(await lint(dir)).toEqual(expected)
  expect(await lint(dir, ['--concurrency', '2', '.'])).toEqual(expected)
  expect(await lint(join(dir, 'own'), ['../a.js'])).toEqual({ '../a.js': expected['a.js'] })
})

test("the project's flat config goes on top and hides its eslintrc; one outside the project does not count", async () => {
  const dir = tree({
    ...presets,
    'package.json': { configurator: 'debug' },
    'eslint.config.ts':
      'const level: number = 2; export default [{ files: ["**/a.js"], rules: { "no-eval": level } }]',
    'node_modules/jiti': installed('jiti', 'packages/eslint'),
    '.eslintrc': { rules: { 'no-void': 2 } },
    'a.js': code,
    ...under('own', { 'package.json': { configurator: 'void' }, 'a.js': code }),
    ...under('off', { 'package.json': { configurator: false }, 'a.js': code }),
  })
  expect(await lint(dir)).toEqual({
    'a.js': ['no-debugger', 'no-eval'],
    'off/a.js': ['no-eval'],
    'own/a.js': ['no-void'],
  })
})

test("the ignores of every layer, and git's, are relative to the project", async () => {
  const names = [
    'a.js',
    'build/a.js',
    'build/kept.js',
    'out/a.js',
    'dist/a.js',
    'src/gen/a.js',
    'src/a.js',
    'mine.js',
  ]
  const dir = tree({
    'package.json': { configurator: 'p' },
    ...preset('p', {
      'eslint.config.mjs': 'export default [{ ignores: ["out/"] }]',
      '.eslintignore': '# output\r\nbuild/*\r\n',
    }),
    '.eslintignore': '!build/kept.js\nmine.js\n!dist/',
    '.gitignore': 'dist/',
    'src/.gitignore': '/gen',
    ...Object.fromEntries(names.map((name) => [name, ''])),
  })
  const result = await configurator(dir, ['eslint', '--format=json', '.'])
  expect(Object.keys(rulesByFile(dir, result))).toEqual(['a.js', 'build/kept.js', 'src/a.js'])
  expect(result.stderr).toBe('')
  expect(await lint(dir, ['dist/a.js'])).toEqual({
    'dist/a.js': [expect.stringContaining('File ignored')],
  })
  expect(await lint(dir, ['--no-ignore', 'dist/a.js'])).toEqual({ 'dist/a.js': [] })
})

test.each([
  ['no config', {}],
  ['a flat config', { 'eslint.config.mjs': 'export default [{ rules: { "no-void": 2 } }]' }],
])('with no field and %s, it is stock ESLint', async (_, entries) => {
  const dir = tree({
    'package.json': {},
    '.eslintrc': { rules: { 'no-eval': 2 } },
    '.gitignore': 'a.js',
    'a.js': code,
    ...entries,
  })
  const [actual, expected] = await Promise.all([
    configurator(dir, ['eslint', '.']),
    stockEslint(dir, ['.']),
  ])
  expect(actual).toEqual(expected)
  expect(actual.code).not.toBe(0)
})

test('a TypeScript config imports from CommonJS as it does in stock ESLint', async () => {
  const dir = tree({
    'package.json': { configurator: {} },
    'node_modules/jiti': installed('jiti', 'packages/eslint'),
    'node_modules/globals': installed('globals', 'packages/eslint'),
    'eslint.config.ts': `import { browser } from 'globals'
      export default [{ languageOptions: { globals: browser }, rules: { 'no-undef': 2 } }]`,
    'a.js': 'window(missing)',
  })
  expect(await lint(dir)).toEqual({ 'a.js': ['no-undef'] })
})
