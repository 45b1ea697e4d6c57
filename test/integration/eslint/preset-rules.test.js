import { join } from 'node:path'
import { expect, test } from 'vitest'
import { SOURCES } from '../../support/eject.js'
import { lint, rulesByFile } from '../../support/eslint.js'
import { lintQuietly, project } from '../../support/presets.js'
import { configurator, stockEslint } from '../../support/run.js'
import { installed, link, preset, repo, tree } from '../../support/tree.js'

const FLOATING = '@typescript-eslint/no-floating-promises'
const EXPLICIT = '@typescript-eslint/no-explicit-any'
const SOURCE = 'export async function save(a?: any): Promise<void> {}\nsave()\n'
const upstream = {
  'node_modules/@typescript-eslint/parser': installed(
    '@typescript-eslint/parser',
    'presets/typescript',
  ),
  'node_modules/@typescript-eslint/eslint-plugin': installed(
    '@typescript-eslint/eslint-plugin',
    'presets/typescript',
  ),
  'tsconfig.json': { compilerOptions: { lib: ['es2015'], types: [] }, include: ['typed'] },
  'typed/a.ts': SOURCE,
  'plain/a.ts': SOURCE,
}
const IMPORTS = `import parser from '@typescript-eslint/parser'
  import plugin from '@typescript-eslint/eslint-plugin'\n`
const PLAIN = `{ files: ['plain/*.ts'], languageOptions: { parser } }`
const FILES = ['typed', 'plain']

test("a preset's typed rules yield to a parser without types, here and through a pointer", async () => {
  const dir = project('typescript', {
    ...upstream,
    'node_modules/@configurator/eslint': link(join(repo, 'packages/eslint')),
    'eslint.config.mjs': `${IMPORTS}import { configure } from '@configurator/eslint'
      export default configure(import.meta, ${PLAIN}, { files: ['typed/*.ts'], rules: { '${FLOATING}': 'warn' } })`,
  })
  const expected = { 'typed/a.ts': [EXPLICIT, FLOATING], 'plain/a.ts': [EXPLICIT] }
  expect(await lintQuietly(dir, FILES)).toEqual(expected)
  expect(rulesByFile(dir, await stockEslint(dir, ['--format=json', ...FILES]))).toEqual(expected)
})

test('a typed rule that the project turns on still demands its types', async () => {
  const dir = project('typescript', {
    ...upstream,
    'eslint.config.mjs': `${IMPORTS}export default [{ ...${PLAIN}, rules: { '${FLOATING}': 'warn' } }]`,
  })
  const { code, stderr } = await configurator(dir, ['eslint', 'plain'])
  expect([code, stderr]).toEqual([2, expect.stringContaining('requires type information')])
})

test('in a flat preset too, and a typed rule that can do without types goes on', async () => {
  const NAMING = '@typescript-eslint/naming-convention'
  const dir = tree({
    ...upstream,
    'package.json': { configurator: 'p' },
    ...preset('p', {
      'eslint.config.mjs': `${IMPORTS}export default [{ ...${PLAIN}, plugins: { '@typescript-eslint': plugin },
        rules: { '${FLOATING}': 2, '${NAMING}': [2, { selector: 'function', format: ['PascalCase'] }] } }]`,
    }),
  })
  expect(await lint(dir, ['plain'])).toEqual({ 'plain/a.ts': [NAMING] })
})

test("the project's copy of a plugin may lack a preset's rule, refuse its options, or fail to start it", async () => {
  const rule = (schema) =>
    `{ meta: { schema: ${schema} }, create: (context) => ({ Program: (node) => context.report({ node, message: 'own' }) }) }`
  const dir = project('standard', {
    'eslint.config.mjs': `const names = ['no-callback-literal', 'no-exports-assign', 'no-new-require']
      const idle = Object.fromEntries(names.map((name) => [name, { create: () => ({}) }]))
      const n = { rules: { ...idle, 'no-path-concat': { create: (context) => context.gone() }, 'handle-callback-err': ${rule('[]')}, 'no-deprecated-api': ${rule('[]')} } }
      export default [{ files: ['a.js'], plugins: { n } }]`,
    'a.js': 'missing()\n',
  })
  const result = await configurator(dir, ['eslint', '--format=json', 'a.js'])
  expect(rulesByFile(dir, result)).toEqual({ 'a.js': ['n/no-deprecated-api', 'no-undef'] })
  expect(result.stderr.trim().split('\n')).toEqual([
    expect.stringContaining(
      'they are off: n/handle-callback-err, n/no-path-concat, n/process-exit-as-throw.',
    ),
  ])
})

test.each(['react', 'typescript'])(
  'the %s preset gives on ESLint 9.39 what it gives on 10',
  async (name) => {
    const entries = { ...SOURCES, 'tsconfig.json': upstream['tsconfig.json'], 'typed/a.ts': SOURCE }
    const nine = project(name, {
      ...entries,
      'package.json': {
        configurator: `@configurator/preset-${name}`,
        devDependencies: { eslint: '^9.39.0' },
      },
      'node_modules/eslint': installed('eslint-9', 'packages/eslint'),
    })
    const args = ['src/a.jsx', 'typed']
    expect((await configurator(nine, ['eslint', '--version'])).stdout).toMatch(/^v9\.39/)
    const found = await lintQuietly(nine, args)
    expect(found).toEqual(await lintQuietly(project(name, entries), args))
    expect(found['src/a.jsx']).toEqual(
      expect.arrayContaining(['import/first', 'react/jsx-no-duplicate-props']),
    )
  },
)

test.each([
  ['6.0.0', ['x/typed']],
  ['5.9.0', []],
])(
  "the project's plugin, on TypeScript %s, is given the types of the preset's 6.0: %j",
  async (version, found) => {
    const typed = `{ meta: { docs: { requiresTypeChecking: true } }, create: (context) => ({ Program: (node) => context.report({ node, message: 'typed' }) }) }`
    const dir = tree({
      'package.json': { configurator: 'p' },
      ...preset('p', {
        '.eslintrc': { parser: './parser.cjs', plugins: { x: './x.cjs' }, rules: { 'x/typed': 2 } },
        'x.cjs': `exports.rules = { typed: ${typed} }`,
        'parser.cjs': `exports.parseForESLint = () => ({ services: { program: {} }, ast: { type: 'Program', body: [],
        tokens: [], comments: [], range: [0, 0], loc: { start: { line: 1, column: 0 }, end: { line: 1, column: 0 } } } })`,
      }),
      'node_modules/p/node_modules/typescript/package.json': {
        name: 'typescript',
        version: '6.0.3',
      },
      'node_modules/typescript/package.json': { name: 'typescript', version },
      'eslint.config.mjs': `export default [{ plugins: { x: { rules: { typed: ${typed} } } } }]`,
      'a.js': '',
    })
    expect(await lint(dir, ['a.js'])).toEqual({ 'a.js': found })
  },
)
