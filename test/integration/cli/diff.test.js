import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { expect, test } from 'vitest'
import { explainFile, Resolver, withPreset } from '@configurator/core'
import { adapter as eslint } from '@configurator/eslint'
import { adapter as flow } from '@configurator/flow'
import { adapter as prettier } from '@configurator/prettier'
import { jsonOf, outputOf } from '../../support/explain.js'
import { configurator } from '../../support/run.js'
import { installed, preset, read, tree, write } from '../../support/tree.js'
import { labelFor } from '../../../packages/cli/src/diff/label.ts'

const FILES = ['src/a.js', 'src/a.test.js', 'src/b.ts', 'lib/c.js', 'gen/d.js', 'README.md']
const presets = {
  ...preset('old', {
    '.eslintrc': {
      globals: { A: false },
      rules: { eqeqeq: 1, 'no-var': 2, 'no-eval': 1, 'no-void': 0, 'no-alert': 1 },
      overrides: [{ files: '*.ts', rules: { 'no-empty': 1 } }],
    },
    '.prettierrc': { semi: false, tabWidth: 2, printWidth: 70 },
    '.flowconfig': '[options]\nall=false\n[untyped]\na/**\nb/**\n',
  }),
  ...preset('new', {
    '.eslintrc': {
      globals: { A: 'readonly' },
      rules: { eqeqeq: [2, 'smart'], 'no-var': 2, 'no-debugger': 2, 'no-alert': 2 },
      overrides: [
        { files: '*.ts', rules: { 'no-empty': 2 } },
        { files: '*.test.js', rules: { 'no-var': 0 } },
        { files: '*.vue', rules: { 'no-with': 2 } },
      ],
    },
    '.eslintignore': 'gen/\n',
    '.prettierrc': { printWidth: 90, overrides: [{ files: '*.md', options: { useTabs: true } }] },
    '.flowconfig': '[options]\nall=true\n[untyped]\nb/**\nc/**\n',
  }),
}
const entries = {
  ...presets,
  ...Object.fromEntries(FILES.map((name) => [name, ''])),
  'package.json': { configurator: 'old' },
  '.eslintrc': { rules: { 'no-alert': 'off' } },
  'lib/.prettierrc': { semi: false },
  'other/package.json': { configurator: 'old' },
  'other/e.js': '',
}

const snapshot = (dir) =>
  readdirSync(dir, { recursive: true }).map((name) => [name, statSync(join(dir, name)).mtimeMs])

/** By tool and file, the values in force; or nothing, where the tool skips the file. */
async function explainAll(dir) {
  const resolver = new Resolver()
  const all = {}
  for (const name of FILES) {
    const { tools } = await explainFile(resolver, [eslint, prettier, flow], join(dir, name))
    for (const [tool, { ignored, skipped, settings, defaults }] of Object.entries(tools)) {
      const values = settings.map(({ key, value, isItem, meaning }) =>
        isItem ? [`${key} ${value}`, value] : [key, meaning ?? value],
      )
      all[`${tool} ${name}`] =
        ignored || skipped ? null : { ...defaults, ...Object.fromEntries(values) }
    }
  }
  return all
}

function difference(before, after) {
  if (!before || !after) return before === after ? {} : { checked: [!!before, !!after] }
  const isIdle = (value) => value === undefined || value[0] === 0
  return Object.fromEntries(
    Object.keys({ ...before, ...after })
      .map((key) => [key, [before[key], after[key]]])
      .filter(([, [a, b]]) => !isDeepStrictEqual(a, b) && !(isIdle(a) && isIdle(b))),
  )
}

test('what diff says is the difference of explain before and after the swap', async () => {
  const dir = tree(entries)
  const files = snapshot(dir)
  const { tools, field } = await jsonOf(join(dir, 'src'), ['diff', 'new', '--json'])
  expect(snapshot(dir)).toEqual(files)

  const before = await explainAll(dir)
  expect((await configurator(dir, ['use', 'new', '--no-install'])).code).toBe(0)
  expect(JSON.parse(read(dir, 'package.json')).configurator).toBe(field.after)
  const after = await explainAll(dir)
  for (const id of Object.keys(before)) {
    const [tool, name] = id.split(' ')
    const said = tools[tool].groups
      .flatMap(({ files, changes }) => (files.includes(name) ? changes : []))
      .map(({ key, before, after }) => [
        key === 'untyped' ? `${key} ${(before ?? after).value}` : key,
        [before?.value, after?.value],
      ])
    expect([id, Object.fromEntries(said)]).toEqual([id, difference(before[id], after[id])])
  }
})

test("the report groups changes by the files that they reach, under the project's overrides", async () => {
  expect(await outputOf(tree(entries), ['diff', 'new'])).toMatchInlineSnapshot(`
    "package.json: "old" -> "new"

    ESLint old 1.0.0 -> new 1.0.0
      all files (4)
        ~ rules.eqeqeq       warn -> error "smart"
        + rules.no-debugger  error
        - rules.no-eval      warn
      gen/** (1)
        ~ checked  yes -> ignored by gen/
      *.test.js (1)
        ~ rules.no-var  error -> off
      *.ts (1)
        ~ rules.no-empty  warn -> error

    Prettier old 1.0.0 -> new 1.0.0
      all files (8)
        ~ printWidth  70 -> 90
      all but lib/** (6)
        ~ semi  false -> true
      *.md (1)
        ~ useTabs  false -> true

    Flow old 1.0.0 -> new 1.0.0
      all files (5)
        - untyped      a/**
        + untyped      c/**
        ~ options.all  false -> true
    "
  `)
})

test('in the object form only the default is swapped', async () => {
  const dir = tree({
    ...presets,
    'package.json': { configurator: { Default: 'old', eslint: 'old' } },
  })
  const { field, tools } = await jsonOf(dir, ['diff', 'new', '--json'])
  expect(field.after).toEqual({ Default: 'new', eslint: 'old' })
  expect(tools.eslint.groups).toEqual([])
  expect(tools.prettier.groups[0].changes.map(({ key }) => key)).toEqual(['printWidth', 'semi'])
})

test.each([
  [undefined, 'p'],
  [false, 'p'],
  [['a', 'b'], 'p'],
  [{ flow: false }, { default: 'p', flow: false }],
])('a swap of %j gives %j', (written, expected) => {
  expect(withPreset(written, 'p')).toEqual(expected)
})

test('a project with no field and no source yet sees what it would get', async () => {
  const output = await outputOf(tree({ ...presets, 'package.json': {} }), [
    'diff',
    'new',
    '--tool=eslint',
  ])
  expect(output).toMatch(/^package.json: no field -> "new"/)
  expect(output).toMatch(/checked +no -> yes\n(.*\n)* +\+ rules.no-debugger +error/)
})

test('a pointer follows the swap, and one that reads the field itself is not passed off as unchanged', async () => {
  const pointer = (value) => ({
    'eslint.config.mjs': `import { configure } from '@configurator/eslint'\nexport default ${value}`,
    'prettier.config.mjs': `import { configure } from '@configurator/prettier'\nexport default ${value}`,
  })
  const dir = tree({
    ...entries,
    ...pointer('configure(import.meta)'),
    'node_modules/@configurator/eslint': installed('@configurator/eslint'),
    'node_modules/@configurator/prettier': installed('@configurator/prettier'),
  })
  expect(await outputOf(dir, ['diff', 'new'])).toMatch(/rules.no-debugger[^]*printWidth/)
  write(dir, pointer('await configure(import.meta)'))
  const { code, stdout } = await configurator(dir, ['diff', 'new'])
  expect(code).toBe(2)
  expect(stdout).toMatch(
    /compared: eslint.config.mjs[^]*compared: prettier.config.mjs[^]*options.all/,
  )
})

test.each([
  [
    { 'package.json': { configurator: 'old' }, 'pnpm-lock.yaml': '' },
    ['absent'],
    /PRESET_NOT_INSTALLED[^]*`pnpm add .*absent`/,
  ],
  [
    { 'package.json': { configurator: { eslint: 'old' } } },
    ['absent', '--tool=eslint'],
    /PRESET_NOT_INSTALLED/,
  ],
  [{}, ['new'], /MANIFEST_MISSING/],
  [{ 'package.json': {} }, ['new@2'], /installs nothing/],
  [{}, [], /ARGUMENTS_INVALID/],
])('in %j, diff %j is refused', async (more, args, message) => {
  const result = await configurator(tree({ ...presets, ...more }), ['diff', ...args])
  expect(result).toEqual({ code: 2, stdout: '', stderr: expect.stringMatching(message) })
})

test.each([
  [['a.ts', 'src/b.ts'], '*.ts'],
  [['src/a.test.js'], '*.test.js'],
  [['test/a.js', 'test/b.mjs'], 'test/**'],
  [['a.js'], 'a.js'],
  [['a.js', 'a.ts', 'src/a.js', 'src/b.ts', 'test/a.js', 'test/b.mjs'], 'all but *.test.js'],
])('%j is labelled %s', (files, label) => {
  const all = ['a.js', 'a.ts', 'src/a.js', 'src/a.test.js', 'src/b.ts', 'test/a.js', 'test/b.mjs']
  expect(labelFor(files, all)).toBe(label)
})
