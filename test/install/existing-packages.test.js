import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { COMMAND, POINTERS, project, ROUTES } from '../integration/cases/routes.js'
import { rulesByFile } from '../support/eslint.js'
import { externalTool, externalTools } from './support/external-tool.js'
import { configurator, run } from '../support/run.js'
import { link, read, tree, under } from '../support/tree.js'

let modules
let oldScripts

beforeAll(async () => {
  modules = await externalTools(
    {
      standard: '17.1.2',
      eslint: '8.57.1',
      'eslint-config-airbnb': '19.0.4',
      'eslint-config-react-app': '7.0.1',
      typescript: '4.9.5',
    },
    { 'react-scripts': '5.0.1' },
  )
  oldScripts = await externalTool('react-scripts', '0.1.0')
}, 600_000)

/** As under pnpm, the project sees the package and none of its dependencies. */
const only = (name) => ({ [`node_modules/${name}`]: link(join(modules, name)) })

const COMPONENT = `/* eslint-env mocha */
import React from 'react'

export default function A () {
  try { it(missing) } catch (error) { return <img alt='' alt='' /> }
  return <Missing />
}
`
const FAULTS = ['no-undef', 'react/jsx-no-duplicate-props', 'react/jsx-no-undef']

describe.each(ROUTES)('through $name', (route) => {
  test('react-scripts 5, react-scripts 0.1 and standard work as written', async () => {
    // TypeScript is slow to load, and loads the same way on every route.
    const isTyped = route === COMMAND
    const { dir, tool } = project(route, {
      'package.json': { configurator: {} },
      '.eslintignore': '*.mjs',
      ...under('five', {
        ...only('react-scripts'),
        'package.json': { configurator: 'react-scripts' },
        'a.jsx': COMPONENT,
        'flow.js': '// @flow\nexport const a: ?number = window.top + status',
        ...(isTyped && { 'b.ts': 'var a: number = 1\nvar a = 2\nexport { a }' }),
        'build/a.js': 'missing()',
      }),
      ...under('first', {
        'node_modules/react-scripts': link(oldScripts),
        'package.json': { configurator: 'react-scripts' },
        'a.js': `${COMPONENT}export class B { state = { ...window } }`,
      }),
      ...under('standard', {
        ...only('standard'),
        'package.json': {
          configurator: 'standard',
          standard: { globals: ['mine'], ignore: ['out'] },
        },
        'a.jsx': COMPONENT,
        'b.js': 'mine();\n',
        'out/a.js': 'missing()',
        'vendor/a.js': 'missing()',
      }),
    })
    const result = await tool('eslint', '--format=json', 'five', 'first', 'standard')
    expect(rulesByFile(dir, result)).toEqual({
      'five/a.jsx': FAULTS,
      'five/flow.js': ['no-restricted-globals'],
      ...(isTyped && { 'five/b.ts': ['@typescript-eslint/no-redeclare'] }),
      'first/a.js': FAULTS,
      'standard/a.jsx': FAULTS,
      'standard/b.js': ['semi'],
    })
  })

  test('a shareable Prettier config applies, with its globs relative to the project', async () => {
    const { tool } = project(route, {
      ...under('node_modules/house-style', {
        'package.json': { name: 'house-style', type: 'module', exports: './index.js' },
        'index.js': `export default { semi: false, overrides: [{ files: 'src/*.js', options: { singleQuote: true } }] }`,
        '.prettierignore': '*',
      }),
      'package.json': { configurator: { prettier: 'house-style' } },
      'src/a.js': 'if (a) { b("c"); }',
    })
    expect((await tool('prettier', 'src/a.js')).stdout).toBe("if (a) {\n  b('c')\n}\n")
  })
})

test("a project's own eslintConfig extends react-app and airbnb as on ESLint 8", async () => {
  const dir = tree({
    node_modules: link(modules),
    'package.json': {
      configurator: {},
      eslintConfig: {
        root: true,
        extends: ['airbnb', 'airbnb/hooks', 'react-app', 'react-app/jest'],
      },
    },
    'a.js': `import b from './b'\n${COMPONENT}`,
    'b.js': 'export const c = 1;\n',
    'a.test.js': "test('a', () => { if (window.a) expect(1).toBe(1); });\n",
  })
  const args = ['--format=json', '.']
  const eslint8 = [join(modules, 'eslint/bin/eslint.js'), ...args]
  const options = { cwd: dir, env: { NODE_ENV: 'test' } }
  const expected = rulesByFile(dir, await run(process.execPath, eslint8, options))
  expect(expected['a.test.js']).toContain('jest/no-conditional-expect')
  expect(rulesByFile(dir, await configurator(dir, ['eslint', ...args]))).toEqual(expected)
})

test('under standard, even with a Prettier pointer, `check --fix` leaves layout to the lint rules, and `explain` names their file', async () => {
  const { dir } = project(POINTERS, {
    // As `sync --pointers` writes it.
    'prettier.config.mjs': `import { configure } from '@configurator/prettier'\n\nexport default configure(import.meta)\n`,
    ...only('standard'),
    'package.json': { configurator: 'standard' },
    'a.js': 'export function a() { return "b"; }\n',
    'a.css': 'a{b:c}',
  })
  expect((await configurator(dir, ['check', '--fix'])).code).toBe(0)
  expect(read(dir, 'a.js')).toBe("export function a () { return 'b' }\n")
  expect(read(dir, 'a.css')).toBe('a{b:c}')

  const { tools } = JSON.parse((await configurator(dir, ['explain', 'a.js', '--json'])).stdout)
  expect(tools.prettier.presets).toEqual([])
  expect(tools.eslint.settings.find(({ key }) => key === 'rules.semi').source).toBe(
    join(modules, 'eslint-config-standard/index.js'),
  )
})

test.each([
  ['eslint', '{ map() {}, name: "library" }'],
  ['prettier', '{ plugins: [], rules: { semi: 2 } }'],
  ['flow', '{}'],
])('a module that is no config is refused for %s', async (tool, exported) => {
  const dir = tree({
    'node_modules/other/package.json': { name: 'other' },
    'node_modules/other/index.js': `module.exports = ${exported}`,
    'package.json': { configurator: { [tool]: 'other' } },
    'a.js': 'a  ( )',
  })
  const { code, stderr } = await configurator(dir, ['check', '--fix'])
  expect([code, read(dir, 'a.js')]).toEqual([2, 'a  ( )'])
  expect(stderr).toContain('PRESET_HAS_NO_CONFIG')
})
