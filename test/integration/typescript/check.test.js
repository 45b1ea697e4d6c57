import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { contents } from '../../support/eject.js'
import { configurator } from '../../support/run.js'
import { link, read, tree, under, write } from '../../support/tree.js'
import { BASE, COMPILERS, ourErrors, stockErrors, typesPackage, withPreset } from './support.js'

const STRICT = { strict: true, module: 'nodenext', lib: ['es2022'], skipLibCheck: true }
const SOURCES = {
  'src/a.ts': `import { b } from '@/b.js'\nexport const é: number = VERSION, n: number = b[0]\nfunction f(x) {}\nexport const d: string = DEEP, t: string = TOOL\n`,
  'src/b.ts': 'export const b = [1]\n',
  'other/c.ts': 'export const c: string = 1\n',
}
const TYPES = {
  ...typesPackage('deep', 'declare const DEEP: number'),
  ...typesPackage('@types/tool', 'declare const TOOL: number'),
}
const ENV = '/// <reference types="deep" />\ndeclare const VERSION: string\n'

describe.each(Object.keys(COMPILERS))('TypeScript %s', (major) => {
  test('a preset gives check and plain tsc what the same config gives by hand', async () => {
    const options = { paths: { '@/*': ['./src/*'] }, types: ['tool'] }
    const own = { noUncheckedIndexedAccess: true }
    const byHand = tree({
      'package.json': { type: 'module' },
      'tsconfig.json': {
        compilerOptions: { ...STRICT, ...options, ...own },
        include: ['src', 'env.d.ts'],
      },
      'env.d.ts': ENV,
      ...TYPES,
      ...SOURCES,
    })
    const expected = await stockErrors(byHand, ['--noEmit'], major)
    expect(expected.map((one) => one.split(' ')[1]).join()).toBe(
      'TS2322,TS2322,TS7006,TS2322,TS2322',
    )

    const config = {
      'tsconfig.json': {
        extends: 'shared',
        compilerOptions: options,
        include: [`$\{configDir}/src`, 'env.d.ts'],
      },
      'env.d.ts': ENV,
    }
    const installed = {
      ...TYPES,
      ...under('node_modules/shared', {
        'package.json': { name: 'shared' },
        'tsconfig.json': { compilerOptions: STRICT },
      }),
    }
    const dir = tree({
      ...withPreset(config, { major, installed, dependencies: { '@types/tool': '1' } }),
      'tsconfig.json': { extends: BASE, compilerOptions: own },
      ...SOURCES,
    })
    const before = contents(dir)
    expect(await ourErrors(dir)).toEqual(expected)
    expect(contents(dir)).toEqual(before)

    expect((await configurator(dir, ['sync'])).code).toBe(0)
    expect(read(dir, BASE) + read(dir, '.configurator/preset-env.d.ts')).not.toContain(dir)
    expect(await stockErrors(dir, ['--noEmit'], major)).toEqual(expected)
  })

  test('references are followed, between packages that have never been built', async () => {
    const library = (more) => ({
      extends: `../.${BASE}`,
      compilerOptions: { composite: true, rootDir: 'src', outDir: 'dist' },
      include: ['src'],
      ...more,
    })
    const dir = tree({
      ...withPreset({ 'tsconfig.json': { compilerOptions: STRICT } }, { major }),
      'tsconfig.json': { files: [], references: [{ path: 'packages/app' }] },
      ...under('packages/lib', {
        'package.json': {
          name: 'lib',
          type: 'module',
          exports: { '.': { types: './dist/index.d.ts', default: './dist/index.js' } },
        },
        'tsconfig.json': library(),
        'src/index.ts': 'export const one = 1\nexport function f(x) {}\n',
      }),
      ...under('packages/app', {
        'package.json': { name: 'main', type: 'module' },
        'tsconfig.json': library({ references: [{ path: '../lib' }] }),
        'src/index.ts': "import { one } from 'lib'\nexport const text: string = one\n",
      }),
      'node_modules/lib': link('packages/lib'),
    })
    const before = contents(dir).filter(([path]) => !path.includes('node_modules'))
    const found = await ourErrors(dir)
    expect(found).toEqual([
      'packages/app/src/index.ts:2:14 TS2322',
      'packages/lib/src/index.ts:2:19 TS7006',
    ])
    expect(contents(dir)).toEqual(before)

    write(dir, { 'packages/lib/src/index.ts': "export const one = '1'\n" })
    expect(await ourErrors(dir)).toEqual([])
    write(dir, { 'packages/lib/src/index.ts': 'export const one = 1\nexport function f(x) {}\n' })
    await configurator(dir, ['sync'])
    expect(await stockErrors(dir, ['--build'], major)).toEqual(found)
  })
})

const LOOSE = { 'tsconfig.json': { compilerOptions: { ...STRICT, strict: false } } }
const IMPLICIT = 'export function f(x) {}\n'

test('without the extends, check runs no tsc and sync writes nothing', async () => {
  const dir = tree({
    ...withPreset({ ...LOOSE, '.prettierrc': {} }),
    'tsconfig.json': {},
    'fixture/tsconfig.json': '{ broken',
    '.prettierignore': 'fixture\n',
    'a.ts': 'export const a: string = 1;\n',
  })
  const before = contents(dir)
  expect((await configurator(dir, ['check'])).stdout).toMatch(/\(Prettier \d\): no problems/)
  expect((await configurator(dir, ['sync'])).code).toBe(0)
  expect(contents(dir)).toEqual(before)
})

test('check goes by the preset as it is now, and the subcommand refreshes the file', async () => {
  const dir = tree({ ...withPreset(LOOSE), 'tsconfig.json': { extends: BASE }, 'a.ts': IMPLICIT })
  await configurator(dir, ['sync'])
  expect(await ourErrors(dir)).toEqual([])
  write(dir, { 'node_modules/p/config/tsconfig.json': { compilerOptions: STRICT } })
  const stale = read(dir, BASE)
  expect(await ourErrors(dir)).toEqual(['a.ts:1:19 TS7006'])
  expect(read(dir, BASE)).toBe(stale)
  expect((await configurator(dir, ['sync', '--check'])).code).toBe(1)
  expect((await configurator(dir, ['tsc', '--noEmit'])).stdout).toContain(
    'a.ts(1,19): error TS7006',
  )
  expect((await configurator(dir, ['sync', '--check'])).code).toBe(0)
})

test('a change to a file that is only imported is seen, and named files limit the report', async () => {
  const dir = tree({
    ...withPreset(LOOSE),
    'tsconfig.json': { extends: BASE, files: ['a.ts'] },
    'a.ts': "import { b } from './b.js'\nexport const a: number = b\n",
    'b.ts': 'export const b = 1\n',
  })
  expect(await ourErrors(dir)).toEqual([])
  write(dir, { 'b.ts': "export const b = '1'\nexport const c: string = 1\n" })
  expect(await ourErrors(dir)).toEqual(['a.ts:2:14 TS2322', 'b.ts:2:14 TS2322'])
  expect(await ourErrors(dir, 'b.ts', '--no-cache')).toEqual(['b.ts:2:14 TS2322'])
})

test('an empty list of files beside an include is no fault', async () => {
  const dir = tree({
    ...withPreset(LOOSE),
    'tsconfig.json': { extends: BASE, files: [], include: ['src'] },
    'src/a.ts': 'export const a: string = 1\n',
  })
  expect(await ourErrors(dir)).toEqual(['src/a.ts:1:14 TS2322'])
})

test('a bad option is reported in the layer that has it, and a broken file stops the run', async () => {
  const dir = tree({
    ...withPreset({ 'tsconfig.json': { compilerOptions: { strcit: true } } }),
    'tsconfig.json': { extends: BASE },
    'a.ts': '',
  })
  expect((await ourErrors(dir)).join()).toMatch(/p\/config\/tsconfig\.json:3:\w+ TS5025$/)
  write(dir, { 'tsconfig.json': `{ "extends": "${BASE}" "include": [] }` })
  const { code, stderr } = await configurator(dir, ['check'])
  expect([code, stderr]).toEqual([2, expect.stringContaining('tsconfig.json:1')])
})

test("plain tsc is not run where a framework's checker is needed", async () => {
  const dir = tree({
    ...withPreset({ ...LOOSE, '.prettierrc': {} }),
    'tsconfig.json': { extends: BASE, include: ['src/**/*'] },
    'src/main.ts': 'export { default } from "./App.vue";\n',
    'src/App.vue': '<template><p /></template>\n',
  })
  const { code, stdout } = await configurator(dir, ['check', 'src'])
  expect([code, stdout]).toEqual([
    0,
    expect.stringMatching(/TypeScript was skipped: .*\.vue files/),
  ])
})

test('explain names the layer of each option, from the tsconfig file that lists the file', async () => {
  const dir = tree({
    ...withPreset(LOOSE),
    'tsconfig.json': {
      files: [],
      references: [{ path: './tsconfig.app.json' }, { path: './tsconfig.node.json' }],
    },
    'tsconfig.app.json': {
      extends: BASE,
      compilerOptions: { strict: true },
      include: ['src/**/*.ts'],
    },
    'tsconfig.node.json': { extends: BASE, files: ['vite.config.ts'] },
  })
  const sourceFor = async (file) => {
    const { tools } = JSON.parse((await configurator(dir, ['explain', file, '--json'])).stdout)
    return tools.typescript.settings.find(({ key }) => key === 'compilerOptions.strict')?.source
  }
  expect(await sourceFor('src/new.ts')).toBe(join(dir, 'tsconfig.app.json'))
  expect(await sourceFor('vite.config.ts')).toMatch(/p\/config\/tsconfig\.json$/)
  expect(await sourceFor('scripts/a.ts')).toBeUndefined()
})
