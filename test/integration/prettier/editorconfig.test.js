import { join } from 'node:path'
import { Resolver } from '@configurator/core'
import * as stock from 'prettier'
import { expect, test } from 'vitest'
import { pointer } from '../cases/routes.js'
import { EJECT } from '../../support/eject.js'
import { configurator } from '../../support/run.js'
import { installed, preset, read, tree } from '../../support/tree.js'
import { adapter, createApi } from '../../../packages/prettier/dist/index.js'
import { field, optionsOf, stockOptions, utf16 } from '../../support/prettier.js'

const empty = { ...field(), ...preset('a', { '.prettierrc': {} }) }
async function expectAsStock(texts, files) {
  const entries = texts.map((text, index) => [`d${index}/.editorconfig`, text])
  const dir = tree({ ...empty, ...Object.fromEntries(entries) })
  for (const [index, text] of texts.entries()) {
    for (const file of files.map((name) => `d${index}/${name}`)) {
      expect(await optionsOf(dir, file), `${text} ${file}`).toEqual(
        (await stockOptions(dir, file)) ?? {},
      )
    }
  }
}

test('properties become the options that stock Prettier makes of them', async () => {
  const lines = (key, values) => ['', ...values.map((value) => `${key} = ${value}\n`)]
  const indents = lines('indent_style', ['tab', 'Space', 'unset']).flatMap((style) =>
    lines('indent_size', [3, 'tab', 'unset']).flatMap((size) =>
      lines('tab_width', [5, 'unset']).map((width) => style + size + width),
    ),
  )
  const others = [
    ...lines('max_line_length', ['off', 0, 99]),
    ...lines('end_of_line', ['CRLF', 'native']),
    ...lines('quote_type', ['single', 'double', 'auto', 'Single']),
    ...lines('indent_size', ['4 # four', '4 ; four', '"4"']),
    'indent_size: 4',
    'indent_size = 4\n[*.js]\nindent_size = 6\n[*]\nindent_size = 8',
    'indent_size = 4\n[*.md] # prose',
  ]
  await expectAsStock(
    [...indents, ...others].map((text) => `# note\n[*]\n${text}`),
    ['x.js'],
  )
})

test('sections match the files that they match in stock Prettier', async () => {
  const globs = [
    '*.js',
    '*.{js,md}',
    '/a.js',
    'lib/**.js',
    'lib/**/a.js',
    'lib/*',
    '**/x/*',
    '{a.js,lib/*.md}',
  ]
  globs.push('[ab].js', '[!a].js', '?.md', 'f{1..3}.js', '{a}.js', '*.{js,{md,ts}}', '{a.js')
  const files = [
    'a.js',
    'c.js',
    '.a.js',
    'a.md',
    'f2.js',
    'f4.js',
    '{a}.js',
    'lib/a.js',
    'lib/a.md',
    'lib/x/a.js',
  ]
  await expectAsStock(
    globs.map((glob) => `[${glob}]\nmax_line_length = 9`),
    files,
  )
})

test('nearer files win, `root` ends the search, and UTF-16 is read', async () => {
  const dir = tree({
    ...empty,
    '.editorconfig': utf16('[*]\r\nmax_line_length = 10\r\nend_of_line = crlf'),
    'near/.editorconfig': '[*]\nmax_line_length = 20',
    'root/.editorconfig': 'root = true\n[*]\nmax_line_length = 30',
  })
  expect(await optionsOf(dir, 'near/x.js')).toEqual({ printWidth: 20, endOfLine: 'crlf' })
  expect(await optionsOf(dir, 'root/x.js')).toEqual({ printWidth: 30 })
})

const LAYERED = {
  ...field(['a', 'b']),
  ...preset('a', {
    '.prettierrc': { overrides: [{ files: '*.css', options: { tabWidth: 7 } }] },
    '.editorconfig':
      'root = true\n[*]\nindent_style = space\nindent_size = 8\nmax_line_length = 90\n[lib/**.js]\nindent_size = 6\nquote_type = single\n[f{9..11}.js]\nindent_style = tab',
  }),
  ...preset('b', { '.editorconfig': '[*.{md,css}]\nmax_line_length = 60' }),
  '.editorconfig': 'root = true\n[*]\nindent_size = 3\n[*.md]\nmax_line_length = unset\n',
  'near/.editorconfig': '[*.js]\nindent_size = 5',
  'apart/.editorconfig': 'root = true\n[*]\ntab_width = 9',
}
const BASE = { useTabs: false, tabWidth: 3, printWidth: 90 }
const EXPECTED = {
  'a.js': BASE,
  'a.md': { ...BASE, printWidth: 80 },
  'a.css': { ...BASE, tabWidth: 7, printWidth: 60 },
  'f10.js': { ...BASE, useTabs: true },
  'lib/x/a.js': { ...BASE, singleQuote: true },
  'near/lib/a.js': { ...BASE, tabWidth: 5 },
  'apart/a.js': { tabWidth: 9, printWidth: 80 },
}

async function expectLayered(dir, read) {
  await stock.clearConfigCache()
  for (const [file, options] of Object.entries(EXPECTED))
    expect({ printWidth: 80, ...(await read(dir, file)) }, file).toEqual(options)
}

test("a preset's .editorconfig lies beneath the project's, and explain names each", async () => {
  const dir = tree(LAYERED)
  await expectLayered(dir, optionsOf)
  const { settings } = await adapter.explain(new Resolver(), join(dir, 'a.js'))
  expect(Object.fromEntries(settings.map(({ key, source }) => [key, source]))).toEqual({
    useTabs: join(dir, 'node_modules/a/config/.editorconfig'),
    tabWidth: join(dir, '.editorconfig'),
    printWidth: join(dir, 'node_modules/a/config/.editorconfig'),
  })
})

test('a pointer gives stock Prettier the same', async () => {
  const dir = tree({
    ...LAYERED,
    'node_modules/@configurator/prettier': installed('@configurator/prettier'),
    'prettier.config.mjs': pointer('prettier'),
  })
  await expectLayered(dir, stockOptions)
})

test('eject writes it into the .editorconfig, unless that would reach another package', async () => {
  const [plain, mixed] = [LAYERED, { ...LAYERED, 'off/package.json': { configurator: false } }].map(
    tree,
  )
  for (const dir of [plain, mixed]) {
    expect(await configurator(dir, EJECT)).toMatchObject({ code: 0 })
    await expectLayered(dir, stockOptions)
  }
  expect(read(plain, '.editorconfig')).toContain('[lib/**.js]')
  expect(await stockOptions(mixed, 'off/a.js')).toEqual({ tabWidth: 3 })
})

test('by itself it applies, but does not ask for formatting; a malformed one is named', async () => {
  const dir = tree({
    ...field(['a', 'b']),
    ...preset('a', { '.editorconfig': '[*]\nindent_size = 8' }),
    ...preset('b', { '.editorconfig': '[*]\nindent_size 4' }),
  })
  const warnings = []
  const resolver = new Resolver({ onWarning: (text) => warnings.push(text) })
  const file = join(dir, 'a.js')
  const options = await createApi(resolver, stock).resolveConfig(file, { editorconfig: true })
  expect(options).toEqual({ tabWidth: 8 })
  expect(await adapter.format(resolver, file, 'a')).toBeUndefined()
  expect(warnings).toEqual([expect.stringContaining(join('b', 'config', '.editorconfig'))])
})
