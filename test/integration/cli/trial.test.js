import { expect, test } from 'vitest'
import { contentsOf, pathWith } from '../../support/adopting.js'
import { configurator } from '../../support/run.js'
import { installed, preset, tree, under } from '../../support/tree.js'
import { sampleOf } from '../../../packages/cli/src/pipeline/try/sample.ts'

/** A plugin for ESLint 9, which loads anywhere and fails on ESLint 10 once it meets a call. */
const outdated = under('node_modules/eslint-plugin-outdated', {
  'package.json': { name: 'eslint-plugin-outdated', version: '2.3.4' },
  'index.js': `module.exports = { rules: { name: { create: (context) => ({
    CallExpression() { context.getFilename().call() } }) } } }`,
})
const crashing = {
  ...outdated,
  ...preset('crashing', {
    'eslint.config.cjs': `module.exports = [{ files: ['**/*.cjs'],
      plugins: { outdated: require('eslint-plugin-outdated') }, rules: { 'outdated/name': 2 } }]`,
  }),
}
const project = (field, entries) =>
  tree({
    'package.json': { configurator: field },
    ...preset('a', { '.eslintrc': { rules: { 'no-var': 2, eqeqeq: 1 } }, '.prettierrc': {} }),
    ...preset('b', {
      '.eslintrc': { rules: { 'no-var': 2, 'no-undef': 2 }, ignorePatterns: 'old.js' },
      '.prettierrc': { semi: false },
    }),
    'a.js': 'var a = b == c;\n',
    'b.cjs': 'require("b");\n',
    'old.js': '',
    ...entries,
  })

test('a swap that crashes on one kind of file is rolled back, and names the package', async () => {
  const dir = project('a', crashing)
  const before = contentsOf(dir)
  const { code, stderr } = await configurator(dir, ['use', 'crashing'])
  expect(code).toBe(2)
  expect(stderr).toMatch(
    /b\.cjs: ESLint cannot run after this change.*"outdated\/name" of eslint-plugin-outdated 2\.3\.4 fails on ESLint 10.*\[TRIAL_FAILED\]\nReplace eslint-plugin-outdated/,
  )
  expect(stderr).not.toMatch(/^\s+at /m)
  expect(contentsOf(dir)).toEqual(before)
})

test('doctor meets that crash, and a swap away from it is allowed', async () => {
  const dir = project('crashing', crashing)
  const { problems } = JSON.parse((await configurator(dir, ['doctor', '--json'])).stdout)
  expect(problems).toContainEqual(
    expect.objectContaining({ code: 'TOOL_FAILED', file: expect.stringMatching(/b\.cjs$/) }),
  )
  expect((await configurator(dir, ['use', 'a'])).code).toBe(0)
})

test('diff --findings says what a swap then does, and changes nothing', async () => {
  const dir = project('a')
  const before = contentsOf(dir)
  const report = `Before and after, on 4 files:
  ESLint: 2 findings gained and 1 lost in 2 files.
       +2  no-undef
       -1  eqeqeq (warning)
    no longer checks 1 file, such as old.js
  Prettier: 2 files of 4 would be reformatted.
`
  expect((await configurator(dir, ['diff', 'b', '--findings'])).stdout).toBe(report)
  const { findings } = JSON.parse(
    (await configurator(dir, ['diff', 'b', '--findings', '--json'])).stdout,
  )
  expect(findings.tools.prettier.reformatted).toEqual(['a.js', 'b.cjs'])
  expect(findings.tools.eslint.rules[0]).toEqual({
    rule: 'no-undef',
    severity: 'error',
    gained: 2,
    lost: 0,
    files: ['a.js'],
  })
  expect(contentsOf(dir)).toEqual(before)
  expect((await configurator(dir, ['use', 'b'])).stdout).toContain(report)
})

test("the config of an ESLint 9 that is too old for presets is repaired, and a preset's copy runs", async () => {
  const old = under('node_modules/eslint-plugin-x', {
    'package.json': { name: 'eslint-plugin-x' },
    'index.js': `module.exports = { rules: { name: { create: (context) => ({
      Program(node) { context.report({ node, message: context.getFilename().slice(-4) }) } }) } } }`,
  })
  const config = `module.exports = [{ plugins: { x: require('eslint-plugin-x') }, rules: { 'x/name': 2 } }]`
  const held = project('a', {
    ...old,
    'package.json': { configurator: 'a', devDependencies: { eslint: '^9.20.0' } },
    'node_modules/eslint/package.json': { name: 'eslint', version: '9.20.0' },
    'eslint.config.cjs': config,
  })
  expect((await configurator(held, ['check', 'a.js'])).stdout).toContain('a.js  eslint(x/name)')

  const second = project('team', {
    ...preset('team', { '.eslintrc': {} }, { dependencies: { eslint: '^9.39.0' } }),
    'node_modules/team/node_modules/eslint': installed('eslint-9', 'packages/eslint'),
  })
  expect((await configurator(second, ['eslint', '--version'])).stdout).toMatch(/^v9\.39\./)
})

test('check names the source that no config covers, from its cache too, but not what is ignored', async () => {
  const dir = project('b', {
    '.eslintignore': 'made/\n',
    'made/c.ts': '',
    'made/eslint.config.js': "require('never-installed')",
    'src/A.vue': '',
    'src/a.ts': '',
    'src/b.ts': '',
  })
  for (let run = 0; run < 2; run++) {
    const { stdout } = await configurator(dir, ['check', '--format=json'])
    expect(JSON.parse(stdout).unlinted).toEqual(['src/A.vue', 'src/a.ts', 'src/b.ts'])
  }
  expect((await configurator(dir, ['check'])).stdout).toContain(
    'Not linted, as no config covers their kind: src/A.vue, 2 .ts files such as src/a.ts.',
  )
})

test('an install that takes away a command of a script is rolled back', async () => {
  const dir = project('a', {
    'package.json': { configurator: 'a', scripts: { build: 'tsc && bundle src' } },
    'node_modules/.bin/bundle': '',
  })
  const before = contentsOf(dir)
  const env = { PATH: pathWith({ npm: 'rm -f node_modules/.bin/bundle' }) }
  const { stderr } = await configurator(dir, ['use', 'b@1'], { env })
  expect(stderr).toContain('The script "build" cannot run after this change: `bundle` is no longer')
  expect(contentsOf(dir)).toEqual(before)
})

test("a syntax error that the project's own ESLint 10 reports is not counted as gained", async () => {
  const dir = project(undefined, {
    'node_modules/eslint': installed('eslint', 'packages/eslint'),
    'eslint.config.cjs': 'module.exports = [{}]',
    'b.cjs': 'broken(',
  })
  expect((await configurator(dir, ['use', 'a'])).stdout).toContain(
    'ESLint: 2 findings gained and 0',
  )
})

test('a sample has all of each rare kind, and spreads over the common ones', () => {
  const common = Array.from({ length: 100 }, (_, index) => `${index + 100}.js`)
  expect(sampleOf([common, ['a.vue'], ['a.ts', 'b.ts']], 7)).toEqual([
    '100.js',
    '125.js',
    '150.js',
    '175.js',
    'a.ts',
    'a.vue',
    'b.ts',
  ])
  expect(sampleOf([common, ['a.vue']], 0)).toEqual(['100.js', 'a.vue'])
})
