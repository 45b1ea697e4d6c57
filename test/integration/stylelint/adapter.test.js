import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { EJECT, traces } from '../../support/eject.js'
import { findingsIn } from '../../support/report.js'
import { startServer } from '../../support/rpc-client.js'
import { configurator, run } from '../../support/run.js'
import {
  installed,
  link,
  manifestOf,
  preset,
  read,
  repo,
  tree,
  under,
  write,
} from '../../support/tree.js'

const home = join(repo, 'packages/stylelint')
const stock = (cwd, args) =>
  run(process.execPath, [join(home, 'node_modules/stylelint/bin/stylelint.mjs'), ...args], { cwd })
const ours = (cwd, args) => configurator(cwd, ['stylelint', ...args])
const ALL = ['--formatter=unix', '**/*.css']
const lines = ({ stderr }, dir) => stderr.replaceAll(dir, '').split('\n').sort()

const CSS = 'a {\n  color: #ffffff !important;\n}\nb {\n}\n'
const PLUGIN = `module.exports = { ruleName: 'x/no-b', rule: () => (root, result) =>
  root.walkRules('b', (node) => result.warn('No b. (x/no-b)', { node, rule: 'x/no-b', severity: 'error' })) }`
const pkg = (name, code) => ({
  [`node_modules/${name}/package.json`]: { name, version: '1.0.0', main: 'index.js' },
  [`node_modules/${name}/index.js`]: code,
})
const DEPENDENCIES = {
  ...pkg('shared', 'module.exports = { rules: { "color-hex-length": "short" } }'),
  ...pkg('plugin', PLUGIN),
}
const overrides = [{ files: ['src/*.css'], rules: { 'declaration-no-important': true } }]
const CONFIG = { extends: 'shared', plugins: ['plugin'], overrides, ignoreFiles: 'vendor/**' }
const SOURCES = Object.fromEntries(
  ['a.css', 'src/a.css', 'src/own/a.css', 'vendor/a.css', 'built/a.css'].map((name) => [name, CSS]),
)
const withAdapter = (name, config, dependencies = {}) => ({
  ...preset(
    name,
    { 'preset.json': { adapters: ['@configurator/stylelint'] }, ...config },
    { dependencies },
  ),
  [`node_modules/${name}/node_modules/@configurator/stylelint`]: link(home),
})

const project = (more) =>
  tree({
    'package.json': { configurator: 'p', scripts: { lint: 'configurator check' } },
    ...withAdapter(
      'p',
      {
        '.stylelintrc': { ...CONFIG, rules: { 'block-no-empty': true, 'x/no-b': true } },
        '.stylelintignore': 'built/\n',
      },
      { shared: '^1.0.0', plugin: '^1.0.0' },
    ),
    ...under('node_modules/p', DEPENDENCIES),
    '.stylelintrc.json': { rules: { 'block-no-empty': null } },
    'src/own/.stylelintrc.json': { rules: { 'x/no-b': null } },
    ...SOURCES,
    ...more,
  })

async function byHand() {
  const dir = tree({
    ...DEPENDENCIES,
    '.stylelintrc': { ...CONFIG, rules: { 'x/no-b': true } },
    '.stylelintignore': 'built/\n',
    'src/own/.stylelintrc': { extends: 'shared', rules: { 'block-no-empty': true } },
    ...SOURCES,
  })
  return lines(await stock(dir, ALL), dir)
}

test('the command, and the stock one through a pointer, find what a hand-written config finds', async () => {
  const expected = await byHand()
  expect(expected.filter((line) => line.includes('a.css'))).toHaveLength(7)
  const dir = project({ 'node_modules/@configurator/stylelint': link(home) })
  expect(lines(await ours(dir, ALL), dir)).toEqual(expected)
  const inner = await ours(join(dir, 'src'), ALL)
  expect(lines(inner, dir).filter((line) => line.includes('a.css'))).toEqual(
    expected.filter((line) => line.includes('src/')),
  )

  expect((await configurator(dir, ['sync', '--pointers'])).code).toBe(0)
  expect(lines(await stock(dir, ALL), dir)).toEqual(expected)
  expect(lines(await ours(dir, ALL), dir)).toEqual(expected)
})

test('check reports and fixes, with a preset for each package and none where no preset brings it', async () => {
  const dir = project({
    ...withAdapter('q', { '.stylelintrc': { rules: { 'block-no-empty': true } } }),
    ...preset('bare', { '.stylelintrc': { rules: { 'block-no-empty': true } } }),
    ...under('other', { 'package.json': { configurator: { stylelint: 'q' } }, 'a.css': CSS }),
    ...under('bare', { 'package.json': { configurator: 'bare' }, 'a.css': CSS }),
  })
  expect(findingsIn(await configurator(dir, ['check', '--fix', '--format=json']))).toEqual([
    'a.css stylelint x/no-b',
    'other/a.css stylelint block-no-empty',
    'src/a.css stylelint declaration-no-important',
    'src/a.css stylelint x/no-b',
    'src/own/a.css stylelint block-no-empty',
  ])
  expect(read(dir, 'a.css')).toContain('#fff !important')
  expect(read(dir, 'vendor/a.css')).toBe(CSS)
})

test('explain and the server name the layer and the tool', async () => {
  const dir = project()
  const { stdout } = await configurator(dir, ['explain', 'src/a.css', '--json'])
  const sources = JSON.parse(stdout).tools.stylelint.settings.map(({ key, source }) => [
    key,
    source,
  ])
  expect(Object.fromEntries(sources)).toMatchObject({
    'rules.block-no-empty': join(dir, '.stylelintrc.json'),
    'rules.declaration-no-important': join(dir, 'node_modules/p/config/.stylelintrc'),
  })
  const server = startServer(dir)
  onTestFinished(() => server.stop())
  const lint = (file) => server.call('lint', { filePath: join(dir, file), text: CSS, fix: true })
  expect(await lint('a.css')).toMatchObject({
    messages: [{ ruleId: 'x/no-b', tool: 'stylelint', line: 4 }],
    output: CSS.replace('ffffff', 'fff'),
  })
  expect(await lint('built/a.css')).toEqual({ messages: [], ignored: true })
})

test('an ejected project finds the same with the stock tool', async () => {
  const dir = project()
  const { code, stderr } = await configurator(dir, EJECT)
  expect(code, stderr).toBe(0)
  const { devDependencies, scripts } = manifestOf(dir)
  expect(Object.keys(devDependencies)).toEqual(['plugin', 'shared', 'stylelint'])
  expect(scripts.lint).toMatch(/^stylelint "/)
  rmSync(join(dir, 'node_modules'), { recursive: true })
  write(dir, DEPENDENCIES)
  expect(lines(await stock(dir, ALL), dir)).toEqual(await byHand())
  expect(traces(dir)).toEqual([])
})

test('extract moves the config of a project that has the adapter, and the new preset brings it', async () => {
  const devDependencies = {
    '@configurator/stylelint': '*',
    stylelint: '*',
    shared: '1',
    plugin: '1',
  }
  const dir = tree({
    'package.json': { name: 'app', devDependencies },
    'node_modules/@configurator/stylelint': link(home),
    'node_modules/stylelint': installed('stylelint', 'packages/stylelint'),
    ...DEPENDENCIES,
    '.stylelintrc.json': { ...CONFIG, rules: { 'x/no-b': true } },
    '.stylelintignore': 'built/\n',
    ...SOURCES,
  })
  const before = lines(await stock(dir, ALL), dir)
  const { code, stderr } = await configurator(dir, ['extract', 'team', '--yes', '--no-install'])
  expect(code, stderr).toBe(0)
  expect(JSON.parse(read(dir, 'team/config/preset.json')).adapters).toEqual([
    '@configurator/stylelint',
  ])
  expect(Object.keys(manifestOf(join(dir, 'team')).dependencies)).toEqual(
    expect.arrayContaining(['@configurator/stylelint', 'plugin', 'shared']),
  )
  expect(lines(await stock(dir, ALL), dir)).toEqual(before)
})

test('a plugin that is missing stops the run, and names the config', async () => {
  const dir = project({ '.stylelintrc.json': { plugins: ['gone'] } })
  const { code, stderr } = await configurator(dir, ['check'])
  expect(code).toBe(2)
  expect(stderr).toMatch(/\.stylelintrc\.json: Cannot find "gone"/)
})

test("a plugin that asks Prettier for its options gets the preset's", async () => {
  const plugin = `export default { ruleName: 'x/width', rule: () => async (root, result) => {
    const { printWidth } = await (await import('prettier')).resolveConfig(root.source.input.file)
    result.warn(String(printWidth), { node: root, rule: 'x/width', severity: 'error' }) } }`
  const config = { plugins: 'stylelint-x', rules: { 'x/width': true } }
  const dir = tree({
    'package.json': { configurator: 'p' },
    ...withAdapter(
      'p',
      { '.stylelintrc': config, '.prettierrc': { printWidth: 61 } },
      { 'stylelint-x': '1' },
    ),
    ...under('node_modules/stylelint-x', {
      'package.json': {
        name: 'stylelint-x',
        type: 'module',
        main: 'index.js',
        peerDependencies: { prettier: '3' },
      },
      'index.js': plugin,
    }),
    'node_modules/prettier': installed('prettier', 'packages/prettier'),
    'node_modules/@configurator/prettier': link(join(repo, 'packages/prettier')),
    'a.css': '',
  })
  expect((await configurator(dir, ['check'])).stdout).toMatch(/ 61 +stylelint/)
  expect((await ours(dir, ALL)).stderr).toContain('1:1: 61')
})
