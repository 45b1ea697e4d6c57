import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { plugin as prettierPlugin } from '../../support/prettier.js'
import { plugin, rulesByFile } from '../../support/eslint.js'
import { link, preset, read, under, write } from '../../support/tree.js'
import {
  AWKWARD,
  COMMAND,
  DROP_INS,
  pointer,
  POINTERS,
  project,
  ROUTES,
  STACK_FRAME,
} from './routes.js'

const CODE = 'debugger; void "a"; bad; mine\n'
const FIRST = { rules: ['no-debugger', 'x/ban'], text: 'debugger\nvoid "a"\nbad\nmine\n' }
const SECOND = { rules: ['no-void'], text: "debugger;\nvoid 'a';\nbad;\nmine;\n" }
const SKIPPED = { rules: 'ignored', text: CODE }
const PROSE = 'one\ntwo\n'

const STORE = 'node_modules/.pnpm/first@1.0.0'
const BASE = {
  'package.json': { configurator: 'first' },
  '.gitignore': 'dist/\n',
  // As pnpm lays it out with nothing hoisted.
  'node_modules/first': link(`${AWKWARD}/${STORE}/node_modules/first`),
  ...under(STORE, {
    ...preset('first', {
      '.eslintrc': { plugins: ['x'], rules: { 'no-debugger': 2, 'x/ban': 2 } },
      '.eslintignore': 'build/\n',
      '.prettierrc': {
        semi: false,
        plugins: ['plugin-x'],
        overrides: [{ files: 'src/**/*.md', options: { proseWrap: 'never' } }],
      },
      '.prettierignore': 'build/\n',
    }),
    ...plugin('node_modules/eslint-plugin-x', 'bad', { esm: true }),
  }),
  ...prettierPlugin(STORE, 'x'),
  ...preset('second', {
    '.eslintrc': { rules: { 'no-void': 2 } },
    '.prettierrc': { singleQuote: true },
  }),
}

const oldEslint = (dir) =>
  under(`${dir}/eslint`, {
    'package.json': { name: 'eslint', version: '6.8.0' },
    'index.js': 'throw new Error("the old ESLint ran")',
  })

const sources = (...names) => Object.fromEntries(names.map((name) => [name, CODE]))

/** Lints and formats the whole tree from its root, and gives what became of each named file. */
async function inTerminal({ dir, tool }, names) {
  const rules = rulesByFile(dir, await tool('eslint', '--format=json', '.'))
  expect(await tool('prettier', '--write', '.')).toMatchObject({ code: 0, stderr: '' })
  return Object.fromEntries(
    names.map((name) => [name, { rules: rules[name] ?? 'ignored', text: read(dir, name) }]),
  )
}

describe.each(ROUTES)('$name', (route) => {
  test('one run gives each file of a workspace its preset, plugins, overrides and ignores', async () => {
    const expected = {
      'src/a é #%.js': FIRST,
      'build/a.js': SKIPPED,
      'dist/a.js': SKIPPED,
      'inherits/a.js': FIRST,
      'inherits/build/a.js': SKIPPED,
      'other #é%20/a.js': SECOND,
      'other #é%20/build/a.js': SECOND,
      'other #é%20/dist/a.js': SKIPPED,
      'copy/b.js': { rules: ['no-debugger', 'x/ban'], text: 'debugger\nmine\n' },
    }
    const site = project(
      route,
      {
        ...BASE,
        ...sources(...Object.keys(expected)),
        'inherits/package.json': {},
        'other #é%20/package.json': { configurator: ' second ' },
        'copy/b.js': 'debugger; mine;\n',
        'copy/package.json': { configurator: 'first', devDependencies: { 'eslint-plugin-x': '*' } },
        'copy/.eslintrc': { plugins: ['x'] },
        ...plugin('copy/node_modules/eslint-plugin-x', 'mine'),
        'src/deep/a.md': PROSE,
        'a.md': PROSE,
        'a.x': 'hello',
      },
      oldEslint('node_modules'),
    )

    expect(await inTerminal(site, Object.keys(expected))).toEqual(expected)
    expect(['src/deep/a.md', 'a.md', 'a.x'].map((name) => read(site.dir, name))).toEqual([
      'one two\n',
      PROSE,
      'HELLO\n',
    ])

    const swapped = { 'src/a é #%.js': SECOND, 'build/a.js': SECOND, 'dist/a.js': SKIPPED }
    write(site.dir, {
      ...sources(...Object.keys(swapped)),
      'package.json': { configurator: 'second' },
    })
    expect(await inTerminal(site, Object.keys(swapped))).toEqual(swapped)
  })

  test("the project's Prettier option, plugin and override leave the preset's others", async () => {
    const own = {
      singleQuote: true,
      plugins: ['plugin-y'],
      overrides: [{ files: 'wide.js', options: { tabWidth: 8 } }],
    }
    const expected = {
      'wide.js': "if (a) {\n        b('c')\n}\n",
      'src/a.md': 'one two\n',
      'a.x': 'HELLO\n',
      'a.y': 'HELLO\n',
    }
    const { dir, tool } = project(route, {
      ...BASE,
      ...prettierPlugin('.', 'y'),
      // Stock Prettier would read a .prettierrc in place of the pointer.
      ...(route === POINTERS
        ? { 'prettier.config.mjs': pointer('prettier', own) }
        : { '.prettierrc': own }),
      'wide.js': 'if (a) { b("c"); }',
      'src/a.md': PROSE,
      'a.x': 'hello',
      'a.y': 'hello',
    })

    const names = Object.keys(expected)
    expect(await tool('prettier', '--write', ...names)).toMatchObject({ code: 0, stderr: '' })
    expect(names.map((name) => read(dir, name))).toEqual(Object.values(expected))
  })

  test.each([
    [
      'a preset that is not installed',
      { 'package.json': { configurator: 'absent' }, 'pnpm-lock.yaml': '' },
      /PRESET_NOT_INSTALLED[^]*pnpm add -D absent/,
    ],
    [
      'merge markers in a package.json on the way up',
      { 'src/package.json': '{\n<<<<<<< HEAD\n"a": 1\n=======\n"a": 2\n>>>>>>> b\n}\n' },
      /src.package\.json:2: This file has merge conflict markers/,
    ],
    [
      'a syntax error in a package.json on the way up',
      { 'src/package.json': '{\n"a": 1\n"b": 2\n}\n' },
      /src.package\.json:3: This is not valid JSON/,
    ],
  ])('%s stops both tools with exit code 2', async (_, entries, message) => {
    const { dir, tool } = project(route, { ...BASE, 'src/deep/a.js': CODE, ...entries })

    for (const args of [['eslint'], ['prettier', '--write']]) {
      const { code, stderr } = await tool(...args, join('src', 'deep', 'a.js'))
      expect({ code, stderr }).toEqual({ code: 2, stderr: expect.stringMatching(message) })
      expect(stderr).not.toMatch(STACK_FRAME)
    }
    expect(read(dir, 'src/deep/a.js')).toBe(CODE)
  })
})

test('check gives each file of a workspace its preset and ignores, and keeps none after a swap', async () => {
  const names = ['src/a.js', 'build/a.js', 'dist/a.js', 'inherits/a.js', 'other/a.js']
  const { dir, tool } = project(COMMAND, {
    ...BASE,
    ...sources(...names),
    'inherits/package.json': {},
    'other/package.json': { configurator: 'second' },
  })
  const fixed = async () => {
    const { code, stdout } = await tool('check', '--fix')
    const rules = stdout.match(/no-debugger|x\/ban|no-void/g)
    return { code, rules, texts: names.map((name) => read(dir, name)) }
  }

  expect(await fixed()).toEqual({
    code: 1,
    rules: [...FIRST.rules, ...SECOND.rules, ...FIRST.rules],
    texts: [FIRST.text, CODE, CODE, FIRST.text, SECOND.text],
  })
  write(dir, { 'package.json': { configurator: 'second' } })
  expect(await fixed()).toEqual({
    code: 1,
    rules: ['no-void', 'no-void', 'no-void', 'no-void'],
    texts: [SECOND.text, SECOND.text, CODE, SECOND.text, SECOND.text],
  })
})

test.each([DROP_INS, POINTERS])(
  'an open editor follows ignores, a swap and a nearer package.json with $name',
  async (route) => {
    const files = ['src/a.js', 'build/a.js', 'dist/a.js']
    const { editor } = project(route, { ...BASE, ...sources(...files) })

    const answers = await editor([
      ...files,
      { 'package.json': '{ "configurator": "second" }' },
      ...files,
      { 'src/package.json': '{ "configurator": "first" }' },
      ...files,
    ])

    expect(answers).toEqual([
      ...[FIRST, SKIPPED, SKIPPED],
      ...[SECOND, SECOND, SKIPPED],
      ...[FIRST, SECOND, SKIPPED],
    ])
  },
)
