import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { applyChanges, Resolver } from '@configurator/core'
import fc from 'fast-check'
import * as prettier from 'prettier'
import { expect, test } from 'vitest'
import { configurator, stockPrettier } from '../../support/run.js'
import { link, preset, read, repo, tree, write } from '../../support/tree.js'
import { adapter, configFor, configure, ignoreOf } from '../../../packages/prettier/dist/index.js'
import { field, optionsOf, plugin } from '../../support/prettier.js'

const ADAPTER = { 'node_modules/@configurator/prettier': link(join(repo, 'packages/prettier')) }
const pointer = (...overrides) => `import { configure } from '@configurator/prettier'
export default configure(import.meta, ...${JSON.stringify(overrides)})
`
const CODE = 'if (a) { b("c") }\n'

/** Stock Prettier's options beside ours, by file. */
async function routes(dir, files) {
  const resolver = new Resolver()
  const stock = {}
  const ours = {}
  for (const name of files) {
    const file = join(dir, name)
    const options = await prettier.resolveConfig(file, { editorconfig: true })
    stock[name] = options.parser === 'configurator-ignored' ? 'ignored' : options
    ours[name] = ignoreOf(resolver, file).ignored
      ? 'ignored'
      : (await configFor(resolver, file)).options
  }
  return { stock, ours }
}

const FILES = [
  '',
  'src/',
  'src/deep/',
  'src/build/',
  'build/',
  'lib/',
  '(w) [1]/',
  '(w) [1]/src/',
].flatMap((dir) =>
  ['a.js', 'keep.js', 'a.test.js', 'b.md', '.c.ts', '{x}.js'].map((name) => dir + name),
)

test('stock Prettier gets what the other routes get, for generated presets', async () => {
  const glob = fc.constantFrom(
    ...['*.js', '*.{md,ts}', 'a.js', 'src/**', 'src/*.js', '**/deep/*', './lib/*', './a.js'],
    ...['**/*.test.js', '!*.js', '!src/**', '*/a.js', 'src/a.js', '!(a).js'],
  )
  const overrides = fc.array(
    fc.record({
      files: fc.array(glob, { minLength: 1, maxLength: 2 }),
      excludeFiles: fc.array(glob, { maxLength: 1 }),
      options: fc.record(
        {
          printWidth: fc.integer({ min: 40, max: 99 }),
          plugins: fc.constantFrom(['plugin-x'], ['plugin-y']),
        },
        { requiredKeys: ['printWidth'] },
      ),
    }),
    { maxLength: 3 },
  )
  const ignores = fc
    .array(
      fc.constantFrom(
        ...['build', '/build/', '*.md', 'src/*.js', 'lib/**', '{x}.js', '**/deep', '[!a].md'],
        ...['!keep.js', '!build/keep.js', '!src', '!src/build', '!b.md'],
      ),
      { maxLength: 4 },
    )
    .map((lines) => lines.join('\n'))
  const cases = fc.record({
    a: overrides,
    b: overrides,
    own: overrides,
    ignore: fc.array(ignores, { minLength: 5, maxLength: 5 }),
  })
  const property = fc.asyncProperty(cases, async ({ a, b, own, ignore }) => {
    const dir = tree({
      ...ADAPTER,
      ...field(),
      ...plugin('.', 'x'),
      ...plugin('.', 'y'),
      ...preset('a', {
        '.prettierrc': { semi: false, overrides: a },
        '.prettierignore': ignore[0],
      }),
      ...preset('b', {
        '.prettierrc': { useTabs: true, overrides: b },
        '.prettierignore': ignore[1],
      }),
      '.editorconfig': '[*]\nindent_size = 3\nmax_line_length = 33\n',
      '.prettierignore': ignore[2],
      '.gitignore': ignore[3],
      'src/.gitignore': ignore[4],
      '(w) [1]/package.json': { configurator: 'b' },
      'prettier.config.mjs': pointer({ overrides: own }),
      'src/deep/prettier.config.mjs': pointer({ singleQuote: true }),
    })
    const { stock, ours } = await routes(dir, FILES)
    expect(stock).toEqual(ours)
  })
  await fc.assert(property, { seed: 3, numRuns: 25, endOnFailure: true })
})

const project = () =>
  tree({
    ...ADAPTER,
    ...field(),
    ...preset('a', {
      '.prettierrc': { semi: false, plugins: ['plugin-x'] },
      '.prettierignore': '/build\n',
    }),
    ...plugin('node_modules/a', 'x'),
    ...preset('b', { '.prettierrc': { singleQuote: true } }),
    'prettier.config.mjs': pointer(
      { tabWidth: 3 },
      { overrides: [{ files: 'wide.js', options: { tabWidth: 5 } }] },
    ),
    '.prettierrc.toml': 'singleQuote = true\ntabWidth = 8\n',
    'other/package.json': { configurator: 'b' },
    'off/package.json': { configurator: false },
    'src/list.x': 'hello',
    'build/a.js': 'mixed  (\r\n\n',
    ...Object.fromEntries(
      ['src/a.js', 'src/wide.js', 'other/a.js', 'off/a.js'].map((name) => [name, CODE]),
    ),
  })

test.each([
  ['stock Prettier', stockPrettier, []],
  ['configurator prettier', configurator, ['prettier']],
])('%s formats through a pointer, from a subdirectory', async (_, command, args) => {
  const dir = project()
  const expected = {
    'src/a.js': "if (a) {\n   b('c')\n}\n",
    'src/wide.js': "if (a) {\n     b('c')\n}\n",
    'src/list.x': 'HELLO\n',
    'other/a.js': "if (a) {\n  b('c');\n}\n",
    'off/a.js': "if (a) {\n   b('c');\n}\n",
    'build/a.js': 'mixed  (\r\n\n',
  }
  const files = Object.keys(expected)
  const result = await command(join(dir, 'src'), [
    ...args,
    '--write',
    ...files.map((name) => `../${name}`),
  ])
  expect(result).toMatchObject({ code: 0, stderr: '' })
  expect(Object.fromEntries(files.map((name) => [name, read(dir, name)]))).toEqual(expected)
})

test('the experimental command line follows a pointer that is the only config', async () => {
  const dir = project()
  rmSync(join(dir, '.prettierrc.toml'))
  const files = ['src/a.js', 'other/a.js', 'build/a.js']
  const flags = ['--experimental-cli', '--no-cache', '--no-parallel', '--write']
  expect(await stockPrettier(dir, [...flags, ...files])).toMatchObject({ code: 0, stderr: '' })
  expect(files.map((name) => read(dir, name))).toEqual([
    'if (a) {\n   b("c")\n}\n',
    "if (a) {\n  b('c');\n}\n",
    'mixed  (\r\n\n',
  ])
})

test('a swap reaches a process that loads the config again', async () => {
  const dir = project()
  const ask = () => prettier.resolveConfig(join(dir, 'a.js'), { useCache: false })
  expect(await ask()).toHaveProperty('semi', false)
  write(dir, field('b'))
  expect(await ask()).toEqual({ singleQuote: true, tabWidth: 3 })
  write(dir, field('absent'))
  await expect(ask()).rejects.toMatchObject({ code: 'PRESET_NOT_INSTALLED' })
})

test('a broken package fails its own files only', async () => {
  const dir = write(project(), { 'other/package.json': { configurator: 'absent' } })
  const format = async (name) => {
    const filepath = join(dir, name)
    return prettier.format('a;', { ...(await prettier.resolveConfig(filepath)), filepath })
  }
  expect(await format('src/a.js')).toBe('a\n')
  await expect(format('other/a.js')).rejects.toThrow('PRESET_NOT_INSTALLED')
})

test('a config that stock Prettier ranks higher does not hide the overrides from us', async () => {
  const dir = write(project(), { '.prettierrc': { useTabs: true } })
  for (const config of [undefined, join(dir, 'prettier.config.mjs')]) {
    const options = await optionsOf(dir, 'a.js', { config })
    expect(options).toMatchObject({ semi: false, useTabs: true, tabWidth: 3 })
  }
})

test('a config may await configure() and rework the result', async () => {
  const dir = write(project(), {
    'prettier.config.mjs': `import { configure } from '@configurator/prettier'
const { overrides, ...options } = await configure(import.meta)
export default { ...options, printWidth: 50 }`,
    'other/package.json': {},
    'off/package.json': {},
  })
  const { stdout } = await configurator(dir, ['prettier', 'src/list.x'])
  expect(stdout).toBe('HELLO\n')
})

test('configure() wants import.meta', () => {
  expect(() => configure({ semi: false })).toThrow('POINTER_INVALID')
})

test('sync plans a pointer once, and names the configs that hide it', async () => {
  const dir = tree({
    ...ADAPTER,
    ...field('./tools'),
    'tools/config/.prettierrc': {},
    '.prettierrc': {},
    'src/.prettierrc.toml': '',
    'plain/package.json': {},
    'off/package.json': { configurator: false, prettier: {} },
  })
  const plan = (pointers) => {
    const resolver = new Resolver()
    return adapter.sync({ resolver, project: resolver.projectOf(join(dir, 'a')), pointers })
  }
  expect(await plan(false)).toEqual({ changes: [], problems: [] })
  const { changes } = await plan(true)
  expect(changes.map(({ file }) => file)).toEqual([join(dir, 'prettier.config.mjs')])
  applyChanges(changes)
  expect(await plan(false)).toMatchObject({
    changes: [],
    problems: ['.prettierrc', 'src/.prettierrc.toml'].map((name) => ({
      code: 'POINTER_HIDDEN',
      file: join(dir, name),
    })),
  })
})

test('format() styles a file that does not exist, unless it is ignored or unconfigured', async () => {
  const format = (dir, name) => adapter.format(new Resolver(), join(dir, name), 'a("b");')
  const dir = project()
  expect(await format(dir, 'new.mjs')).toBe("a('b')\n")
  expect(await format(dir, 'build/new.mjs')).toBeUndefined()
  expect(await format(tree({ 'package.json': {} }), 'new.mjs')).toBeUndefined()
})
