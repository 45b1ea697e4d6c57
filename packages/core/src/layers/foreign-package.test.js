import { join, relative } from 'node:path'
import { expect, test } from 'vitest'
import { preset, tree, under } from '../../../../test/support/tree.js'
import { findConfigs, Resolver } from '../index.ts'

const RAN = 'throw new Error("ran")'
const pkg = (name, manifest = {}, entries = { 'index.js': RAN }) =>
  under(`node_modules/${name}`, { 'package.json': { name, ...manifest }, ...entries })
const lint = { peerDependencies: { lint: '1' } }
const command = (dependencies) => ({ bin: 'cli.js', dependencies })

const installed = {
  ...pkg('lint-config-a', lint, { 'index.js': RAN, 'hooks.js': RAN, '.lintrc': '' }),
  ...pkg('lint-config-nested', lint, { 'index.js': RAN, 'config/rules.json': {} }),
  ...pkg('@team/fmt-config', { keywords: ['fmt'], exports: './a.json' }, { 'a.json': {} }),
  ...pkg('house-style'),
  ...pkg('app-config'),
  ...pkg('lint-config-empty', lint, {}),
  ...pkg('lint-config-broken', { ...lint, bin: { configurator: 'bin.js' } }),
  ...pkg('lint-config-native', lint, { 'index.js': RAN, 'config/.lintrc': '' }),
  ...pkg('std', command({ lint: '1' }), { 'lintrc.json': {} }),
  ...pkg('kit', command({ lint: '1', pack: '1', 'lint-config-a': '1' }), {
    'config/pack.config.js': RAN,
  }),
  ...pkg('lint', { bin: { lint: 'cli.js' } }),
  ...pkg('fmt', { bin: 'cli.js' }),
  ...pkg('view'),
  ...pkg('view-dom', { peerDependencies: { view: '1' } }),
  ...pkg('lint-config-fmt', lint),
  ...pkg('neostyle', { bin: 'cli.js', peerDependencies: { lint: '1', view: '1' } }),
  ...pkg('either', { peerDependencies: { lint: '1', fmt: '1' } }),
  ...pkg('either-tagged', { peerDependencies: { lint: '1', fmt: '1' }, keywords: ['lintconfig'] }),
  ...pkg(
    '@house/config',
    { exports: { '.': './index.js', './lint': './l.js', './fmt': './f.js' } },
    { 'index.js': RAN, 'l.js': RAN, 'f.js': RAN },
  ),
  ...pkg(
    'ultra',
    { exports: { './lint/*': './config/lint/*/c.js', './fmt': './f.js' } },
    { 'config/lint/astro/c.js': RAN, 'config/lint/core/c.js': RAN, 'f.js': RAN },
  ),
  ...preset('team', { 'preset.json': { extends: ['lint-config-a', '@team/fmt-config', 'std'] } }),
}

function layers(configurator, tool) {
  const dir = tree({ ...installed, 'package.json': { configurator } })
  const { presets } = new Resolver().layersOf(join(dir, 'a.js'), tool)
  const short = (path) => relative(join(dir, 'node_modules'), path).replaceAll('\\', '/')
  return presets.map((one) => (one.isForeign ? short(one.entry ?? one.dir) : `own ${one.name}`))
}

test.each([
  ['lint-config-a', ['lint-config-a/index.js'], []],
  ['lint-config-nested', ['lint-config-nested/index.js'], []],
  ['lint-config-native', ['own lint-config-native'], ['own lint-config-native']],
  ['std', ['std'], []],
  ['kit', ['kit'], []],
  ['lint-config-fmt', ['lint-config-fmt/index.js'], []],
  ['neostyle', ['neostyle/index.js'], []],
  [['neostyle#a', 'neostyle#b/c', 'neostyle#a'], ['neostyle/index.js', 'neostyle/index.js'], []],
  ['either-tagged', ['either-tagged/index.js'], []],
  ['@house/config', ['@house/config/l.js'], ['@house/config/f.js']],
  [['ultra/lint/core', 'ultra/fmt'], ['ultra/config/lint/core/c.js'], ['ultra/f.js']],
  [
    ['lint-config-a', '@team/fmt-config', 'lint-config-a/hooks', 'lint-config-a/index.js'],
    ['lint-config-a/index.js', 'lint-config-a/hooks.js'],
    ['@team/fmt-config/a.json'],
  ],
  [{ default: 'std', FMT: 'house-style' }, ['std'], ['house-style/index.js']],
  ['team', ['lint-config-a/index.js', 'std', 'own team'], ['@team/fmt-config/a.json', 'own team']],
])('%j gives each tool its own layers, and runs no code', (field, forLint, forFmt) => {
  expect([layers(field, 'lint'), layers(field, 'fmt')]).toEqual([forLint, forFmt])
})

test.each([
  ['house-style', 'PRESET_HAS_NO_CONFIG'],
  ['view-dom', 'PRESET_HAS_NO_CONFIG'],
  ['team#strict', 'PRESET_HAS_NO_CONFIG'],
  ['app-config', 'PRESET_HAS_NO_CONFIG'],
  ['lint-config-empty', 'PRESET_HAS_NO_CONFIG'],
  ['lint-config-broken', 'PRESET_HAS_NO_CONFIG'],
  ['lint-config-a/nowhere', 'PRESET_NOT_FOUND'],
])('%s is refused for every tool with %s', (field, code) => {
  for (const tool of ['lint', 'fmt'])
    expect(() => layers(field, tool)).toThrow(expect.objectContaining({ code }))
})

test("findConfigs gives a shareable config's module, not the file that lints its source", () => {
  const dir = tree({ ...installed, 'package.json': { configurator: 'lint-config-a' } })
  const { configs } = findConfigs(join(dir, 'a.js'), { tool: 'lint', names: ['.lintrc'] })
  expect(configs.map(({ path }) => path)).toEqual([
    join(dir, 'node_modules/lint-config-a/index.js'),
  ])
})

test('the short name of a shareable config is told the full one', () => {
  const manifest = { configurator: 'a', devDependencies: { 'lint-config-a': '1' } }
  const dir = tree({ ...installed, 'package.json': manifest })
  expect(() => new Resolver().layersOf(join(dir, 'a.js'), 'lint')).toThrow(
    'Did you mean "lint-config-a"?',
  )
})

test.each([
  ['ultra', '{"lint":"ultra/lint/core","fmt":"ultra/fmt"}'],
  ['either', '{"lint":"either"} or {"fmt":"either"}'],
])('%s does not say which config is meant, so the error gives the field', (field, advice) => {
  expect(() => layers(field, 'lint')).toThrow(advice)
})

test("a config is known by its name where its tool is not hoisted, and is no other tool's", () => {
  const dir = tree({
    ...installed,
    ...pkg('@team/prettier-config'),
    ...pkg('types', { bin: { tc: 'cli.js' } }),
    ...pkg('types-lint', { peerDependencies: { types: '1', lint: '1' } }),
    'package.json': { configurator: ['@team/prettier-config', 'types-lint'] },
  })
  const namesFor = (tool) =>
    new Resolver().layersOf(join(dir, 'a.js'), tool).presets.map(({ name }) => name)
  expect(['prettier', 'lint', 'types'].map(namesFor)).toEqual([
    ['@team/prettier-config'],
    ['types-lint'],
    [],
  ])
})
