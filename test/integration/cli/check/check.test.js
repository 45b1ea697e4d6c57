import { expect, test } from 'vitest'
import { findingsIn } from '../../../support/report.js'
import { configurator } from '../../../support/run.js'
import { installed, preset, read, tree } from '../../../support/tree.js'

const RULES = { 'no-undef': 'error', 'no-debugger': 'warn', 'prefer-const': 'error' }
const FLOWCONFIG = '[options]\nbuiltin_lib=core-only\n'

function project(files, config = {}, manifest = {}) {
  return tree({
    'package.json': { configurator: 'team', ...manifest },
    ...preset('team', {
      '.eslintrc': { parserOptions: { ecmaVersion: 2022, sourceType: 'module' }, rules: RULES },
      '.prettierrc': { semi: false },
      ...config,
    }),
    ...files,
  })
}

const check = (dir, ...args) => configurator(dir, ['check', ...args])

async function checkJson(dir, ...args) {
  const { code, stdout } = await check(dir, '--format=json', ...args)
  return { code, ...JSON.parse(stdout) }
}

test('one report holds the findings of every tool, grouped by file', async () => {
  const dir = project({ 'a.js': 'missing();\n', 'b.js': 'debugger\n' })

  const { code, stdout, stderr } = await check(dir, '--no-cache')

  expect({ code, stderr }).toEqual({ code: 1, stderr: '' })
  expect(stdout).toMatch(/^a\.js\n.*eslint\(no-undef\)\n.*prettier\n\nb\.js\n.*warning/)
  expect(stdout).toMatch(/\nChecked 3 files \(ESLint 2, Prettier 3\): 2 errors, 1 warning\.\n$/)
})

test('warnings pass, up to --max-warnings', async () => {
  const dir = project({ 'a.js': 'debugger\n' })

  expect((await check(dir)).code).toBe(0)
  expect((await check(dir, '--max-warnings', '1')).code).toBe(0)
  expect((await check(dir, '--max-warnings', '0')).code).toBe(1)
})

test('--fix reports positions in the final text, and a second run changes nothing', async () => {
  const dir = project(
    {
      'a.js': '// @flow\nlet a = 1; let b = a; missing(b)\n',
      'node_modules/flow-bin': installed('flow-bin'),
    },
    { '.flowconfig': FLOWCONFIG },
    { devDependencies: { 'flow-bin': '*' } },
  )
  const final = '// @flow\nconst a = 1\nconst b = a\nmissing(b)\n'

  const first = await checkJson(dir, '--fix')

  expect(read(dir, 'a.js')).toBe(final)
  expect(first).toMatchObject({ code: 1, fixed: ['a.js'] })
  expect(first.findings).toMatchObject([
    { tool: 'eslint', line: 4, column: 1 },
    { tool: 'flow', line: 4, column: 1 },
  ])
  expect(await checkJson(dir, '--fix')).toEqual({ ...first, fixed: [] })
  expect(read(dir, 'a.js')).toBe(final)
})

test('--fix fixes what one fixer makes for another', async () => {
  const dir = project(
    { 'a.js': `if (a) ${'b'.repeat(75)}()\n` },
    { '.eslintrc': { rules: { curly: ['error', 'multi-line'] } } },
  )

  expect(await checkJson(dir, '--fix')).toMatchObject({ code: 0, fixed: ['a.js'] })
  expect(read(dir, 'a.js')).toBe(`if (a) {\n  ${'b'.repeat(75)}()\n}\n`)
})

test('where two fixers disagree, layout has the last word', async () => {
  const dir = project({ 'a.js': 'a()\n' }, { '.eslintrc': { rules: { semi: 'error' } } })

  const result = await checkJson(dir, '--fix')

  expect(result).toMatchObject({ code: 1, fixed: [], findings: [{ rule: 'semi' }] })
  expect(read(dir, 'a.js')).toBe('a()\n')
})

test.each([
  ['a broken field', { 'z/package.json': { configurator: 5 } }, {}, 'FIELD_INVALID'],
  ['a missing preset', { 'z/package.json': { configurator: 'x' } }, {}, 'PRESET_NOT_INSTALLED'],
  ["a broken file of the last fixer's", {}, { '.prettierrc': '{ "semi": ' }, 'SYNTAX_ERROR'],
])('%s stops --fix before it changes a file', async (_, files, config, code) => {
  const source = 'export   const a = () => { let b = 1; return b }\n'
  const dir = project({ 'a.js': source, ...files }, config)

  const result = await check(dir, '--fix')

  expect(result.code).toBe(2)
  expect(result.stderr.match(/\[[A-Z_]+\]|^ +at /gm)).toEqual([`[${code}]`])
  expect(read(dir, 'a.js')).toBe(source)
})

test('when one tool cannot run, the others still report', async () => {
  const dir = project({ 'a.js': 'a();\n' }, { '.eslintrc': '{ "rules": ' })

  const result = await check(dir, '--format=json')

  expect(result.code).toBe(2)
  expect(findingsIn(result)).toEqual(['a.js prettier'])
  expect(JSON.parse(result.stdout).tools.eslint.error.code).toBe('SYNTAX_ERROR')
  expect(result.stderr).toMatch(/^configurator: ESLint could not run: .*\.eslintrc/)
})

test.each([
  ['no field', { 'package.json': {} }, []],
  ['no field and a named file', { 'package.json': {} }, ['a.js']],
  ['a field that is false', { 'package.json': { configurator: false } }, []],
  [
    'a preset with nothing for these files',
    { 'package.json': { configurator: 'p' }, ...preset('p', { '.flowconfig': '' }) },
    [],
  ],
])('%s is never a pass', async (_, files, paths) => {
  const result = await check(tree({ 'a.js': 'a()\n', ...files }), ...paths)

  expect(result).toMatchObject({ code: 2, stdout: '' })
  expect(result.stderr).toContain('[NOTHING_CHECKED]')
})

test('a commit hook may name only files that no tool handles', async () => {
  expect(await check(project({ 'logo.png': '' }), 'logo.png')).toEqual({
    code: 0,
    stdout:
      'Not checked, as no configured tool handles such a file: logo.png.\nNo files were checked.\n',
    stderr: '',
  })
})
