import { execFileSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { EJECT, traces } from '../support/eject.js'
import { findingsIn } from '../support/report.js'
import { configurator, run } from '../support/run.js'
import { link, preset, read, repo, tree, under, write } from '../support/tree.js'

/** Written against the interface of the first release, and so with no help from the kit. */
const PLAIN = `import { readFileSync } from 'node:fs'
export const adapter = {
  tool: 'todo', title: 'Todo', fixRank: 0,
  async run(args) { console.log('ran', ...args); process.exitCode = 3 },
  async check({ files }) {
    const checked = files.filter((file) => file.endsWith('.txt'))
    const findings = checked.filter((file) => readFileSync(file, 'utf8').includes('TODO'))
      .map((file) => ({ file, severity: 'error', message: 'To do.', fixable: false }))
    return { checked, findings, fixed: [] }
  },
}`

const plain = (adapters = ['./adapter.mjs'], code = PLAIN) =>
  tree({
    ...preset('base', { 'preset.json': { adapters }, '.todorc': '' }),
    'node_modules/base/adapter.mjs': code,
    ...preset('p', { 'preset.json': { extends: 'base' } }),
    'package.json': { configurator: 'p' },
    'a.txt': 'TODO',
  })

test('an adapter of the first interface, from an extended preset, checks and has its command', async () => {
  const dir = plain()
  expect(findingsIn(await configurator(dir, ['check', '--format=json']))).toEqual(['a.txt todo'])
  expect(await configurator(dir, ['todo', '-x'])).toMatchObject({ code: 3, stdout: 'ran -x\n' })
  expect((await configurator(dir, ['--help'])).stdout).toContain('todo [args]')
  expect(await configurator(dir, EJECT)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('a config for todo'),
  })
})

test.each([
  ['ADAPTER_NOT_INSTALLED', ['gone'], PLAIN],
  ['ADAPTER_INVALID', undefined, 'export const adapter = { tool: "todo" }'],
  ['ADAPTER_INVALID', undefined, PLAIN.replace("'todo'", "'check'")],
  ['MODULE_FAILED', undefined, 'throw new Error("no")'],
])('a broken adapter stops check with %s, and doctor reports it', async (code, adapters, text) => {
  const dir = plain(adapters, text)
  expect(await configurator(dir, ['check'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(code),
  })
  expect(await configurator(dir, ['doctor'])).toMatchObject({
    code: 1,
    stdout: expect.stringContaining(code),
  })
})

test('eject names a config that no adapter reads', async () => {
  const dir = tree({
    ...preset('p', { '.prettierrc': {}, '.todorc': '' }),
    'package.json': { configurator: 'p' },
  })
  expect(await configurator(dir, EJECT)).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('.todorc is not ejected'),
  })
})

/** A program that reads its own config, and reports the words that it bans. */
const PROGRAM = `const fs = require('fs')
const args = process.argv.slice(2)
const config = args[0] === '-c' ? args.splice(0, 2)[1] : 'words.json'
const { banned } = JSON.parse(fs.readFileSync(config, 'utf8').replace(/^\\/\\/.*/gm, ''))
fs.appendFileSync(__dirname + '/runs', '.')
for (const file of args)
  for (const [word, isOn] of Object.entries(banned))
    if (isOn && fs.readFileSync(file, 'utf8').includes(word)) console.log(file + '\\t' + word)`

const DEFINED = `import { defineAdapter } from '@configurator/core/kit'
const flags = (setup) => ['-c', setup.cacheFile('words.json', JSON.stringify(setup.config))]
export const adapter = defineAdapter({
  tool: 'words', title: 'Words', module: import.meta.url,
  package: { name: 'words', supports: () => true, supported: 'in any version' },
  configNames: ['words.json'], generatedName: 'words.json', extendsKey: 'extends', ignoreKey: 'ignore',
  suffixes: ['.txt'], inputs: () => [],
  commandLines: ([setup], args) => [[...flags(setup), ...args]],
  async checkProject(setup, files) {
    const { stdout } = await setup.run([...flags(setup), ...files])
    const rows = stdout.split('\\n').filter(Boolean).map((line) => line.split('\\t'))
    return { findings: rows.map(([file, rule]) => ({ file, rule, severity: 'error', message: 'Banned.', fixable: false })) }
  },
})`

const defined = () =>
  tree({
    ...preset('p', {
      'preset.json': { adapters: ['./adapter.mjs'] },
      'words.json': { extends: './base.json', banned: { two: true }, ignore: ['old/'] },
      'base.json': { banned: { one: true } },
    }),
    ...preset('q', { 'preset.json': { extends: 'p' }, 'words.json': { banned: { one: false } } }),
    'node_modules/p/adapter.mjs': DEFINED,
    'node_modules/@configurator/core': link(join(repo, 'packages/core')),
    ...under('node_modules/words', {
      'package.json': { name: 'words', version: '1.0.0', bin: 'cli.js' },
      'cli.js': PROGRAM,
    }),
    'package.json': { configurator: 'p' },
    'words.json': { banned: { two: false, three: true } },
    'a.txt': 'one two three',
    'old/b.txt': 'one',
  })
const check = async (dir, ...flags) =>
  findingsIn(await configurator(dir, ['check', '--format=json', ...flags]))
const stock = async (dir) =>
  (await run(process.execPath, ['node_modules/words/cli.js', 'a.txt'], { cwd: dir })).stdout
const FOUND = ['a.txt words one', 'a.txt words three']

test("a program's results are layered, and cached until an input changes", async () => {
  const dir = defined()
  const runs = () => read(dir, 'node_modules/words/runs').length
  expect([await check(dir), await check(dir), runs()]).toEqual([FOUND, FOUND, 1])
  expect([await check(dir, '--no-cache'), runs()]).toEqual([FOUND, 2])
  write(dir, { 'a.txt': 'one' })
  expect(await check(dir)).toEqual(['a.txt words one'])
  write(dir, { 'package.json': { configurator: 'q' } })
  expect(await check(dir)).toEqual([])
})

test('explain and diff give the layer of each setting', async () => {
  const dir = defined()
  const { settings } = JSON.parse((await configurator(dir, ['explain', 'a.txt', '--json'])).stdout)
    .tools.words
  expect(settings).toMatchObject([
    { key: 'banned.one', source: join(dir, 'node_modules/p/config/base.json') },
    {
      key: 'banned.two',
      value: false,
      source: join(dir, 'words.json'),
      overrode: [{ value: true }],
    },
    { key: 'banned.three' },
    { key: 'ignore' },
  ])
  expect((await configurator(dir, ['diff', 'q'])).stdout).toContain('banned.one')
})

test('sync generates its file, keeps the own settings, and never overwrites an edit', async () => {
  const dir = defined()
  const own = read(dir, 'words.json')
  expect((await configurator(dir, ['sync'])).code).toBe(0)
  expect(read(dir, 'words.local.json')).toBe(own)
  expect(await stock(dir)).toBe('a.txt\tone\na.txt\tthree\n')
  expect(await check(dir)).toEqual(FOUND)

  write(dir, {
    'words.json': read(dir, 'words.json').replace(/^ +/gm, '\t').replaceAll('\n', '\r\n'),
  })
  expect((await configurator(dir, ['sync', '--check'])).code).toBe(0)
  write(dir, { 'package.json': { configurator: 'q' } })
  expect((await configurator(dir, ['doctor'])).stdout).toContain('GENERATED_FILE_STALE')

  const edited = read(dir, 'words.json').replace('"one"', '"four"')
  write(dir, { 'words.json': edited })
  expect(await configurator(dir, ['sync'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('GENERATED_FILE_EDITED'),
  })
  expect(read(dir, 'words.json')).toBe(edited)
})

test('eject leaves the program one plain config', async () => {
  const dir = defined()
  await configurator(dir, ['sync'])
  expect((await configurator(dir, EJECT)).code).toBe(0)
  expect(await stock(dir)).toBe('a.txt\tone\na.txt\tthree\n')
  expect(traces(dir)).toEqual([])
})

test('--staged gives a defined linter the staged text', async () => {
  const dir = tree({
    ...preset('p', {
      'preset.json': { adapters: ['@configurator/stylelint'] },
      '.stylelintrc': { rules: { 'block-no-empty': true } },
    }),
    'node_modules/@configurator/stylelint': link(join(repo, 'packages/stylelint')),
    'package.json': { configurator: 'p' },
    'a.css': 'a {}\n',
  })
  rmSync(join(dir, '.git'), { recursive: true })
  for (const args of [
    ['init', '-q'],
    ['add', 'a.css'],
  ])
    execFileSync('git', args, { cwd: dir })
  write(dir, { 'a.css': 'a { color: red }\n' })
  expect(await check(dir, '--staged')).toEqual(['a.css stylelint block-no-empty'])
})

test('the adapter in the manual is the example, and works', async () => {
  const example = 'examples/markdownlint-adapter'
  expect(read(repo, 'docs/tool-authors.md')).toContain(read(repo, `${example}/index.js`))
  const dir = tree({
    ...preset('p', { 'preset.json': { adapters: ['md'] }, '.markdownlint.json': { MD041: false } }),
    'node_modules/md': link(join(repo, example)),
    'package.json': { configurator: 'p' },
    '.markdownlint.yaml': 'MD047: false\n',
    'a.md': 'Text\n\n#Heading',
  })
  expect(await check(dir)).toEqual(['a.md markdownlint MD018'])
  expect((await configurator(dir, ['markdownlint'])).stderr).toContain('has no command')
})
