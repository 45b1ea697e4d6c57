import { expect, test } from 'vitest'
import { ejectsToTheSame } from '../../support/eject.js'
import { lint } from '../../support/eslint.js'
import { installed, preset, tree, under } from '../../support/tree.js'

const json = { 'node_modules/@eslint/json': installed('@eslint/json', 'packages/eslint') }
const JSON_CONFIG = `import json from '@eslint/json'
  export default [{ files: ['data/*.json'], plugins: { json }, language: 'json/json', rules: { 'json/no-duplicate-keys': 2 } }]`
const JS_RULES = { rules: { 'no-irregular-whitespace': 2, 'no-var': 2 } }
const sources = { 'a.js': 'var a\n', 'data/b.json': '{ "a": 1, "a": 2 }\n' }
const FOUND = ['json/no-duplicate-keys', 'no-var']

test.each([
  ['the project', { ...preset('p', { '.eslintrc': JS_RULES }), 'eslint.config.mjs': JSON_CONFIG }],
  [
    'the preset',
    {
      ...preset('p', { 'eslint.config.mjs': JSON_CONFIG }),
      'eslint.config.mjs': `export default [${JSON.stringify(JS_RULES)}]`,
    },
  ],
])('rules for JavaScript do not reach a language that %s brings', async (_, layers) => {
  const dir = tree({ ...json, ...layers, ...sources, 'package.json': { configurator: 'p' } })
  expect((await ejectsToTheSame(dir, ['a.js'], () => {})).rules).toEqual(FOUND)
})

test("a language's own config lints the files of that language", async () => {
  const manifest = { configurator: ['p', '@eslint/json'] }
  const dir = tree({
    ...json,
    ...preset('p', { '.eslintrc': JS_RULES }),
    ...sources,
    'package.json': manifest,
  })
  expect(await lint(dir, ['a.js', 'data'])).toEqual({
    'a.js': [FOUND[1]],
    'data/b.json': [FOUND[0]],
  })
})

test.each([
  [{ extends: 'plugin:doc/all' }],
  [{ overrides: [{ files: 'docs/**', extends: 'plugin:doc/all' }] }],
])("a current plugin's suffix processor applies from the eslintrc %j", async (eslintrc) => {
  const dir = tree({
    ...under('node_modules/eslint-plugin-doc', {
      'package.json': { name: 'eslint-plugin-doc', peerDependencies: { eslint: '^10' } },
      'index.js': `module.exports = {
        configs: { all: { plugins: ['doc'], rules: { 'no-var': 2 } } },
        processors: { '.doc': { preprocess: (text) => [text.slice(3)], postprocess: (all) => all.flat() } } }`,
    }),
    ...preset('p', { '.eslintrc': eslintrc }),
    'package.json': { configurator: 'p' },
    'docs/a.doc': '>>>var a',
  })
  expect(await lint(dir)).toEqual({ 'docs/a.doc': ['no-var'] })
})
