import { join } from 'node:path'
import { expect, test } from 'vitest'
import { findingsIn } from '../../../support/report.js'
import { configurator } from '../../../support/run.js'
import { installed, link, manifestOf, read, repo, tree } from '../../../support/tree.js'

const STANDARD = '@configurator/preset-standard'
const project = (devDependencies, entries) =>
  tree({
    'package.json': { devDependencies: { [STANDARD]: '*', ...devDependencies } },
    [`node_modules/${STANDARD}`]: link(join(repo, 'presets/standard')),
    ...entries,
  })
const prettier = { 'node_modules/prettier': installed('prettier', 'packages/prettier') }
const init = (dir, ...args) => configurator(dir, ['init', '--no-install', ...args])
const found = async (dir) => findingsIn(await configurator(dir, ['check', '--format=json', 'a.js']))

test('ESLint 8 and Prettier on its defaults go on giving what they gave', async () => {
  const dir = project(
    { eslint: '^8', prettier: '^3' },
    {
      ...prettier,
      'node_modules/eslint': installed('eslint-8', 'packages/eslint'),
      '.eslintrc.json': { extends: 'eslint:recommended', env: { es2022: true, node: true } },
      '.hidden.js': 'missing();\n',
      'a.js': 'try {\n  missing("a");\n} catch (unused) {\n  process.exit();\n}\n',
    },
  )
  expect((await init(dir)).stderr).toContain("pass --yes to keep this project's rules and style")

  const { stdout } = await init(dir, '--yes')
  expect(stdout).toContain('ESLint: the same findings in 1 file.')
  expect(stdout).toMatch(/Prettier: 0 files of \d+ would be reformatted\./)
  expect(manifestOf(dir).configurator).toEqual({ default: STANDARD, eslint: [], prettier: [] })
  expect(read(dir, '.prettierrc')).toBe('{}\n')
  expect(await found(dir)).toEqual(['a.js eslint no-undef'])

  await configurator(dir, ['use', STANDARD, '--no-install'])
  expect(manifestOf(dir).configurator).toBe(STANDARD)
})

test('a project whose rules do the layout gets no formatter to fight them', async () => {
  const ids = 'indent semi comma-dangle key-spacing eol-last brace-style comma-spacing semi-spacing'
  const rules = Object.fromEntries(ids.split(' ').map((id) => [id, 'error']))
  const dir = project(
    { eslint: '^9' },
    {
      'node_modules/eslint': installed('eslint-9', 'packages/eslint'),
      'eslint.config.js': `module.exports = ${JSON.stringify([{ files: ['a.js'], rules }])};\n`,
      'a.js': 'if (a) {\n    b();\n}\n',
    },
  )
  await init(dir, '--yes')
  expect(manifestOf(dir).configurator).toEqual({ default: STANDARD, eslint: [], prettier: false })
  expect(await found(dir)).toEqual([])
})

test('a named preset shows the files that it would reformat, and how to keep the style', async () => {
  const dir = project(
    {
      eslint: 'npm:@configurator/eslint-drop-in@^10',
      prettier: 'npm:@configurator/prettier-drop-in@^3',
    },
    {
      'node_modules/eslint': link(join(repo, 'packages/eslint-drop-in')),
      'node_modules/prettier': link(join(repo, 'packages/prettier-drop-in')),
      '.prettierrc': '{}\n',
      'a.js': 'console.log("a");\n',
    },
  )
  const { stdout } = await init(dir, STANDARD)
  expect(stdout).toContain('Prettier: 1 file of 3 would be reformatted.')
  expect(stdout).toContain(`set "configurator" to {"default":"${STANDARD}","prettier":[]}`)
})

test('a config that only the scripts name is kept too', async () => {
  const dir = project(
    {},
    {
      'package.json': {
        scripts: { lint: 'eslint --config configs/lint.mjs .' },
        devDependencies: { [STANDARD]: '*', eslint: '^9', dprint: '*' },
      },
      'node_modules/eslint': installed('eslint-9', 'packages/eslint'),
      'configs/lint.mjs': "export default [{ rules: { 'no-console': 2 } }]",
      'a.js': 'var a = console.log()',
    },
  )
  await init(dir, '--yes')
  expect(await found(dir)).toEqual(['a.js eslint no-console'])
})

test('TypeScript files speak for the preset that covers them', async () => {
  const dir = tree({ 'package.json': {}, 'a.ts': '' })
  expect((await init(dir)).stderr).toContain('take @configurator/preset-typescript')
})
