import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { doctor, found, sync } from '../../../support/doctor.js'
import { configurator } from '../../../support/run.js'
import { installed, link, preset, remove, repo, tree, under, write } from '../../../support/tree.js'

const base = {
  'package.json': { configurator: 'p' },
  ...preset('p', { '.eslintrc': { rules: { 'no-void': 2 } }, '.prettierrc': { semi: false } }),
}
const dropIns = {
  'node_modules/eslint': link(join(repo, 'packages/eslint-drop-in')),
  'node_modules/prettier': link(join(repo, 'packages/prettier-drop-in')),
}
const stock = {
  'node_modules/eslint': installed('eslint'),
  'node_modules/prettier': installed('prettier'),
}
const adapters = {
  'node_modules/@configurator/eslint': installed('@configurator/eslint'),
  'node_modules/@configurator/prettier': installed('@configurator/prettier'),
}
const healthy = { ...base, ...dropIns }

function linkBin(dir, name, target) {
  mkdirSync(join(dir, 'node_modules/.bin'), { recursive: true })
  remove(join(dir, 'node_modules/.bin', name))
  symlinkSync(target, join(dir, 'node_modules/.bin', name))
}

test('the command exits 1 with each fix, as text or JSON, and 0 once drop-ins are installed', async () => {
  const dir = tree(base)
  const text = await configurator(dir, ['doctor'])
  expect(text).toMatchObject({ code: 1, stderr: '' })
  expect(text.stdout).toMatch(
    /bundled Prettier.*\[TOOL_UNRESOLVED\]\n {2}Install @configurator\/prettier-drop-in/,
  )
  expect(text.stdout).toContain('2 problems in 1 project.')

  write(dir, dropIns)
  const json = await configurator(dir, ['doctor', '--json'])
  expect(json.code).toBe(0)
  expect(JSON.parse(json.stdout)).toEqual({
    projects: [dir],
    presets: [],
    problems: [],
    warnings: [],
  })
})

test('hoisted stock copies miss the preset until the pointers and their adapters are there', async () => {
  const dir = tree({ ...base, ...stock })
  const { found: before, problems } = await doctor(dir)
  expect(before).toEqual(Array(2).fill('EDITOR_MISSES_PRESET package.json'))
  expect(problems[0].problem).toContain('does not declare')
  expect(problems[0].fix).toMatch(/sync --pointers[^]*@configurator\/eslint`/)
  await sync(dir, { pointers: true })
  expect(await found(dir)).toContain('ADAPTER_NOT_INSTALLED package.json')
  // A process remembers a module that failed to load.
  expect(await configurator(write(dir, adapters), ['doctor'])).toMatchObject({ code: 0 })
})

test("a drop-in's command that stock has taken is found behind a link or a shim", async () => {
  const shim = (name) => `#!/bin/sh\nexec node  "$basedir/../${name}/bin/prettier.cjs" "$@"\n`
  const dir = tree({
    ...healthy,
    ...adapters,
    'node_modules/real-eslint': installed('eslint'),
    'node_modules/real-prettier': installed('prettier'),
    'node_modules/.bin/prettier': shim('real-prettier'),
  })
  linkBin(dir, 'eslint', '../real-eslint/bin/eslint.js')
  expect(await found(dir)).toEqual([
    'BIN_MISSES_PRESET node_modules/.bin/eslint',
    'BIN_MISSES_PRESET node_modules/.bin/prettier',
  ])
  linkBin(dir, 'eslint', '../eslint/bin/eslint.js')
  expect(await found(dir)).toEqual(['BIN_MISSES_PRESET node_modules/.bin/prettier'])
  await sync(dir, { pointers: true })
  expect(await found(dir)).toEqual([])
})

test('a hidden pointer matters with the stock tool, and not with a drop-in', async () => {
  const [dir, withDropIns] = [stock, dropIns].map((tools) =>
    tree({ ...base, ...tools, ...adapters }),
  )
  for (const one of [dir, withDropIns]) {
    await sync(one, { pointers: true })
    write(one, { '.prettierrc': { tabWidth: 8 } })
  }
  expect(await found(withDropIns)).toEqual([])
  expect(await found(dir)).toEqual(['POINTER_HIDDEN .prettierrc'])
  remove(join(dir, '.prettierrc'))
  expect(await found(dir)).toEqual([])
})

test.each([
  ['eslint', '8.57.1', ['TOOL_UNSUPPORTED package.json']],
  ['eslint', '9.39.0', []],
  ['prettier', '2.8.8', ['TOOL_UNSUPPORTED package.json']],
])('%s %s behind a pointer gives %j', async (name, version, expected) => {
  const dir = tree({ ...base, ...stock, ...adapters })
  await sync(dir, { pointers: true })
  remove(join(dir, 'node_modules', name))
  write(dir, { [`node_modules/${name}/package.json`]: { name, version } })
  expect(await found(dir)).toEqual(expected)
})

test('each broken project beneath is one problem, and hides no other', async () => {
  const dir = tree({
    ...healthy,
    'a/package.json': '{\n<<<<<<< ours\n',
    'b/package.json': { configurator: 7 },
    'c/package.json': { configurator: 'absent' },
    ...under('d', {
      'package.json': { configurator: 'p' },
      '.prettierrc': { overrides: [{ files: '*.md', options: { semi: 'no' } }] },
    }),
    'e/.eslintrc': { overrides: [{ files: '*.{test,spec}.js', rules: { 'no-such-rule': 2 } }] },
  })
  expect((await found(dir)).map((one) => one.replace(/:\d+$/, '')).sort()).toEqual([
    'CONFIG_INVALID d/.prettierrc',
    'CONFIG_INVALID e/.eslintrc',
    'FIELD_INVALID b/package.json',
    'PRESET_NOT_INSTALLED c/package.json',
    'SYNTAX_ERROR a/package.json',
  ])
  expect(await found(join(dir, 'b'))).toEqual(['FIELD_INVALID package.json:2'])
  expect(await found(tree({ 'package.json': {} }))).toEqual(['NO_FIELD '])
})

test('rules that fight the formatter are named, and the lines of the fix turn them off', async () => {
  const rules = { indent: 2, semi: 2, quotes: [2, 'single'], curly: 2, 'max-len': 2 }
  const dir = tree({
    ...healthy,
    ...preset('p', { '.eslintrc': { rules }, '.prettierrc': { semi: false } }),
  })
  const { found: before, problems, fix } = await doctor(dir)
  expect(before).toEqual(['RULES_FIGHT_FORMATTER node_modules/p/config/.eslintrc'])
  expect(problems[0].problem).toMatch(/: indent, quotes, semi\.$/)
  write(dir, { '.eslintrc': `{ ${fix.slice(fix.indexOf('"rules"'))} }` })
  expect(await found(dir)).toEqual([])
})

test('rules that agree with the formatter, or have none to fight, are left alone', async () => {
  const rules = { semi: [2, 'never'], quotes: [2, 'double', { avoidEscape: true }], 'no-tabs': 2 }
  expect(await found(tree({ ...healthy, '.eslintrc': { rules } }))).toEqual([])
  const unformatted = { configurator: { default: 'p', prettier: false } }
  const dir = tree({
    ...healthy,
    'package.json': unformatted,
    '.eslintrc': { rules: { indent: 2 } },
  })
  expect(await found(dir)).toEqual([])
})

test("the root's pointer serves a project beneath it, until that has a config of its own", async () => {
  const dir = tree({ ...base, ...stock, ...adapters })
  await sync(dir, { pointers: true })
  write(dir, {
    'web/package.json': { configurator: 'p' },
    ...under('tools/preset', { 'package.json': {}, 'config/.prettierrc': {} }),
  })
  expect(await found(dir)).toEqual([])
  write(dir, { 'web/.prettierrc': {} })
  expect(await found(dir)).toEqual(['EDITOR_MISSES_PRESET web/package.json'])
})

test("a workspace package's own stock copy bypasses the root's drop-in", async () => {
  const dir = tree({
    ...healthy,
    'web/package.json': { devDependencies: { prettier: '3' } },
    'web/node_modules/prettier': installed('prettier'),
  })
  expect(await found(dir)).toEqual(['EDITOR_MISSES_PRESET web/package.json'])
  remove(join(dir, 'web/node_modules'))
  expect(await found(dir)).toEqual([])
})

test('projects on the shipped presets have no problems, with drop-ins or pointers', async () => {
  const names = ['react', 'standard', 'typescript'].map((name) => `@configurator/preset-${name}`)
  const entries = names.flatMap((name, index) => [
    [`node_modules/${name}`, installed(name)],
    [`app-${index}/package.json`, { configurator: name }],
  ])
  const dir = tree({ ...Object.fromEntries(entries), ...dropIns, ...adapters })
  await sync(dir)
  const clean = { code: 0, stdout: 'No problems in 3 projects.\n', stderr: '' }
  expect(await configurator(dir, ['doctor'])).toEqual(clean)
  for (const name of Object.keys(dropIns)) remove(join(dir, name))
  await sync(write(dir, stock), { pointers: true })
  expect(await configurator(dir, ['doctor'])).toEqual(clean)
})

test.each([
  [{ 'eslint.config.mjs': "export default [{ files: 'x' }]" }, 'CONFIG_INVALID eslint.config.mjs'],
  [
    { '.eslintrc': { rules: { indent: 2 } }, '.prettierrc': { parser: 'json' } },
    'TOOL_FAILED package.json',
  ],
  [{ '.flowconfig.local': '[ignore]\nglob:\n' }, 'GENERATED_FILE_MISSING .flowconfig'],
])('%j is a problem, and no crash', async (entries, expected) => {
  expect(await found(tree({ ...healthy, ...entries }))).toEqual([expected])
})
