import { linkSync, readdirSync, rmSync, statSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { plugin } from '../../support/eslint.js'
import { project as shipped } from '../../support/presets.js'
import { findingsIn } from '../../support/report.js'
import { configurator } from '../../support/run.js'
import { link, preset, read, tree, write } from '../../support/tree.js'

const CACHE = 'node_modules/.cache/configurator/check'

/** A project whose one rule says which file it runs on, and reports if `condition` is true. */
function project(condition, entries = {}, imports = '') {
  const config = `
    import fs, { existsSync, readFileSync } from 'node:fs'
    import { basename } from 'node:path'
    ${imports}
    const rule = { create: (context) => ({ Program(node) {
      console.log('ran', basename(context.filename))
      if (${condition}) context.report({ node, message: 'no' })
    } }) }
    export default [{ files: ['src/*.js'], plugins: { p: { rules: { rule } } }, rules: { 'p/rule': 2 } }]`
  return tree({
    'package.json': { configurator: { eslint: './preset' } },
    'preset/config/eslint.config.mjs': config,
    'src/a.js': 'good\n',
    ...entries,
  })
}

async function check(dir, args = [], env = {}) {
  const result = await configurator(dir, ['check', 'src', '--format=json', ...args], { env })
  return { findings: findingsIn(result), ran: result.stderr.match(/(?<=^ran ).*/gm) ?? [] }
}

const BAD = "context.sourceCode.text.includes('evil')"
const FOUND = ['src/a.js eslint p/rule']

test('only what has changed is checked again, and findings are remembered', async () => {
  const dir = project(BAD, { 'src/b.js': 'good\n' })
  expect(await check(dir)).toEqual({ findings: [], ran: ['a.js', 'b.js'] })
  expect(await check(dir)).toEqual({ findings: [], ran: [] })

  const { atime, mtime } = statSync(join(dir, 'src/a.js'))
  write(dir, { 'src/a.js': 'evil\n', 'src/b.js': 'good\n', 'src/c.js': '' })
  utimesSync(join(dir, 'src/a.js'), atime, mtime)
  expect(await check(dir)).toEqual({ findings: FOUND, ran: ['a.js', 'c.js'] })
  expect(await check(dir)).toEqual({ findings: FOUND, ran: [] })
  expect((await check(dir, ['--no-cache'])).ran).toHaveLength(3)
})

test.each([
  ['a file that it reads', "readFileSync('data', 'utf8') === 'x'", { data: 'x' }],
  ['the size of a file', "fs.statSync('data').size > 0", { data: 'x' }],
  ['a file that it looks for', "existsSync('new')", { new: '' }],
  ['a directory that it lists', "fs.readdirSync('src').length > 1", { 'src/new.txt': '' }],
  ['a module of the config', 'flag', { 'preset/flag.mjs': 'export default true' }],
  [
    'a CommonJS module that the config imports',
    'common',
    { 'preset/flag.cjs': 'module.exports = 1' },
  ],
  [
    'an ES module that the config requires',
    'required.default',
    { 'preset/deep.mjs': 'export default 1' },
  ],
  ['JSON that the config requires', 'json', { 'preset/flag.json': 'true' }],
  ['a module that may be missing', 'optional', { 'preset/optional.cjs': 'module.exports = 1' }],
  ['node_modules', "existsSync('node_modules') && existsSync('new')", { new: '' }],
  ['a variable', 'process.env.STRICT', {}],
  ['a copy of the environment', '({ ...process.env }).STRICT', {}],
  ['whether a variable is set', "Object.hasOwn(process.env, 'STRICT')", {}],
])('a rule that depends on %s runs again when that changes', async (_, condition, change) => {
  const dir = project(
    condition,
    {
      data: '',
      'preset/flag.mjs': 'export default false',
      'preset/flag.json': 'false',
      'preset/flag.cjs': 'module.exports = 0',
      'preset/required.mjs': "export { default } from './deep.mjs'",
      'preset/deep.mjs': 'export default 0',
    },
    `import flag from '../flag.mjs'
    import common from '../flag.cjs'
    import { createRequire } from 'node:module'
    const json = createRequire(import.meta.url)('../flag.json')
    const required = createRequire(import.meta.url)('../required.mjs')
    let optional
    try { optional = createRequire(import.meta.url)('../optional.cjs') } catch {}`,
  )
  expect(await check(dir)).toEqual({ findings: [], ran: ['a.js'] })
  expect((await check(dir)).ran).toEqual([])
  write(dir, change)
  const env = condition.includes('env') ? { STRICT: '1' } : {}
  expect((await check(dir, [], env)).findings).toEqual(FOUND)
})

test("another project's install, which links to the same files, does not void it", async () => {
  const dir = project(
    'flag',
    { 'node_modules/x/flag.mjs': 'export default false' },
    "import flag from 'x/flag.mjs'",
  )
  const file = join(dir, 'node_modules/x/flag.mjs')
  utimesSync(file, 1, 1)
  linkSync(file, join(dir, 'store'))
  // A file that is newer than this is known by its contents, and not by its status.
  await setTimeout(2100)
  await check(dir)
  linkSync(file, join(dir, 'elsewhere'))
  expect((await check(dir)).ran).toEqual([])
  write(dir, { store: 'export default true ' })
  expect((await check(dir)).findings).toEqual(FOUND)
})

test('a new variable that nothing reads does not void it', async () => {
  const dir = project(BAD)
  await check(dir)
  expect((await check(dir, [], { UNRELATED: '1' })).ran).toEqual([])
})

test.each([
  ['reads', "require('fs'), 'readFileSync'"],
  ['listings', "require('fs'), 'readdirSync'"],
  ['the environment', "process, 'env'"],
])('nothing is kept where %s cannot be traced', async (_, property) => {
  const dir = project(BAD, {
    'lock.cjs': `Object.defineProperty(${property}, { writable: false })`,
  })
  const env = { NODE_OPTIONS: '--require ./lock.cjs' }
  await check(dir, [], env)
  expect((await check(dir, [], env)).ran).toEqual(['a.js'])
})

test('a rule that asks another process is never trusted', async () => {
  const dir = project(
    "!execFileSync('git', ['--version'])",
    {},
    "import { execFileSync } from 'node:child_process'",
  )
  await check(dir)
  expect((await check(dir)).ran).toEqual(['a.js'])
})

test('an upgrade that only moves a link is noticed', async () => {
  const dir = tree({
    'package.json': { configurator: { eslint: 'p' } },
    ...preset('p', {
      'eslint.config.mjs':
        "import x from 'x'\nexport default [{ plugins: { x }, rules: { 'x/ban': 2 } }]",
    }),
    ...plugin('store/1/node_modules/x', 'other'),
    ...plugin('store/2/node_modules/x', 'good'),
    'node_modules/x': link('store/1/node_modules/x'),
    'src/a.js': 'good\n',
  })
  expect((await check(dir)).findings).toEqual([])
  rmSync(join(dir, 'node_modules/x'))
  write(dir, { 'node_modules/x': link('store/2/node_modules/x') })
  expect((await check(dir)).findings).toEqual(['src/a.js eslint x/ban'])
})

test('an edited preset, a swap, a nearer config and an ignore file are noticed', async () => {
  const dir = tree({
    'package.json': { configurator: 'p' },
    ...preset('p', { '.prettierrc': { semi: false } }),
    ...preset('q', { '.prettierrc': { semi: false } }),
    'src/a.js': 'a\n',
    'src/b.json': '{}\n',
  })
  const fault = ['src/a.js prettier']
  for (const [change, findings] of [
    [{}, []],
    [{ 'node_modules/p/config/.prettierrc': { semi: true } }, fault],
    [{ 'package.json': { configurator: 'q' } }, []],
    [{ 'src/.prettierrc': { semi: true } }, fault],
    [{ '.prettierignore': 'a.js' }, []],
    [{ '.prettierignore': '' }, fault],
  ]) {
    expect((await check(write(dir, change))).findings, JSON.stringify(change)).toEqual(findings)
  }
})

test('a changed type faults a file that did not change', async () => {
  const dir = shipped('typescript', {
    'tsconfig.json': { compilerOptions: { strict: true, lib: ['es2020'], types: [] } },
    // The first file reaches the program from ESLint, and is never read by TypeScript.
    'src/a.ts': 'export function work(): void {\n  JSON.parse(String(1))\n}\n',
    'src/b.ts': "import { work } from './a'\n\nwork()\n",
  })
  expect((await check(dir)).findings).toEqual([])
  write(dir, {
    'src/a.ts': 'export function work(): Promise<void> {\n  return Promise.resolve()\n}\n',
  })
  expect((await check(dir)).findings).toEqual([
    'src/b.ts eslint @typescript-eslint/no-floating-promises',
  ])
})

test('a damaged cache is rebuilt', async () => {
  const dir = project(BAD, { 'src/a.js': 'evil\n' })
  await check(dir)
  const file = join(
    CACHE,
    readdirSync(join(dir, CACHE)).find((name) => name.startsWith('eslint')),
  )
  const sound = read(dir, file)
  for (const damaged of [
    sound.slice(0, -9),
    sound.replace(/"findings":\[.*?\]/, '"findings":[]'),
  ]) {
    expect(await check(write(dir, { [file]: damaged }))).toEqual({ findings: FOUND, ran: ['a.js'] })
  }
  expect(await check(dir)).toEqual({ findings: FOUND, ran: [] })
})

test('a warning comes back with the results that it belongs to', async () => {
  const dir = project(BAD, {
    'package.json': { configurator: './preset', devDependencies: { eslint: '8' } },
  })
  await check(dir)
  const { stderr } = await configurator(dir, ['check', 'src'])
  expect(stderr).toMatch(/^configurator: warning: .* declares eslint, but it is not installed.*\n$/)
})

test.each(['process.exit(0)', 'await new Promise(() => {})'])(
  'a config that runs %s fails the check',
  async (code) => {
    const { code: exitCode, stderr } = await configurator(project(BAD, {}, code), ['check'])
    expect(exitCode).toBe(2)
    expect(stderr).toMatch(/ESLint stopped.*TOOL_FAILED/)
  },
)
