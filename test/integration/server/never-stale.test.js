import { cpSync, realpathSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { plugin } from '../../support/eslint.js'
import { project as shipped } from '../../support/presets.js'
import { startServer } from '../../support/rpc-client.js'
import { cleanEnv } from '../../support/run.js'
import { link, preset, read, repo, tree, write } from '../../support/tree.js'
import { serve } from './support.js'

const TEXT = 'debugger; void "a"'

test('a field, a config, an ignore file and a nearer package.json apply to the next request', async () => {
  const dir = tree({
    'package.json': { configurator: 'p' },
    ...preset('p', {
      '.eslintrc': { rules: { 'no-debugger': 2 } },
      '.prettierrc': { semi: false },
    }),
    ...preset('q', {
      '.eslintrc': { rules: { 'no-void': 2 } },
      '.prettierrc': { singleQuote: true },
    }),
  })
  const server = serve(dir)
  for (const [change, rules, text] of [
    [{}, ['no-debugger'], 'debugger\nvoid "a"\n'],
    [{ 'package.json': { configurator: 'q' } }, ['no-void'], "debugger;\nvoid 'a';\n"],
    [{ 'package.json': { configurator: 'r' } }, 'PRESET_NOT_INSTALLED', 'PRESET_NOT_INSTALLED'],
    [preset('r', { '.eslintrc': {}, '.prettierrc': {} }), [], 'debugger;\nvoid "a";\n'],
    [
      { '.eslintrc': { rules: { 'no-void': 1 } }, '.prettierrc': { semi: false } },
      ['no-void'],
      'debugger\nvoid "a"\n',
    ],
    [{ '.gitignore': 'src' }, 'ignored', 'ignored'],
    [
      { '.gitignore': '', 'src/package.json': { configurator: 'q' } },
      ['no-void'],
      "debugger;\nvoid 'a';\n",
    ],
  ]) {
    write(dir, change)
    const answers = [server.rules('src/a.js', TEXT), server.formatted('src/a.js', TEXT)]
    expect(await Promise.all(answers), JSON.stringify(change)).toEqual([rules, text])
  }
})

test("a module that a preset's config imports is run again when it changes, or appears", async () => {
  const dir = tree({
    'package.json': { configurator: 'p' },
    ...preset('p', {
      'eslint.config.mjs': "import rules from './rules.mjs'\nexport default [{ rules }]",
      'prettier.config.cjs': "module.exports = { ...require('../options.js') }",
    }),
    'node_modules/p/options.js': 'exports.semi = false',
  })
  const server = serve(dir)
  expect(await server.rules('a.js', TEXT)).toBe('MODULE_FAILED')
  for (const rule of ['no-void', 'no-debugger']) {
    write(dir, { 'node_modules/p/config/rules.mjs': `export default { '${rule}': 2 }` })
    expect(await server.rules('a.js', TEXT)).toEqual([rule])
  }
  expect(await server.formatted('a.js', 'a')).toBe('a\n')
  write(dir, { 'node_modules/p/options.js': 'exports.semi = true' })
  expect(await server.formatted('a.js', 'a')).toBe('a;\n')
})

test('a module of the config is run again after it is edited in the editor', async () => {
  const helper = (rule) => `module.exports = { '${rule}': 2 }`
  const dir = tree({
    'package.json': { configurator: './preset' },
    'preset/config/.eslintrc.cjs': "module.exports = { rules: require('../rules.js') }",
    'preset/rules.js': helper('no-void'),
  })
  const server = serve(dir)
  await server.rules('preset/rules.js', helper('no-debugger'))
  write(dir, { 'preset/rules.js': helper('no-debugger') })
  expect(await server.rules('a.js', TEXT)).toEqual(['no-debugger'])
})

test('an upgraded plugin applies, in place or behind a moved link', async () => {
  const dir = tree({
    'package.json': { configurator: 'p' },
    ...preset('p', {
      'eslint.config.mjs':
        "import x from 'x'\nexport default [{ plugins: { x }, rules: { 'x/ban': 2 } }]",
    }),
    ...plugin('store/1/node_modules/x', 'one'),
    ...plugin('store/2/node_modules/x', 'two'),
    'node_modules/x': link('store/1/node_modules/x'),
  })
  const server = serve(dir)
  const reported = async () =>
    (await server.call('lint', { filePath: 'a.js', text: 'one, two, three' })).messages.map(
      ({ message }) => message,
    )
  expect(await reported()).toEqual(['no one'])
  rmSync(join(dir, 'node_modules/x'))
  write(dir, { 'node_modules/x': link('store/2/node_modules/x') })
  expect(await reported()).toEqual(['no two'])
  write(dir, plugin('store/2/node_modules/x', 'three'))
  expect(await reported()).toEqual(['no three'])
})

test('each project gets its own copy of a tool, and an upgrade of it in place', async () => {
  const dir = tree({
    'package.json': { configurator: 'p' },
    'own/package.json': { configurator: 'p', devDependencies: { prettier: '3' } },
    ...preset('p', { '.prettierrc': {} }),
  })
  const copy = join(dir, 'own/node_modules/prettier')
  cpSync(realpathSync(join(repo, 'packages/prettier/node_modules/prettier')), copy, {
    recursive: true,
  })
  const source = read(copy, 'index.mjs')
  const server = serve(dir)
  expect(await server.formatted('own/a.js', 'a')).toBe('a;\n')
  // A release with another default.
  write(copy, {
    'index.mjs': source.replace(/("?semi"?: \{[^}]*?"?default"?: )true/, '$1false'),
    'plugins/estree.mjs': read(copy, 'plugins/estree.mjs').replace(
      /(semi:\{[^}]*?default:)!0/,
      '$1!1',
    ),
  })
  expect([await server.formatted('own/a.js', 'a'), await server.formatted('a.js', 'a')]).toEqual([
    'a\n',
    'a;\n',
  ])
})

test('types follow a file that changes on disk', async () => {
  const dir = shipped('typescript', {
    'tsconfig.json': { compilerOptions: { strict: true, lib: ['es2020'], types: [] } },
    'a.ts': 'export declare function work(): void\n',
    'b.ts': '',
  })
  const server = serve(dir)
  const text = "import { work } from './a'\n\nwork()\n"
  expect(await server.rules('b.ts', text)).toEqual([])
  write(dir, { 'a.ts': 'export declare function work(): Promise<void>\n' })
  expect(await server.rules('b.ts', text)).toEqual(['@typescript-eslint/no-floating-promises'])
})

test("one request's unsaved text does not bear on another's answer", async () => {
  const dir = shipped('typescript', {
    'tsconfig.json': { compilerOptions: { strict: true, lib: ['es2020'], types: [] } },
    'a.ts': '',
    'lib/b.ts': 'export declare function work(): Promise<void>\n',
  })
  const server = serve(dir)
  const text = "import { work } from './lib/b'\n\nwork()\n"
  for (const [file, unsaved] of [
    ['lib/b.ts', 'export declare function work(: void\n'],
    ['lib/b.ts', 'export declare function work(): void\n'],
    ['lib/never-saved.ts', 'export {}\n'],
  ]) {
    await server.rules(file, unsaved)
    expect(await server.rules('a.ts', text), unsaved).toEqual([
      '@typescript-eslint/no-floating-promises',
    ])
  }
})

const REPORTING = (message) => ({
  'package.json': { configurator: 'p' },
  ...preset('p', {
    'eslint.config.mjs': `
      const say = { create: (context) => ({ Program: (node) => context.report({ node, message: ${message} }) }) }
      export default [{ plugins: { x: { rules: { say } } }, rules: { 'x/say': 2 } }]`,
  }),
})
const said = async (server) =>
  (await server.call('lint', { filePath: 'a.js', text: '' })).messages[0].message

test.runIf(process.platform === 'linux')(
  'a child is in the project only while it works',
  async () => {
    const dir = tree(REPORTING("process.pid + ' ' + process.cwd()"))
    const server = serve(dir)
    await said(server)
    const [, pid, cwd] = /(\d+) (.*)/.exec(await said(server))
    expect([cwd, realpathSync(`/proc/${pid}/cwd`)]).toEqual([dir, '/'])
  },
)

test('where reads cannot be traced, no child serves twice', async () => {
  const dir = tree({
    ...REPORTING('String(process.pid)'),
    'lock.cjs': "Object.defineProperty(require('fs'), 'readFileSync', { writable: false })",
  })
  const server = startServer(dir, [], { ...cleanEnv, NODE_OPTIONS: '--require ./lock.cjs' })
  onTestFinished(server.stop)
  expect(await said(server)).not.toBe(await said(server))
})

test('the process is kept through swaps, and through saving a text that it has had', async () => {
  const dir = tree({
    'package.json': { configurator: 'p' },
    ...preset('p', {
      'eslint.config.mjs': `
        import { readFileSync } from 'node:fs'
        const pid = { create: (context) => ({ Program: (node) => context.report({ node, message: process.pid + readFileSync('a.js', 'utf8').slice(0, 0) }) }) }
        export default [{ plugins: { x: { rules: { pid } } }, rules: { 'x/pid': 2 } }]`,
    }),
    'a.js': 'one',
  })
  const server = serve(dir)
  const pid = async (filePath, text) =>
    (await server.call('lint', { filePath, text })).messages[0].message
  const first = await pid('a.js', 'two')
  write(dir, { 'a.js': 'two', 'package.json': { configurator: ['p'] } })
  expect(await pid('b.js', '')).toBe(first)
  write(dir, { 'a.js': 'three' })
  expect(await pid('b.js', '')).not.toBe(first)
})
