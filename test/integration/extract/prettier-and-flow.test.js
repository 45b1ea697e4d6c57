import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { configurator, stockFlow, stockPrettier } from '../../support/run.js'
import { installed, manifestOf, read, tree } from '../../support/tree.js'
import { dependency, extract, ourPrettier, project, unformatted } from './support.js'

const UGLY = { 'a.js': 'a( )', 'src/b.js': 'b( )', 'src/c.ts': 'c( )', 'README.md': '* a' }

test.each([
  [['**/*.js'], ['a.js', 'src/b.js']],
  [['src/**/*.{js,ts}', '!**/b.js'], ['src/c.ts']],
  [['./src'], ['src/b.js', 'src/c.ts']],
])('with no config, the preset has the scope of `prettier %j`', async (globs, expected) => {
  const script = `prettier --check ${globs.map((glob) => `"${glob}"`).join(' ')}`
  const dir = tree({ ...project({ scripts: { script } }), ...UGLY })
  expect(await unformatted(dir, stockPrettier, globs)).toEqual(expected)
  await extract(dir, 'preset')
  expect(await unformatted(dir, ourPrettier)).toEqual(expected)
  expect(read(dir, 'preset/config/.prettierrc')).toBe('{}\n')
})

test('the key in package.json, flags and an ignore file of any name move', async () => {
  const dir = tree({
    ...project({
      prettier: { semi: false },
      scripts: { format: 'prettier --single-quote --ignore-path=.skip --write .' },
    }),
    '.skip': '# Made by a tool.\nsrc\n',
    'src/b.js': 'b( )',
    'good.js': "a('b')\n",
    'bad.js': 'a("b");\n',
  })
  await extract(dir, 'preset')
  expect(await unformatted(dir, ourPrettier)).toEqual(['bad.js'])
  expect(manifestOf(dir).scripts.format).toBe('prettier --single-quote --write .')
  expect(manifestOf(dir)).not.toHaveProperty('prettier')
  expect(read(dir, 'preset/config/.prettierignore')).toContain('# Made by a tool.')
})

test('a nested config keeps the defaults that it had, and a shared config goes along', async () => {
  const dir = tree({
    ...project({ devDependencies: { '@team/style': '^1.0.0' } }),
    ...dependency('@team/style', '{ semi: false, singleQuote: true }'),
    '.prettierrc': '"@team/style"\n',
    'a.js': "a('b')\n",
    'old/.prettierrc.yml': '# As it was.\ntabWidth: 8\n',
    'old/a.js': 'a("b");\n',
  })
  const files = ['a.js', 'old/a.js']
  expect(await unformatted(dir, stockPrettier, files)).toEqual([])
  await extract(dir, 'preset')
  expect(await unformatted(dir, ourPrettier, files)).toEqual([])
  expect(manifestOf(join(dir, 'preset')).dependencies['@team/style']).toBe('^1.0.0')
  expect(manifestOf(dir).devDependencies).not.toHaveProperty('@team/style')
})

test("Prettier 2 keeps a config that names the preset's, which has its trailing commas", async () => {
  const dir = tree({
    'package.json': { devDependencies: { prettier: '^2.8.0' } },
    ...dependency('prettier', '{}', { version: '2.8.8' }),
    '.prettierrc': '{ "printWidth": 10 }\n',
    'a.js': 'call(\n  first,\n  second\n);\n',
  })
  await extract(dir, 'preset')
  expect(await unformatted(dir, ourPrettier, ['a.js'])).toEqual([])
  expect(JSON.parse(read(dir, '.prettierrc'))).toBe('./preset/config/.prettierrc.json')
})

test("Flow's settings, libdefs and stubs move, and its aliases stay", async () => {
  const dir = tree({
    'package.json': { devDependencies: { 'flow-bin': '*' } },
    'node_modules/flow-bin': installed('flow-bin'),
    '.flowconfig': `[libs]
decls

[options]
# Every file is typed.
all=true
builtin_lib=core-only
module.name_mapper='.*\\.txt$' -> '<PROJECT_ROOT>/stubs/text.js'
# Our own alias.
module.name_mapper='^@/\\(.*\\)$' -> '<PROJECT_ROOT>/src/\\1'
`,
    'decls/globals.js': 'declare const VERSION: string\n',
    'stubs/text.js': "export default ('' as string)\n",
    'src/b.js': 'export const b: number = VERSION\n',
    'src/a.js': "import { b } from '@/b'\nimport c from './c.txt'\nb as string\nc as number\n",
  })
  const errors = async () =>
    JSON.parse((await stockFlow(dir, ['full-check', '--json'])).stdout).errors.map(
      ({ message: [{ path, line, descr }] }) => [path, line, descr],
    )
  const before = await errors()
  expect(before).toHaveLength(3)

  await extract(dir, 'preset')
  expect(await errors()).toEqual(before)
  expect(read(dir, 'preset/config/.flowconfig')).toContain('# Every file is typed.')
  expect(read(dir, '.flowconfig.local')).toMatch(/^\[options\]\n# Our own alias.\n.*src.*\n$/)
  expect(existsSync(join(dir, 'decls'))).toBe(false)
  expect((await configurator(join(dir, 'preset'), ['doctor'])).code).toBe(0)
})
