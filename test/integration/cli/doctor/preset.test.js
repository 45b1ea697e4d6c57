import { join } from 'node:path'
import { expect, test } from 'vitest'
import { doctor, found } from '../../../support/doctor.js'
import { configurator, run } from '../../../support/run.js'
import { preset, remove, repo, tree, under, write } from '../../../support/tree.js'

const dependency = (name, code, manifest) =>
  under(`node_modules/${name}`, { 'package.json': { name, ...manifest }, 'index.js': code })
const EMPTY = 'module.exports = {}'
const manifest = (more) => ({ 'package.json': { name: 'mine', version: '1.0.0', ...more } })

test.each(['react', 'standard', 'typescript'])('the %s preset has no problems', async (name) => {
  expect(await configurator(join(repo, 'presets', name), ['doctor'])).toEqual({
    code: 0,
    stdout: 'No problems in 1 preset.\n',
    stderr: '',
  })
})

test('all that a preset names must be a dependency, unless something else brings it', async () => {
  const needed = [
    'base',
    'eslint-config-shared',
    'eslint-plugin-a',
    'eslint-plugin-peer',
    'helper',
    'parser',
    'prettier-plugin-b',
  ]
  const ranges = Object.fromEntries(needed.map((name) => [name, '*']))
  const dir = tree({
    ...manifest({ devDependencies: ranges }),
    ...Object.assign(
      {},
      ...[...needed.slice(2), 'eslint-plugin-brought', 'eslint-plugin-lower', 'unused'].map(
        (name) => dependency(name, EMPTY),
      ),
    ),
    ...dependency('eslint-config-shared', "module.exports = { plugins: ['peer', 'brought'] }", {
      dependencies: { 'eslint-plugin-brought': '*' },
    }),
    ...preset(
      'base',
      { '.eslintrc': { plugins: ['lower'] } },
      { dependencies: { 'eslint-plugin-lower': '*' } },
    ),
    'config/preset.json': { extends: ['base'] },
    'config/.eslintrc': {
      extends: 'shared',
      plugins: ['a', 'lower'],
      overrides: [{ files: '*.vue', parser: 'parser' }],
    },
    'config/.prettierrc.cjs': `// require('unused')\nrequire('helper'), require('node:fs')
      module.exports = { overrides: [{ files: '*.x', options: { plugins: ['prettier-plugin-b'] } }] }`,
  })
  const { problems } = await doctor(dir)
  expect(problems.map(({ code, fix }) => `${code} ${fix}`).sort()).toEqual(
    needed.map(
      (name) => `DEPENDENCY_UNDECLARED Move "${name}" from "devDependencies" to "dependencies".`,
    ),
  )
  expect(await found(write(dir, manifest({ dependencies: ranges })))).toEqual([])
})

test('what npm pack would leave out is named, and the fixes bring it in', async () => {
  const needed = {
    'config/.eslintrc': { plugins: { own: '../lib/plugin.js' } },
    'config/.flowconfig': '[libs]\n./../types\n',
    'lib/plugin.js': "module.exports = require('../rules/all.js')",
    'rules/all.js': EMPTY,
    'types/a.js': '',
  }
  const dir = tree({
    ...manifest({ files: ['config'] }),
    ...needed,
    'config/.npmignore': '.flowconfig\n',
  })
  const leftOut = async () => {
    const { stdout } = await run('npm', ['pack', '--dry-run', '--json'], { cwd: dir })
    const packed = JSON.parse(stdout)[0].files.map(({ path }) => path)
    return Object.keys(needed).filter((path) => !packed.includes(path))
  }
  const { problems } = await doctor(dir)
  const named = problems.map(({ problem }) => /leave out (.*)\.$/.exec(problem)[1])
  expect(named.sort()).toEqual(await leftOut())
  expect(named).toHaveLength(4)
  expect(problems[0].fix).toContain('config/.npmignore')

  remove(join(dir, 'config/.npmignore'))
  write(dir, manifest({ files: problems.map(({ fix }) => /^List "(.*?)"/.exec(fix)[1]) }))
  expect([await found(dir), await leftOut()]).toEqual([[], []])
})

test('each config that does not load is reported, in a variant too', async () => {
  const dir = tree({
    ...manifest({ dependencies: { 'eslint-plugin-a': '*' } }),
    ...dependency('eslint-plugin-a', "throw new Error('no')"),
    'config/.eslintrc': { plugins: ['a'] },
    'config/.prettierrc': { tabWidth: 'wide' },
    'config/.flowconfig': '[libs]\n./absent\n',
    'strict/config/eslint.config.mjs':
      "export default [{ files: ['**/*.ts'], rules: { eqeqeq: [2, 'often'] } }]",
  })
  expect(await found(dir)).toEqual([
    'MODULE_FAILED node_modules/eslint-plugin-a/index.js',
    'CONFIG_INVALID config/.prettierrc:2',
    'FLOW_FILE_MISSING config/.flowconfig:2',
    'CONFIG_INVALID strict/config/eslint.config.mjs',
  ])
})

test("an application's config/ is no preset, and a preset without one is told so", async () => {
  const app = {
    ...manifest({ private: true, files: [], configurator: {} }),
    'config/.eslintrc': {},
  }
  expect(await found(tree(app))).toEqual([])
  expect(await found(tree(manifest({ keywords: ['configurator-preset'] })))).toEqual([
    'PRESET_HAS_NO_CONFIG package.json',
  ])
})

test('a preset that names itself in its field needs no editor set-up', async () => {
  const dir = tree({ ...manifest({ configurator: './' }), 'config/.prettierrc': {} })
  expect(await found(dir)).toEqual([])
})

test('a config file that nothing reads is named, to the author and in a project', async () => {
  const config = {
    '.eslintrc.cjs':
      "module.exports = { extends: './base.json', rules: require('./rules.config') }",
    'base.json': {},
    'rules.config.js': EMPTY,
    'helper.js': EMPTY,
    '.prettierrc': {},
    '.editorconfig': '[*]\nindent_size = 2\n',
    'package.json': { type: 'commonjs' },
    'stubs/data.json': {},
    'tsconfig.json': {},
    '.eslintrc.json': {},
    '.stylelintrc': {},
    'prettier.config.js': EMPTY,
    'src/.prettierrc': {},
  }
  const exports = { './tsconfig': './config/tsconfig.json' }
  const unread = (dir) =>
    ['.eslintrc.json', '.stylelintrc', 'prettier.config.js', 'src/.prettierrc'].map(
      (name) => `PRESET_FILE_UNREAD ${dir}/${name}`,
    )
  const { found: own, problems } = await doctor(
    tree({ ...manifest({ exports }), ...under('config', config) }),
  )
  expect(own).toEqual(unread('config'))
  expect(problems[2].problem).toContain('.prettierrc beside it comes first')

  const dir = tree({ 'package.json': { configurator: 'a' }, ...preset('a', config, { exports }) })
  expect((await found(dir)).filter((one) => one.includes('UNREAD'))).toEqual(
    unread('node_modules/a/config'),
  )
})
