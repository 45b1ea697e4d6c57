import { expect, test } from 'vitest'
import { ADAPTERS, EJECT, ejectsToTheSame, reinstall } from '../../support/eject.js'
import { configurator, stockPrettier } from '../../support/run.js'
import { manifestOf, preset, tree, under } from '../../support/tree.js'

const OLD_PLUGIN = {
  'package.json': {
    name: 'eslint-plugin-old',
    version: '1.0.0',
    peerDependencies: { eslint: '^8' },
  },
  // A bare function, which uses what ESLint 9 and 10 removed.
  'index.js': `exports.rules = { api: (context) => ({ Program(node) {
    const parser = require('path').basename(context.parserPath ?? 'none')
    context.report({ node, message: [context.getScope().type, context.getSourceCode().lines.length, parser].join() })
  } }) }`,
}

const PARSER = `exports.parse = () => ({ type: 'Program', body: [], tokens: [], comments: [], range: [0, 0],
        loc: { start: { line: 1, column: 0 }, end: { line: 1, column: 0 } } })`

test('a config for ESLint 8 and a shared Prettier config keep their meaning', async () => {
  const kept = under('node_modules', {
    ...under('eslint-plugin-old', OLD_PLUGIN),
    'old-parser/package.json': { name: 'old-parser', version: '1.0.0' },
    'old-parser/parser.js': PARSER,
  })
  const dir = tree({
    'package.json': {
      configurator: { eslint: 'eslint-config-old', prettier: 'prettier-config-team' },
      devDependencies: {
        'eslint-config-old': '1',
        'eslint-plugin-old': '1',
        'prettier-config-team': '1',
      },
    },
    ...kept,
    ...under('node_modules/eslint-config-old', {
      'package.json': {
        name: 'eslint-config-old',
        version: '1.0.0',
        peerDependencies: { eslint: '^8' },
      },
      'index.js': `module.exports = { plugins: ['old'], parserOptions: { ecmaVersion: 2018 },
        overrides: [{ files: 'b.js', parser: 'old-parser/parser.js' }],
        rules: { 'old/api': 1, 'no-undef': 2, 'no-unused-vars': 2, semi: 2 } }`,
    }),
    ...under('node_modules/prettier-config-team', {
      'package.json': { name: 'prettier-config-team', version: '1.0.0' },
      'index.js': 'module.exports = { semi: false }',
    }),
    '.gitignore': 'node_modules\n',
    'a.js': '/* eslint-env mocha */\ntry { it(missing); } catch (unused) {}\n',
    'b.js': 'b;\n',
  })
  const { findings, formatting } = await ejectsToTheSame(dir, ['a.js'], () =>
    reinstall(dir, ADAPTERS, kept),
  )
  expect(findings).toEqual([
    'a.js:1 old/api 1 global,3,none',
    "a.js:2 no-undef 2 'missing' is not defined.",
    'b.js:1 old/api 1 global,2,parser.js',
  ])
  expect((await stockPrettier(dir, ['--check', '*.config.mjs'])).code).toBe(0)
  expect(formatting['a.js']).not.toContain(';')
  const { devDependencies, overrides } = manifestOf(dir)
  expect(Object.keys(devDependencies)).toEqual([
    '@eslint/compat',
    'eslint',
    'eslint-plugin-old',
    'globals',
    'old-parser',
    'prettier',
  ])
  expect(overrides).toEqual({ 'eslint-plugin-old': { eslint: '$eslint' } })
})

test('a flat config for ESLint 9 stays a dependency, and keeps its repairs', async () => {
  const kept = under('node_modules', {
    ...under('eslint-plugin-old', OLD_PLUGIN),
    'eslint-config-nine/package.json': {
      name: 'eslint-config-nine',
      version: '1.0.0',
      peerDependencies: { eslint: '^9' },
    },
    'eslint-config-nine/index.js': `module.exports = [{ files: ['a.js'], plugins: { old: require('eslint-plugin-old') }, rules: { 'old/api': 2 } }]`,
  })
  const dir = tree({
    'package.json': {
      configurator: { eslint: 'eslint-config-nine' },
      devDependencies: { 'eslint-config-nine': '1' },
    },
    ...kept,
    'a.js': 'a\n',
  })
  const { findings } = await ejectsToTheSame(dir, ['a.js'], () => reinstall(dir, ADAPTERS, kept))
  expect(findings).toEqual(['a.js:1 old/api 2 global,2,none'])
  expect(manifestOf(dir).devDependencies['eslint-config-nine']).toBe('1')
})

test('an old plugin that would get TypeScript 7 is given one that it can use', async () => {
  const peerDependencies = { eslint: '^8', typescript: '*' }
  const dir = tree({
    'package.json': { configurator: 'p' },
    ...preset('p', { '.eslintrc': { plugins: ['old'] } }),
    ...under('node_modules', {
      ...under('eslint-plugin-old', OLD_PLUGIN),
      'eslint-plugin-old/package.json': { ...OLD_PLUGIN['package.json'], peerDependencies },
      'typescript/package.json': { name: 'typescript', version: '7.0.0' },
    }),
  })
  const { code, stderr } = await configurator(dir, EJECT)
  expect(code, stderr).toBe(0)
  expect(manifestOf(dir).devDependencies.typescript).toBe('^5.0.0')
})
