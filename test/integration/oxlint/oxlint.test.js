import { execFileSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { contents, EJECT, traces } from '../../support/eject.js'
import { startServer } from '../../support/rpc-client.js'
import { configurator } from '../../support/run.js'
import { askStockServer } from '../../support/stock-server.js'
import { installed, link, manifestOf, read, repo, tree, under, write } from '../../support/tree.js'
import { BIN, checked, found, ours, stock, withAdapter } from './support.js'

const TEXT = 'debugger\nlet a = window == null\nif (a == banned) console.log(a)\n'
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
const PLUGIN = under('node_modules/eslint-plugin-team', {
  'package.json': { name: 'eslint-plugin-team', version: '1.0.0', main: 'index.js' },
  'index.js': `module.exports = { rules: { word: { meta: { fixable: 'code' }, create: (context) => ({ Identifier(node) {
    if (node.name === 'banned') context.report({ node, message: 'No.', fix: (fixer) => fixer.replaceText(node, 'window') }) } }) } } }`,
})
const OFF = { categories: { correctness: 'off' } }
const BASE = {
  ...OFF,
  env: { browser: true },
  ignorePatterns: ['vendor/'],
  rules: { 'no-undef': 'error', eqeqeq: ['error', 'smart'] },
}
const TEAM = {
  jsPlugins: ['eslint-plugin-team'],
  rules: { 'no-debugger': 'error', 'team/word': 'error' },
  overrides: [
    { files: ['src/**/*.js'], rules: { 'prefer-const': 'error', 'no-console': 'error' } },
  ],
}

const project = (more) =>
  tree({
    'package.json': { configurator: 'p', scripts: { lint: 'configurator check' } },
    ...withAdapter(
      'p',
      {
        '.oxlintrc.json': { extends: ['./base.json'], ...TEAM },
        'base.json': BASE,
        '.eslintignore': 'old/\n',
      },
      { dependencies: { 'eslint-plugin-team': '^1.0.0' } },
    ),
    ...under('node_modules/p', PLUGIN),
    ...withAdapter('q', { '.oxlintrc.json': { ...OFF, rules: { 'no-console': 'warn' } } }),
    '.gitignore': 'node_modules\n',
    '.oxlintrc.json': { rules: { 'eslint/eqeqeq': 'warn', 'no-console': 'off' } },
    'src/own/.oxlintrc.json': { rules: { 'no-debugger': 'off' } },
    'packages/b/package.json': { configurator: 'q' },
    ...SOURCES,
    ...more,
  })

async function byHand() {
  const flat = (rules, overrides) => ({
    ...BASE,
    ...TEAM,
    rules: { ...BASE.rules, ...TEAM.rules, ...rules },
    overrides,
  })
  const dir = tree({
    '.gitignore': 'node_modules\n',
    '.oxlintrc.json': {
      ...flat({ eqeqeq: ['warn', 'smart'] }, [
        { files: ['src/**/*.js'], rules: { 'prefer-const': 'error' } },
      ]),
      ignorePatterns: ['vendor/', 'old/'],
    },
    'src/own/.oxlintrc.json': flat({
      'no-debugger': 'off',
      'prefer-const': 'error',
      'no-console': 'error',
    }),
    'packages/b/.oxlintrc.json': { ...OFF, rules: { 'no-console': 'warn' } },
    ...PLUGIN,
    ...SOURCES,
  })
  const findings = await found(stock, dir)
  expect(findings).toHaveLength(20)
  return findings
}

test('every route finds what a hand-written config finds, and only sync writes a file', async () => {
  const [dir, expected] = [project(), await byHand()]
  const before = contents(dir)
  expect(await checked(dir)).toEqual(expected)
  expect(await found(ours, dir)).toEqual(expected)
  const inSrc = expected.filter((one) => one.startsWith('src/')).map((one) => one.slice(4))
  expect(await found(ours, join(dir, 'src'))).toEqual(inSrc)

  const server = startServer(dir)
  onTestFinished(() => server.stop())
  const served = []
  for (const file of FILES) {
    const { messages } = await server.call('lint', { filePath: join(dir, file), text: `\n${TEXT}` })
    for (const { line, ruleId, severity, tool } of messages) {
      expect(tool).toBe('oxlint')
      served.push(
        `${file}:${line - 1} ${ruleId.replace(/.*\//, '')} ${severity === 2 ? 'error' : 'warning'}`,
      )
    }
  }
  expect(served.sort()).toEqual(expected)
  expect(contents(dir)).toEqual(before)

  expect((await configurator(dir, ['sync'])).code).toBe(0)
  expect(read(dir, '.oxlintrc.json')).not.toContain(dir)
  expect(await found(stock, dir)).toEqual(expected)
  expect(await checked(dir)).toEqual(expected)
  const reports = await askStockServer(BIN, dir, FILES, 'textDocument/diagnostic')
  const shown = Object.entries(reports).flatMap(([file, { items }]) =>
    items.map(
      ({ range, code, severity }) =>
        `${file}:${range.start.line + 1} ${/\((.*)\)/.exec(code)[1]} ${severity === 1 ? 'error' : 'warning'}`,
    ),
  )
  expect(shown.sort()).toEqual(expected)
})

test("--fix makes oxlint's fixes and a plugin's, and keeps a byte-order mark and line ends", async () => {
  const odd = (text) => `\uFEFF/* é😀 */ ${text.replaceAll('\n', '\r\n')}`
  const dir = project({ 'src/odd.js': odd(TEXT) })
  const { stdout } = await configurator(dir, ['check', '--format=json', 'src/odd.js'])
  expect(JSON.parse(stdout).findings[0]).toMatchObject({ line: 1, column: 11, endColumn: 19 })
  await configurator(dir, ['check', '--fix'])
  expect(read(dir, 'a.js')).toBe(TEXT.replace('banned', 'window'))
  expect(read(dir, 'src/odd.js')).toBe(
    odd(TEXT.replace('banned', 'window').replace('let', 'const')),
  )
  expect(read(dir, 'vendor/a.js')).toBe(TEXT)
})

test('--staged judges the staged text', async () => {
  const dir = project({ 'a.js': 'debugger\n' })
  for (const args of [
    ['init', '-q'],
    ['add', 'a.js'],
  ])
    execFileSync('git', args, { cwd: dir })
  write(dir, { 'a.js': '\n' })
  expect(await checked(dir, '--staged')).toEqual(['a.js:1 no-debugger error'])
})

test('explain gives the layer of each rule, with the overrides for the file', async () => {
  const dir = project()
  const { tools } = JSON.parse((await configurator(dir, ['explain', 'src/a.js', '--json'])).stdout)
  const settings = Object.fromEntries(
    tools.oxlint.settings.map(({ key, value, source }) => [key, [value, source.slice(dir.length)]]),
  )
  expect(settings).toMatchObject({
    'rules.eqeqeq': [['warn', 'smart'], '/.oxlintrc.json'],
    'rules.no-console': ['off', '/.oxlintrc.json'],
    'rules.prefer-const': ['error', '/node_modules/p/config/.oxlintrc.json'],
    'env.browser': [true, '/node_modules/p/config/base.json'],
  })
})

test('a Flow file with CRLF is named when a line comment comes before its pragma', async () => {
  const dir = project({ 'flow.js': '// Copyright\r\n// @flow\r\nconst a: number = 1\r\n' })
  const { stderr } = await configurator(dir, ['check', 'flow.js'])
  expect(stderr).toMatch(/oxlint cannot read Flow.*: flow\.js/)
})

test('a binary that cannot load is not blamed on the config', async () => {
  const dir = project({ 'a.js': TEXT })
  const env = { NAPI_RS_NATIVE_LIBRARY_PATH: join(dir, 'missing.node') }
  const { code, stderr } = await configurator(dir, ['check'], { env })
  expect(code).toBe(2)
  expect(stderr).toMatch(/oxlint could not load its binary for .*\[TOOL_FAILED\]/)
})

test('what oxlint would pass over is named', async () => {
  const dir = project({
    'flow.js': '/**\n * @flow strict\n */\nconst a: number = 1\n',
    'global.js': '/* global $ */\n',
    'inline.js': '/* eslint eqeqeq: off */\n',
    'renamed.js': '// eslint-disable-next-line no-new-object\n',
    'plain.js': 'console.log("@flow")\n',
  })
  const { stderr, stdout } = await configurator(dir, [
    'check',
    'flow.js',
    'global.js',
    'inline.js',
    'renamed.js',
    'plain.js',
  ])
  expect(
    stderr
      .trim()
      .split('\n')
      .map((line) => line.split(': ').at(-1)),
  ).toEqual(['flow.js', 'global.js', 'inline.js', 'renamed.js'])
  expect(stdout).toContain('oxlint 4')
})

test('a broken config stops check and the server, and names its file', async () => {
  const dir = project({ '.oxlintrc.json': { rules: { 'no-such-rule': 'error' } } })
  const { code, stderr } = await configurator(dir, ['check'])
  expect([code, stderr]).toEqual([
    2,
    expect.stringMatching(/\.oxlintrc\.json: .*no-such-rule.*CONFIG_INVALID/),
  ])
  const server = startServer(dir)
  onTestFinished(() => server.stop())
  const { error } = await server.call('lint', { filePath: join(dir, 'a.js'), text: '' })
  expect(error.message).toContain('no-such-rule')
})

test('an ejected project finds the same with plain oxlint', async () => {
  const dir = project()
  await configurator(dir, ['sync'])
  const { code, stderr } = await configurator(dir, EJECT)
  expect(code, stderr).toBe(0)
  expect(manifestOf(dir).scripts.lint).toBe('oxlint .')
  expect(Object.keys(manifestOf(dir).devDependencies)).toEqual(['eslint-plugin-team', 'oxlint'])
  rmSync(join(dir, 'node_modules'), { recursive: true })
  write(dir, PLUGIN)
  expect(await found(stock, dir)).toEqual(await byHand())
  expect(traces(dir)).toEqual([])
})

test("extract takes a project's .oxlintrc.json, and plain oxlint finds the same", async () => {
  const dir = tree({
    'package.json': {
      name: 'app',
      devDependencies: { '@configurator/oxlint': '*', oxlint: '*', 'eslint-plugin-team': '1' },
    },
    'node_modules/@configurator/oxlint': link(join(repo, 'packages/oxlint')),
    'node_modules/oxlint': installed('oxlint', 'packages/oxlint'),
    '.gitignore': 'node_modules\n',
    '.oxlintrc.json': { ...BASE, ...TEAM },
    ...PLUGIN,
    ...SOURCES,
  })
  const before = await found(stock, dir)
  const { code, stderr } = await configurator(dir, ['extract', 'team', '--yes', '--no-install'])
  expect(code, stderr).toBe(0)
  expect(JSON.parse(read(dir, 'team/config/.oxlintrc.json'))).toEqual({ ...BASE, ...TEAM })
  expect(read(dir, '.oxlintrc.json')).toContain('Generated')
  expect(await found(stock, dir, ...Object.keys(SOURCES))).toEqual(before)
})
