import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { pathWith } from '../support/adopting.js'
import { lint, plugin } from '../support/eslint.js'
import { install } from './support/package-managers.js'
import { npmrc, registry } from './support/registry.js'
import { findingsIn } from '../support/report.js'
import { configurator, succeed } from '../support/run.js'
import { installed, preset, read, tree, under, write } from '../support/tree.js'

const manifestOf = (dir) => JSON.parse(read(dir, 'package.json'))
const base = {
  'package.json': {},
  ...preset(
    'base',
    { '.eslintrc': { plugins: { x: '../dist/x.js' }, rules: { 'x/ban': 2 } } },
    {
      license: 'MIT',
      scripts: { postinstall: 'x' },
      dependencies: { dep: '^2.0.0' },
      devDependencies: { dev: '1' },
    },
  ),
  'node_modules/base/dist/x.js': plugin('.', 'bad')['./index.js'],
  'node_modules/base/LICENSE': 'terms',
  ...under('node_modules/base/strict/config', {
    'preset.json': { extends: '..' },
    '.eslintrc': { rules: { 'no-void': 2 } },
  }),
  'node_modules/base/reaching/config/.eslintrc': { plugins: { x: '../../dist/x.js' } },
}

test('a full copy stands without its original', async () => {
  const dir = tree(base)
  expect(
    (await configurator(dir, ['fork', 'base', 'tools/ours', '--name', '@team/ours'])).code,
  ).toBe(0)
  const manifest = manifestOf(join(dir, 'tools/ours'))
  expect(manifest).toMatchObject({
    name: '@team/ours',
    license: 'MIT',
    type: 'commonjs',
    bin: { configurator: './bin.mjs' },
  })
  expect(Object.keys(manifest.dependencies)).toEqual(['@configurator/cli', 'dep'])
  expect(manifest).not.toHaveProperty('scripts')
  expect(read(dir, 'tools/ours/LICENSE')).toBe('terms')
  write(dir, {
    'package.json': { configurator: './tools/ours' },
    'node_modules/base/dist/x.js': 'throw 1',
    'a.js': 'bad',
  })
  expect(await lint(dir, ['a.js'])).toEqual({ 'a.js': ['x/ban'] })
})

test.each([
  [['base/strict', 'ours', '--extend'], ['base/strict'], ['x/ban', 'no-void']],
  [['base/strict', 'ours'], ['base'], ['x/ban', 'no-void']],
])('fork %j depends on what it extends', async (args, parents, rules) => {
  const dir = tree(base)
  await configurator(dir, ['fork', ...args])
  expect(JSON.parse(read(dir, 'ours/config/preset.json')).extends).toEqual(parents)
  expect(manifestOf(join(dir, 'ours')).dependencies.base).toBe('^1.0.0')
  expect(readdirSync(join(dir, 'ours/config'))).toEqual(['.eslintrc', 'preset.json'])
  write(dir, { 'package.json': { configurator: './ours' }, 'a.js': 'bad; void 0' })
  expect(await lint(dir, ['a.js'])).toEqual({ 'a.js': rules })
})

test.each([
  [['base', 'taken'], /FORK_REFUSED/],
  [['base/reaching', 'ours'], /lies outside the preset/],
  [['base', 'ours', '--name', '$(bad name)'], /valid package name/],
  [['gone', 'ours'], /PRESET_NOT_INSTALLED/],
  [['base'], /needs a preset and a directory/],
  [['base', 'ours', '--dry-run'], /Would write ours.config/],
])('fork %j writes nothing', async (args, message) => {
  const dir = tree({ ...base, 'taken/mine.txt': '' })
  const { stdout, stderr } = await configurator(dir, ['fork', ...args])
  expect(stdout + stderr).toMatch(message)
  expect(existsSync(join(dir, 'ours'))).toBe(false)
  expect(readdirSync(join(dir, 'taken'))).toEqual(['mine.txt'])
})

test('fork, change a rule, publish, use it in another project, and the rule fires', async () => {
  const standard = '@configurator/preset-standard'
  const author = tree({
    'package.json': {},
    [`node_modules/${standard}`]: installed(standard),
    '.npmrc': npmrc(await registry()),
  })
  await configurator(author, ['fork', standard, 'team', '--name', '@fixture/forked'])
  const eslintrc = read(author, 'team/config/.eslintrc').replace(
    '"rules": {',
    '"rules": { "no-console": "error",',
  )
  const cwd = write(join(author, 'team'), {
    'config/.eslintrc': eslintrc,
    '.npmrc': read(author, '.npmrc'),
  })
  await succeed('npm', ['publish', '--registry', await registry()], { cwd })

  const { dir, bin } = await install(
    'pnpm',
    tree({
      'package.json': { devDependencies: { [standard]: '*' }, configurator: standard },
      '.gitignore': 'node_modules\n',
      'src/a.js': 'console.log(1)\nexport const p = new Promise((ok) => ok())\n',
    }),
  )
  const check = async () => findingsIn(await bin('configurator', ['check', 'src', '--format=json']))
  expect(await check()).toEqual(['src/a.js eslint promise/param-names'])
  const used = await bin('configurator', ['use', '@fixture/forked'], {
    env: { PATH: pathWith({}) },
  })
  expect(used.code, used.stdout + used.stderr).toBe(0)
  expect(manifestOf(dir).configurator).toBe('@fixture/forked')
  expect(await check()).toEqual([
    'src/a.js eslint no-console',
    'src/a.js eslint promise/param-names',
  ])
})
