import { cpSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { configurator, stockPrettier } from '../../support/run.js'
import { preset, read, repo, tree, under, write } from '../../support/tree.js'
import { field, plugin, pluginSource } from '../../support/prettier.js'

const prettier = (cwd, args, options) => configurator(cwd, ['prettier', ...args], options)

const CODE = 'if (a) { b("c") }\n'
const sources = {
  '.editorconfig': '[*]\nindent_style = tab\nmax_line_length = 200',
  '.gitignore': 'dist/',
  'src/x.js': CODE,
  'src/deep/x.md': 'one two three four five six seven eight nine ten\n',
  'src/x.up': 'low\n',
  'src/x.own': 'low\n',
  'build/x.js': CODE,
  'dist/x.js': CODE,
  ...plugin('.', 'own', '>'),
}
const markdown = { files: 'src/**/*.md', options: { proseWrap: 'always' } }
const base = { semi: false, printWidth: 30, plugins: ['plugin-up'], overrides: [markdown] }
const quotes = { files: '*.js', options: { singleQuote: true } }
const layered = {
  ...sources,
  ...field(),
  ...preset('a', { '.prettierrc': base, '.prettierignore': 'build/' }),
  ...plugin('node_modules/a', 'up'),
  '.prettierrc': { printWidth: 20, plugins: ['plugin-own'], overrides: [quotes] },
}
const byHand = {
  ...sources,
  'package.json': {},
  ...plugin('.', 'up'),
  '.prettierignore': 'build/',
  '.prettierrc': {
    ...base,
    printWidth: 20,
    plugins: ['plugin-up', 'plugin-own'],
    overrides: [markdown, quotes],
  },
}

test.each([
  ['src build dist', 0],
  ['--check src build dist', 1],
  ['-l src absent.js', 2],
  ['--stdin-filepath src/new.js --no-editorconfig', 0],
  ['--stdin-filepath build/new.js', 0],
  ['--parser babel', 0],
  ['--file-info src/x.up', 0],
  ['--file-info build/x.js', 0],
  ['--no-config src/x.js', 0],
  ['--print-width 80 src/deep/x.md', 0],
  ['--config-precedence file-override --print-width 80 src/deep/x.md', 0],
  ['--check -l src', 1],
])('prettier %s is stock Prettier with the same config by hand', async (line, code) => {
  const [ours, stock] = await Promise.all([
    prettier(tree(layered), line.split(' '), { input: CODE }),
    stockPrettier(tree(byHand), line.split(' '), { input: CODE }),
  ])
  expect(ours).toEqual(stock)
  expect(ours.code).toBe(code)
})

test('with no field it is stock Prettier', async () => {
  const dir = tree(byHand)
  const args = ['src', 'build', 'dist']
  expect(await prettier(dir, args)).toEqual(await stockPrettier(dir, args))
})

test('--write works from a subdirectory, under a path with odd characters', async () => {
  const name = 'a b#c%20é'
  const dir = join(tree(under(name, layered)), name)
  const { code } = await prettier(join(dir, 'src'), ['--write', '.', '../build', '../dist'])
  expect(code).toBe(0)
  expect(read(dir, 'src/x.js')).toBe("if (a) {\n\tb('c')\n}\n")
  expect(read(dir, 'src/x.up')).toBe('LOW\n')
  expect([read(dir, 'build/x.js'), read(dir, 'dist/x.js')]).toEqual([CODE, CODE])
})

test('one run from the root gives each package its own preset, or the inherited one', async () => {
  const dir = tree({
    ...field(),
    ...preset('a', { '.prettierrc': { semi: false } }),
    ...preset('b', { '.prettierrc': { singleQuote: true } }),
    ...under('p/one', { 'package.json': {}, 'x.js': 'one("")' }),
    ...under('p/two', { ...field('b'), 'x.js': 'two("")' }),
  })
  expect((await prettier(dir, ['p/*/x.js'])).stdout).toBe(`one("")\ntwo('');\n`)
  const found = await prettier(dir, ['--find-config-path', 'p/two/x.js'])
  expect(found.stdout).toBe('node_modules/b/config/.prettierrc\n')
})

test("--config and --ignore-path replace the project's files and keep the preset", async () => {
  const dir = tree({ ...layered, 'other.json': { useTabs: false }, 'other-ignore': 'src' })
  const args = ['--config', 'other.json', '--ignore-path=other-ignore', 'src/x.js', 'build', 'dist']
  expect((await prettier(dir, args)).stdout).toBe(`${CODE}${CODE}if (a) {\n  b("c")\n}\n`)
})

test('--cache is used, and is stale neither after a swap nor after a change of plugin', async () => {
  const dir = tree({
    ...field(),
    ...preset('a', { '.prettierrc': { semi: false } }),
    ...preset('b', { '.prettierrc': { plugins: ['./up.mjs'] }, 'up.mjs': pluginSource('up') }),
    'x.js': 'a()\n',
    'x.up': 'A\n',
  })
  const format = () => prettier(dir, ['--cache', '--write', '--ignore-unknown', 'x.js', 'x.up'])
  await format()
  write(dir, field('b'))
  await format()
  expect(read(dir, 'x.js')).toBe('a();\n')
  expect((await format()).stdout).toMatch(/x\.up .*\(cached\)/)
  write(dir, { 'node_modules/b/config/up.mjs': pluginSource('up', '>') })
  await format()
  expect(read(dir, 'x.up')).toBe('>A\n')
})

test.each([
  ['PRESET_NOT_INSTALLED', under('z', field('absent')), []],
  ['PRESET_NOT_INSTALLED', under('z', field('absent')), ['--experimental-cli']],
  ['SYNTAX_ERROR', { 'z/package.json': '{' }, []],
  ['CONFIG_INVALID', { 'z/.prettierrc': { semi: 1 } }, []],
])('%s exits 2 and writes nothing (%#)', async (code, entries, flags) => {
  const dir = tree({ ...layered, ...entries, 'z/x.js': CODE })
  const result = await prettier(dir, [...flags, '--write', 'src/x.js', 'z/x.js'])
  expect(result).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(code) })
  expect(result.stderr).not.toMatch(/^\s+at /m)
  expect(read(dir, 'src/x.js')).toBe(CODE)
})

test('a broken preset prints no text for an editor to take as formatted', async () => {
  const dir = tree({
    ...field(),
    ...under('z', field('absent')),
    ...preset('a', { '.prettierrc': {} }),
  })
  const result = await prettier(dir, ['--stdin-filepath', 'z/x.js'], { input: CODE })
  expect(result).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining('PRESET_NOT_INSTALLED'),
  })
})

test("the project's own Prettier runs, and is refused if its private parts have moved", async () => {
  const dir = tree({ ...layered, ...field('a', { devDependencies: { prettier: '3' } }) })
  const installed = realpathSync(join(repo, 'packages/prettier/node_modules/prettier'))
  for (const name of ['package.json', 'index.mjs', 'doc.mjs']) {
    cpSync(join(installed, name), join(dir, 'node_modules/prettier', name))
  }
  const bundle = 'internal/legacy-cli.mjs'
  write(dir, {
    [`node_modules/prettier/${bundle}`]: read(installed, bundle).replaceAll(
      'resolveConfig',
      'lookUp',
    ),
  })
  const result = await prettier(dir, ['src/x.js'])
  expect(result).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining('SEAM_MOVED'),
  })
})

test.each([
  [['--experimental-cli', 'src/'], {}],
  [
    ['--no-parallel', '--parallel-workers', '2', '--no-cache', 'src'],
    { PRETTIER_EXPERIMENTAL_CLI: '1' },
  ],
  [['--experimental-cli', '--parallel-workers=2', '--cache-location', 'cache', '.'], {}],
  [['--experimental-cli', '--config-path', 'other.json', 'src'], {}],
  [['--experimental-cli', '--no-ignore', 'src'], {}],
  [['--experimental-cli', '--ignore-path', 'none', '--ignore-path', 'list', 'src'], {}],
])(
  'the experimental command line gives what stock does with the same options: %j',
  async (args, env) => {
    const names = ['src/a.js', 'src/ignored.js', 'src/listed.js']
    const entries = {
      ...Object.fromEntries(names.map((name) => [name, CODE])),
      '.prettierignore': 'ignored.js\n',
      list: 'listed.js\n',
      none: '',
      'other.json': { semi: false, useTabs: true },
    }
    const ours = tree({
      ...entries,
      ...field(),
      ...preset('a', { '.prettierrc': { semi: false } }),
    })
    const stock = tree({ ...entries, 'package.json': {}, '.prettierrc': { semi: false } })
    expect(await prettier(ours, ['--write', ...args], { env })).toMatchObject({
      code: 0,
      stderr: '',
    })
    expect((await stockPrettier(stock, ['--write', ...args], { env })).code).toBe(0)
    expect(names.map((name) => read(ours, name))).toEqual(names.map((name) => read(stock, name)))
    expect(read(ours, 'src/a.js')).toContain('b("c")\n')
  },
)
