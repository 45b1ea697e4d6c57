import { join } from 'node:path'
import { expect, test } from 'vitest'
import { banRule, lint, plugin } from '../../support/eslint.js'
import { configurator } from '../../support/run.js'
import { installed, preset, read, tree, write } from '../../support/tree.js'
import { installSeam } from '../../../packages/eslint/src/seam.ts'

const project = {
  'package.json': { configurator: 'p' },
  ...preset('p', { '.eslintrc': { rules: { 'prefer-const': 2 } } }),
  'a.js': 'let a = 1\n',
}

test('--fix, --stdin and formatters work', async () => {
  const dir = tree({
    ...project,
    'count.cjs': 'module.exports = (results) => results[0].errorCount + " found"',
  })
  const input = 'let b = 2'
  expect(await lint(dir, ['--stdin', '--stdin-filename', 'new/b.js'], { input })).toEqual({
    'new/b.js': ['prefer-const'],
  })
  expect(await configurator(dir, ['eslint', '--stdin', '-f', './count.cjs'], { input })).toEqual({
    code: 1,
    stdout: '1 found\n',
    stderr: '',
  })
  expect((await configurator(dir, ['eslint', '--fix', 'a.js'])).code).toBe(0)
  expect(read(dir, 'a.js')).toBe('const a = 1\n')
})

test('--config and --no-config-lookup turn off the look-up, presets included', async () => {
  const dir = tree({
    ...project,
    'other.mjs': 'export default [{ rules: { "no-unused-vars": 2 } }]',
  })
  expect(await lint(dir, ['-c', 'other.mjs', 'a.js'])).toEqual({ 'a.js': ['no-unused-vars'] })
  expect(await lint(dir, ['--no-config-lookup', 'a.js'])).toEqual({ 'a.js': [] })
})

test('--cache notices a changed plugin that has no meta', async () => {
  const flat = (word) => ({
    'node_modules/flat/config/eslint.config.cjs': `module.exports = { plugins: { y: { rules: { ban: ${banRule(word)} } } }, rules: { 'y/ban': 2 } }`,
  })
  const dir = tree({
    'package.json': { configurator: ['p', 'flat'] },
    ...preset('p', { '.eslintrc': { plugins: ['x'], rules: { 'x/ban': 2 } } }),
    ...preset('flat', {}),
    ...plugin('node_modules/eslint-plugin-x', 'other'),
    ...flat('other'),
    'a.js': 'bad',
  })
  expect(await lint(dir, ['--cache'])).toEqual({ 'a.js': [] })
  write(dir, plugin('node_modules/eslint-plugin-x', 'bad'))
  expect(await lint(dir, ['--cache'])).toEqual({ 'a.js': ['x/ban'] })
  write(dir, flat('bad'))
  expect(await lint(dir, ['--cache'])).toEqual({ 'a.js': ['x/ban', 'y/ban'] })
})

test('an old ESLint is harmless if it is merely there, and is passed over with a warning if declared', async () => {
  const dir = tree({ ...project, 'node_modules/eslint': installed('eslint-8', 'packages/eslint') })
  expect(await configurator(dir, ['eslint', '--version'])).toMatchObject({
    stdout: expect.stringMatching(/^v10\./),
    stderr: '',
  })
  write(dir, { 'package.json': { configurator: 'p', devDependencies: { eslint: '8' } } })
  const { stdout, stderr } = await configurator(dir, ['eslint', 'a.js'])
  expect(stderr).toMatch(
    /declares eslint 8\.57\.1, but version 10 or 9\.39 is needed\. Using eslint 10\./,
  )
  expect(stdout).toContain('prefer-const')
})

test('a release of ESLint that has moved the seam is refused', () => {
  const dir = tree({
    'package.json': {},
    'lib/config/config-loader.js': 'exports.ConfigLoader = class { static find() {} }',
  })
  expect(() => installSeam(dir, {})).toThrow(expect.objectContaining({ code: 'SEAM_MOVED' }))
})

test('check applies bulk suppressions, and does not rewrite a file that is not UTF-8', async () => {
  const latin1 = Buffer.from('let a = "é"\n', 'latin1')
  const dir = tree({ ...project, 'old.js': latin1 })
  const { stdout } = await configurator(dir, ['check', '--fix'])
  expect(stdout).toMatch(/old\.js[^]*prefer-const/)
  expect([read(dir, 'a.js'), read(dir, 'old.js')]).toEqual(['const a = 1\n', latin1.toString()])
  write(dir, { 'eslint-suppressions.json': { 'old.js': { 'prefer-const': { count: 1 } } } })
  expect((await configurator(dir, ['check'])).code).toBe(0)
})

test('check fails on unused suppressions as the stock command does, from any directory', async () => {
  const dir = tree({
    ...preset('p', { '.eslintrc': { rules: { 'no-var': 2 } } }),
    'package.json': { configurator: 'p' },
    'src/a.js': 'var a\n',
    'eslint-suppressions.json': { 'src/a.js': { 'no-var': { count: 3 } } },
  })
  const check = () => configurator(join(dir, 'src'), ['check'])
  expect(await check()).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('2 unused for "no-var"'),
  })
  expect((await configurator(dir, ['eslint', '--prune-suppressions'])).code).toBe(0)
  expect((await check()).code).toBe(0)
})

test('check --fix leaves suppressed findings, as the stock command does', async () => {
  const dir = tree({
    ...preset('p', { '.eslintrc': { rules: { 'no-var': 2, semi: 2 } } }),
    'package.json': { configurator: 'p' },
    'a.js': 'var a\n',
    'eslint-suppressions.json': { 'a.js': { 'no-var': { count: 1 } } },
  })
  expect((await configurator(dir, ['check', '--fix'])).code).toBe(0)
  expect(read(dir, 'a.js')).toBe('var a;\n')
})
