import { readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { Resolver } from '@configurator/core'
import { expect, test } from 'vitest'
import { preset, read, tree, under, write } from '../../../test/support/tree.js'
import { adapter } from '../dist/index.js'
import { field, plugin, utf16 } from '../../../test/support/prettier.js'

const project = {
  ...field(),
  ...preset('a', {
    '.prettierrc': { semi: false, plugins: ['plugin-up'] },
    '.prettierignore': 'build/',
  }),
  ...plugin('node_modules/a', 'up'),
}

async function check(cwd, names, fix = false) {
  let progress = 0
  const files = names.map((name) => join(cwd, name))
  const onProgress = (count) => (progress += count)
  const result = await adapter.check({ resolver: new Resolver(), cwd, files, fix, onProgress })
  expect(progress).toBe(files.length)
  const short = (file) => relative(cwd, file).replaceAll('\\', '/')
  return {
    checked: result.checked.map(short),
    fixed: result.fixed.map(short),
    findings: result.findings.map((finding) => ({ ...finding, file: short(finding.file) })),
  }
}

test('findings point at the first difference or the syntax error', async () => {
  const sources = {
    'good.js': 'a()\n',
    'bad.js': 'a()\nb();\n',
    'broken.js': 'a()\nlet = = 1\n',
    'crlf.js': 'a()\r\n',
    'x.up': 'low\n',
    'build/x.js': 'a( )',
    'x.unknown': '?',
  }
  const { checked, findings } = await check(tree({ ...project, ...sources }), Object.keys(sources))
  expect(checked).toEqual(['good.js', 'bad.js', 'broken.js', 'crlf.js', 'x.up'])
  expect(findings).toMatchObject([
    { file: 'bad.js', line: 2, column: 4, fixable: true },
    {
      file: 'broken.js',
      line: 2,
      column: 7,
      fixable: false,
      message: 'Syntax error: Unexpected token',
    },
    { file: 'crlf.js', line: 1, message: expect.stringContaining('line ends') },
    { file: 'x.up', line: 1, column: 1 },
  ])
})

test('fix formats, and leaves alone what is not UTF-8', async () => {
  const foreign = {
    'latin.js': Buffer.from('a( "é" );', 'latin1'),
    'wide.md': utf16('*  a'),
    'bare.md': Buffer.from('*  a', 'utf16le'),
  }
  const dir = tree({ ...project, ...foreign, 'x.js': '\uFEFFa( "é" );' })
  const { fixed, findings } = await check(dir, ['x.js', ...Object.keys(foreign)], true)
  expect(fixed).toEqual(['x.js'])
  expect(read(dir, 'x.js')).toBe('\uFEFFa("é")\n')
  expect(findings.map(({ file }) => file)).toEqual(Object.keys(foreign))
  for (const [name, bytes] of Object.entries(foreign))
    expect(readFileSync(join(dir, name))).toEqual(bytes)
  expect(await check(dir, ['x.js'], true)).toMatchObject({ fixed: [], findings: [] })
})

test('with no field, only files that have a Prettier config are checked, with it as it is now', async () => {
  const sources = { 'x.js': 'a( )', 'own/x.js': 'a()\n', 'own/skip.js': 'a( )' }
  const dir = tree({ ...sources, 'own/.prettierrc': { semi: false }, '.prettierignore': 'skip.js' })
  expect(await check(dir, Object.keys(sources))).toMatchObject({
    checked: ['own/x.js'],
    findings: [],
  })
  write(dir, { 'own/.prettierrc': { semi: true } })
  expect((await check(dir, ['own/x.js'])).findings).toHaveLength(1)
})

test.each([
  [{ '.prettierrc': { semi: 'never' } }, 'CONFIG_INVALID'],
  [{ '.prettierrc': { tabWidth: -1 } }, 'CONFIG_INVALID'],
  [{ '.prettierrc': { trailingComma: 'some' } }, 'CONFIG_INVALID'],
  [{ '.prettierrc': { plugins: ['./p.mjs'] }, 'p.mjs': 'throw new Error("no")' }, 'MODULE_FAILED'],
])('a broken preset stops fix before any file is written (%#)', async (config, code) => {
  const dir = tree({
    ...project,
    ...preset('b', config),
    ...under('z', { ...field('b'), 'x.js': '' }),
    'x.js': 'a( )',
  })
  await expect(check(dir, ['x.js', 'z/x.js'], true)).rejects.toMatchObject({ code })
  expect(read(dir, 'x.js')).toBe('a( )')
})
