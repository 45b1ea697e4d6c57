import { expect, test } from 'vitest'
import { write } from '../../support/tree.js'
import { checkTyped, tsconfig, TYPED } from '../../support/typed.js'

const SYNC = 'export const work = (): void => {}\n'
const ASYNC = 'export const work = async (): Promise<void> => {}\n'
const calls = (from) => `import { work } from '${from}'\n\nwork()\n`

const CHAIN = {
  'src/base.ts': SYNC,
  'src/leaf.ts': calls('./middle'),
  'src/middle.ts': "export * from './base'\n",
  'src/other.ts': 'export const other = 1\n',
  'src/plain.js': 'export const plain = 1\n',
}
const ALL = ['base.ts', 'leaf.ts', 'middle.ts', 'other.ts']
const FLOATING = ['src/leaf.ts no-floating-promises']

test.each([
  ['preset', {}],
  ['project', {}],
  ['projectService', { CI: 'true' }],
])('with %s, an edit relints the files whose types it reaches', async (way, env) => {
  const dir = TYPED[way](CHAIN)
  const after = (change) => checkTyped(write(dir, change), ['src'], env)
  expect(await after({})).toMatchObject({ faults: [], ran: [...ALL, 'plain.js'] })

  expect((await after({ 'src/leaf.ts': `${calls('./middle')}work()\n` })).ran).toEqual(['leaf.ts'])
  expect((await after({ 'README.md': '# A\n', 'src/README.md': '# B\n' })).ran).toEqual([])
  expect((await after({ 'src/new.ts': calls('./base') })).ran).toEqual(['new.ts'])
  expect(await after({ 'src/base.ts': ASYNC, 'src/leaf.ts': calls('./middle') })).toMatchObject({
    faults: [...FLOATING, 'src/new.ts no-floating-promises'],
    ran: ['base.ts', 'leaf.ts', 'middle.ts', 'new.ts'],
  })
  const global = 'export {}\ndeclare global {\n  const everywhere: 1\n}\n'
  expect((await after({ 'src/new.ts': global })).ran).toEqual([...ALL, 'new.ts'].sort())
})

test('a check of some files leaves the others in doubt until they are checked', async () => {
  const dir = TYPED.projectService(CHAIN)
  await checkTyped(dir)
  expect((await checkTyped(write(dir, { 'src/base.ts': ASYNC }), ['src/base.ts'])).faults).toEqual(
    [],
  )
  const { faults, ran } = await checkTyped(dir)
  expect(faults).toEqual(FLOATING)
  expect(ran).toEqual(expect.arrayContaining(['leaf.ts', 'middle.ts']))
  expect(ran).not.toContain('base.ts')
})

test("an edit reaches another package's program, and JSON is a module like any other", async () => {
  const config = tsconfig({ resolveJsonModule: true }, {})
  const dir = TYPED.projectService({
    'src/a/tsconfig.json': config,
    'src/a/base.ts': SYNC,
    'src/a/data.json': { name: 'a' },
    'src/a/named.ts': "import data from './data.json'\n\ndata.name.trim()\n",
    'src/b/tsconfig.json': config,
    'src/b/first.ts': 'export const first = 1\n',
    'src/b/leaf.ts': calls('../a/base'),
  })
  expect((await checkTyped(dir)).faults).toEqual([])
  expect(await checkTyped(write(dir, { 'src/a/base.ts': ASYNC }))).toMatchObject({
    faults: ['src/b/leaf.ts no-floating-promises'],
    ran: ['base.ts', 'leaf.ts'],
  })
  const { faults, ran } = await checkTyped(write(dir, { 'src/a/data.json': { name: 1 } }))
  expect(faults).toContain('src/a/named.ts no-unsafe-call')
  expect(ran).not.toContain('base.ts')
})

test('a message lists the members of a union in the order that --no-cache gives', async () => {
  const first = (type) =>
    `export const pick = (name: ${type}): string => name\n\npick('up').trim()\n`
  const second = (argument) =>
    `export function go(way: 'down' | 'up'): void {\n  go(${argument})\n}\n`
  const dir = TYPED.preset({ 'src/a.ts': first("'up' | 'down'"), 'src/b.ts': second('way') })
  await checkTyped(dir)
  for (const [change, union] of [
    [{ 'src/b.ts': second('JSON.parse(way)') }, '"up" | "down"'],
    [{ 'src/a.ts': first("'down' | 'up'") }, '"down" | "up"'],
  ]) {
    const { findings } = await checkTyped(write(dir, change))
    expect(findings).toMatchObject([{ message: expect.stringContaining(union) }])
    expect(findings).toEqual((await checkTyped(dir, ['src', '--no-cache'])).findings)
  }
})

const walks = "program.getSourceFiles().some(({ text }) => text.includes('evil!'))"

test.each([
  ['walks the program', `program && ${walks}`],
  ['walks it once and remembers', `program && (memory.isBad ??= ${walks})`],
  [
    'asks the program for another file',
    "program?.getSourceFile(context.cwd + '/src/other.ts').text.includes('evil!')",
  ],
  ['reads another file', "program && readFileSync('src/other.ts', 'utf8').includes('evil!')"],
])('a rule that %s runs again after any edit', async (_, condition) => {
  const dir = TYPED.projectService(CHAIN, condition)
  expect((await checkTyped(dir)).faults).toEqual([])
  const { faults } = await checkTyped(write(dir, { 'src/other.ts': "export default 'evil!'\n" }))
  expect(faults).toEqual(ALL.map((name) => `src/${name} rule`))
})

test('a file in no tsconfig.json still follows what it imports', async () => {
  const dir = TYPED.preset({ 'src/base.ts': SYNC, 'tools/run.ts': calls('../src/base') })
  expect((await checkTyped(dir, ['src', 'tools'])).faults).toEqual([])
  expect((await checkTyped(write(dir, { 'src/base.ts': ASYNC }), ['src', 'tools'])).faults).toEqual(
    ['tools/run.ts no-floating-promises'],
  )
})
