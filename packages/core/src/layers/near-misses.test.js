import { join } from 'node:path'
import { expect, test } from 'vitest'
import { preset, tree } from '../../../../test/support/tree.js'
import { Resolver } from '../index.ts'

const installed = {
  ...preset('@team/preset-web', { '.eslintrc': '{}' }),
  ...preset('web', {}),
  ...preset('no-dotfiles', { 'libdefs/a.js': '', 'plugin.mjs': '' }),
  ...preset('no-tool', { 'README.md': '', 'preset.json': {}, '.gitkeep': '' }),
  ...preset('dotless', { 'eslintrc.json': '{}', '.prettierrc': '{}' }),
  ...preset('notepad', { '.eslintrc.txt': '{}' }),
  ...preset('other-tool', { 'biome.json': '{}' }),
  'tools/preset/config/.eslintrc': '{}',
}
const devDependencies = { '@team/preset-web': '1', web: '1' }
const layers = (manifest) =>
  new Resolver().layersOf(
    join(tree({ ...installed, 'package.json': { devDependencies, ...manifest } }), 'a.js'),
    'eslint',
  )

test.each([
  [
    { Configurator: 'a' },
    'FIELD_MISSPELT',
    ':6: The key "Configurator" has no effect. Did you mean "configurator"?',
  ],
  [{ configuartor: 'a' }, 'FIELD_MISSPELT', 'Did you mean "configurator"?'],
  [{ 'configurator ': 'a' }, 'FIELD_MISSPELT', 'Did you mean "configurator"?'],
  [
    { configurator: { ESLnit: 'a' } },
    'FIELD_MISSPELT',
    ':7: The key "eslnit" has no effect. Did you mean "eslint"?',
  ],
  [
    { configurator: { default: 'a', '.eslintrc': 'a' } },
    'FIELD_MISSPELT',
    'Did you mean "eslint"?',
  ],
  [{ configurator: { defaults: 'a' } }, 'FIELD_MISSPELT', 'Did you mean "default"?'],
  [
    { configurator: '@team/preset-web@1.0.0' },
    'PRESET_NOT_INSTALLED',
    'Did you mean "@team/preset-web"? Its version',
  ],
  [{ configurator: 'npm:a@^1 || ^2' }, 'PRESET_NOT_INSTALLED', 'Did you mean "a"?'],
  [
    { configurator: '@team/preset-wbe' },
    'PRESET_NOT_INSTALLED',
    'Did you mean "@team/preset-web"?',
  ],
  [{ configurator: 'web' }, 'PRESET_HAS_NO_CONFIG', 'Did you mean "@team/preset-web"?'],
  [{ configurator: 'a, b' }, 'PRESET_NOT_INSTALLED', 'Did you mean ["a","b"]?'],
  [{ configurator: 'false' }, 'PRESET_NOT_INSTALLED', 'Did you mean false?'],
  [{ configurator: 'tools/preset' }, 'PRESET_NOT_INSTALLED', 'Did you mean "./tools/preset"?'],
  [
    { configurator: './tools/preset/config' },
    'PRESET_HAS_NO_CONFIG',
    'Did you mean "./tools/preset"?',
  ],
  [
    { configurator: './tools/preset/config/.eslintrc' },
    'PRESET_NOT_FOUND',
    'Did you mean "./tools/preset"?',
  ],
  [{ configurator: 'no-dotfiles' }, 'PRESET_CONFIGURES_NOTHING', 'published without its dotfiles'],
  [{ configurator: 'no-tool' }, 'PRESET_CONFIGURES_NOTHING', 'configures no tool'],
  [{ configurator: 'dotless' }, 'PRESET_FILE_MISNAMED', 'Did you mean .eslintrc.json?'],
  [{ configurator: 'notepad' }, 'PRESET_FILE_MISNAMED', 'Did you mean .eslintrc?'],
])('%j is told what was meant', (manifest, code, message) => {
  expect(() => layers(manifest)).toThrow(
    expect.objectContaining({ code, message: expect.stringContaining(message) }),
  )
})

test.each([
  [{ configuration: {}, contributors: [] }, undefined],
  [{ configurator: { tslint: 'a', oxlint: 'a', stylelint: 'a' } }, 0],
  [{ configurator: { eslint: '@team/preset-web', eslintd: 'a' } }, 1],
  [{ configurator: 'other-tool' }, 1],
])('%j is no near miss', (manifest, count) => {
  expect(layers(manifest)?.presets.length).toBe(count)
})
