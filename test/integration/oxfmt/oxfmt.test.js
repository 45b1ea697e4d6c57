import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { withEdits } from '@configurator/core/kit'
import { expect, onTestFinished, test } from 'vitest'
import { EJECT, traces } from '../../support/eject.js'
import { startServer } from '../../support/rpc-client.js'
import { configurator, run } from '../../support/run.js'
import { askStockServer } from '../../support/stock-server.js'
import { link, manifestOf, preset, read, repo, tree, write } from '../../support/tree.js'

const home = join(repo, 'packages/oxfmt')
const BIN = join(home, 'node_modules/oxfmt/bin/oxfmt')
const stock = (cwd, args) => run(process.execPath, [BIN, ...args], { cwd })
const withAdapter = (name, config) => ({
  ...preset(name, { 'preset.json': { adapters: ['@configurator/oxfmt'] }, ...config }),
  [`node_modules/${name}/node_modules/@configurator/oxfmt`]: link(home),
})

const TEXT = 'if (a) {b("c", x => {\nreturn {d: 1}})}\n'
const FILES = [
  'a.js',
  'src/a.js',
  'src/[id].js',
  'src/own/a.js',
  'vendor/a.js',
  'old/a.js',
  'packages/b/a.js',
]
const SOURCES = Object.fromEntries(FILES.map((name) => [name, TEXT]))
const textsIn = (dir) => Object.fromEntries(FILES.map((name) => [name, read(dir, name)]))
const inSrc = (options) => [{ files: ['src/**/*.js'], options }]

const project = (more) =>
  tree({
    'package.json': { configurator: 'p', scripts: { lint: 'configurator check' } },
    ...withAdapter('p', {
      '.oxfmtrc.json': {
        semi: false,
        singleQuote: true,
        ignorePatterns: ['vendor/'],
        overrides: inSrc({ tabWidth: 3, arrowParens: 'avoid' }),
      },
      '.prettierignore': 'old/\n',
    }),
    ...withAdapter('q', { '.oxfmtrc.json': { useTabs: true } }),
    '.oxfmtrc.json': { tabWidth: 4 },
    'src/own/.oxfmtrc.json': { semi: true },
    'packages/b/package.json': { configurator: 'q' },
    ...SOURCES,
    ...more,
  })

async function byHand() {
  const dir = tree({
    '.oxfmtrc.json': {
      semi: false,
      singleQuote: true,
      tabWidth: 4,
      ignorePatterns: ['vendor/', 'old/'],
      overrides: inSrc({ arrowParens: 'avoid' }),
    },
    'src/own/.oxfmtrc.json': { singleQuote: true, tabWidth: 3, arrowParens: 'avoid' },
    'packages/b/.oxfmtrc.json': { useTabs: true },
    ...SOURCES,
  })
  await stock(dir, [])
  expect(new Set(Object.values(textsIn(dir))).size).toBe(5)
  return textsIn(dir)
}

test('every route gives the text that a hand-written config gives', async () => {
  const [dir, expected] = [project(), await byHand()]
  const after = async (action) => {
    await action()
    const texts = textsIn(dir)
    write(dir, SOURCES)
    return texts
  }
  const { findings } = JSON.parse(
    (await configurator(dir, ['check', '--format=json', ...FILES])).stdout,
  )
  expect(findings.map(({ file }) => file)).toEqual(
    FILES.filter((name) => expected[name] !== TEXT).sort(),
  )
  expect(await after(() => configurator(dir, ['check', '--fix']))).toEqual(expected)
  expect(await after(() => configurator(dir, ['oxfmt']))).toEqual(expected)

  const server = startServer(dir)
  onTestFinished(() => server.stop())
  for (const file of FILES) {
    const filePath = join(dir, file)
    expect((await server.call('format', { filePath, text: TEXT })).text).toBe(expected[file])
    expect((await server.call('format', { filePath, text: expected[file] })).text).toBe(
      expected[file],
    )
  }
  for (const file of ['src/a.js', 'vendor/a.js', 'packages/b/a.js'])
    expect(
      (await configurator(dir, ['oxfmt', '--stdin-filepath', file], { input: TEXT })).stdout,
    ).toBe(expected[file])

  expect((await configurator(dir, ['sync'])).code).toBe(0)
  expect(await after(() => stock(dir, []))).toEqual(expected)
  expect((await configurator(dir, ['sync', '--check'])).code).toBe(0)
  const edits = await askStockServer(BIN, dir, FILES, 'textDocument/formatting', {
    options: { tabSize: 8, insertSpaces: true },
  })
  expect(
    Object.fromEntries(FILES.map((file) => [file, withEdits(TEXT, edits[file] ?? [])])),
  ).toEqual(expected)

  const { code, stderr } = await configurator(dir, EJECT)
  expect(code, stderr).toBe(0)
  expect(manifestOf(dir).scripts.lint).toBe('oxfmt --check')
  rmSync(join(dir, 'node_modules'), { recursive: true })
  expect(await after(() => stock(dir, []))).toEqual(expected)
  expect(traces(dir)).toEqual([])
})

test('a file that cannot be formatted is a finding, and costs no other file its fix', async () => {
  const broken = {
    'bad.js': 'let = =\n',
    'bad.css': 'a { b: }}}\n',
    'bad.yaml': 'a: [\n',
    'bad.vue': '<template><a></b></template>\n',
    'flow.js': '// @flow\nconst a: number = 1\n',
  }
  const dir = project(broken)
  const { findings, fixed } = JSON.parse(
    (await configurator(dir, ['check', '--fix', '--format=json'])).stdout,
  )
  expect([...new Set(findings.map(({ file }) => file))]).toEqual(Object.keys(broken).sort())
  expect(findings.at(-1).message).toContain('Flow')
  expect(fixed).toContain('a.js')
  const server = startServer(dir)
  onTestFinished(() => server.stop())
  const { error } = await server.call('format', { filePath: join(dir, 'a.js'), text: 'let = =' })
  expect(error.data).toMatchObject({ code: 'FORMAT_FAILED', line: 1 })
})

test('the server takes options, and notices a new .editorconfig', async () => {
  const dir = project({ '.oxfmtrc.json': {} })
  const server = startServer(dir)
  onTestFinished(() => server.stop())
  const format = async (options) =>
    (await server.call('format', { filePath: join(dir, 'a.js'), text: 'if (a) {b()}', options }))
      .text
  expect(await format({ semi: true })).toBe('if (a) {\n  b();\n}\n')
  expect(await format()).toBe('if (a) {\n  b()\n}\n')
  write(dir, { '.editorconfig': '[*]\nindent_style = tab\n' })
  expect(await format()).toBe('if (a) {\n\tb()\n}\n')
})

test('a Prettier plugin and a second formatter are named, and a bad option stops the run', async () => {
  const dir = project({ '.oxfmtrc.json': { plugins: ['prettier-plugin-x'] }, '.prettierrc': {} })
  const { stderr } = await configurator(dir, ['check', 'a.js'])
  expect(stderr).toMatch(/ignores prettier-plugin-x in .*\.oxfmtrc\.json/)
  expect(stderr).toContain('Prettier and oxfmt both format files such as a.js')
  write(dir, { '.oxfmtrc.json': { semi: 3 } })
  expect(await configurator(dir, ['check', '--fix', 'a.js'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('CONFIG_INVALID'),
  })
  expect(read(dir, 'a.js')).toBe(TEXT)
})

test("a preset's .editorconfig goes beneath the project's, and beneath the options", async () => {
  const dir = tree({
    'package.json': { configurator: 'p' },
    ...withAdapter('p', {
      '.oxfmtrc.json': { insertFinalNewline: true },
      '.editorconfig':
        '[*]\nindent_size = 8\ninsert_final_newline = false\n[src/**.js]\nend_of_line = crlf\n',
    }),
    '.editorconfig': '[*]\nindent_size = 3\n',
    'a.js': 'if (a) {b()}',
    'src/a.js': 'if (a) {b()}',
  })
  const expected = ['if (a) {\n   b();\n}\n', 'if (a) {\r\n   b();\r\n}\r\n']
  const { stderr } = await configurator(dir, ['check', '--fix', 'a.js', 'src'])
  expect([read(dir, 'a.js'), read(dir, 'src/a.js'), stderr]).toEqual([...expected, ''])
  await configurator(dir, ['sync'])
  expect((await stock(dir, ['--check', 'a.js', 'src'])).code).toBe(0)
})
