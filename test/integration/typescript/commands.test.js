import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { EJECT, traces } from '../../support/eject.js'
import { configurator } from '../../support/run.js'
import { link, manifestOf, read, repo, tree, write } from '../../support/tree.js'
import { BASE, COMPILERS, ourErrors, stockErrors, typesPackage, withPreset } from './support.js'

const QUICK = { lib: ['es2022'], module: 'nodenext', skipLibCheck: true }
const INIT = ['init', '--yes', '--no-install']
const OWN = `{\n\t// Ours.\n\t"compilerOptions": ${JSON.stringify(QUICK)}\n}\n`
const adopting = (source) =>
  tree({
    ...withPreset({ 'tsconfig.json': { compilerOptions: { noUncheckedIndexedAccess: true } } }),
    'tsconfig.json': OWN,
    'a.ts': source,
  })

test('init adds the extends where that adds no error', async () => {
  const dir = adopting('export const old: string = 1\n')
  const { code, stderr } = await configurator(dir, INIT)
  expect(code, stderr).toBe(0)
  expect(read(dir, 'tsconfig.json')).toBe(OWN.replace('{\n', `{\n\t"extends": "${BASE}",\n`))
  expect(await stockErrors(dir, ['--noEmit'])).toEqual(['a.ts:1:14 TS2322'])
  expect(await ourErrors(dir)).toEqual(['a.ts:1:14 TS2322'])
})

test('init says what the extends would cost, and leaves it out', async () => {
  const dir = adopting('export const first: number = [1].concat()[0]\n')
  expect((await configurator(dir, INIT)).stdout).toContain('would add 1 error (TS2322)')
  expect(read(dir, 'tsconfig.json')).toBe(OWN)
})

test('init adds no extends to a file that git would keep from other checkouts', async () => {
  const dir = write(adopting(''), { '.gitignore': '.conf*\n' })
  expect((await configurator(dir, INIT)).stdout).toContain('by the pattern ".conf*"')
  expect(read(dir, 'tsconfig.json')).toBe(OWN)
})

test('init leaves a project on an old TypeScript as it is', async () => {
  const dir = adopting('')
  rmSync(join(dir, 'node_modules/typescript'))
  write(dir, { 'node_modules/typescript/package.json': { name: 'typescript', version: '4.9.5' } })
  expect((await configurator(dir, INIT)).stdout).toContain('the project has 4.9.5')
  expect(read(dir, 'tsconfig.json')).toBe(OWN)
})

test('an ejected project finds the same with plain tsc', async () => {
  const types = typesPackage('@types/tool', 'declare const TOOL: number')
  const config = {
    'tsconfig.json': { compilerOptions: { ...QUICK, types: ['tool'] }, files: ['env.d.ts'] },
    'env.d.ts': '/// <reference path="./more.d.ts" />\n',
    'more.d.ts': 'declare const VERSION: number\n',
  }
  const dir = tree({
    ...withPreset(config, {
      installed: types,
      dependencies: { '@types/tool': '^1.0.0' },
      manifest: { scripts: { lint: 'configurator check', build: 'configurator tsc' } },
    }),
    'tsconfig.json': { extends: BASE },
    'a.ts': 'export const a: string = VERSION\nexport const b: string = TOOL\n',
  })
  await configurator(dir, ['sync'])
  const before = await ourErrors(dir)
  expect(before).toEqual(['a.ts:1:14 TS2322', 'a.ts:2:14 TS2322'])
  const { code, stderr } = await configurator(dir, EJECT)
  expect(code, stderr).toBe(0)
  expect(manifestOf(dir)).toMatchObject({
    scripts: { lint: 'tsc --noEmit --project .', build: 'tsc' },
    devDependencies: { '@types/tool': '^1.0.0' },
  })
  rmSync(join(dir, 'node_modules'), { recursive: true })
  write(dir, types)
  expect(await stockErrors(dir, ['--noEmit'])).toEqual(before)
  expect(traces(dir)).toEqual([])
})

test("extract moves the options that a project's tsconfig files share", async () => {
  const part = (options, include) => ({
    compilerOptions: { ...QUICK, noEmit: true, noUnusedLocals: true, ...options },
    include,
  })
  const dir = tree({
    'package.json': {
      name: 'app',
      devDependencies: { '@configurator/typescript': '*', typescript: '*' },
    },
    'node_modules/@configurator/typescript': link(join(repo, 'packages/typescript')),
    'node_modules/typescript': link(COMPILERS[6]),
    'tsconfig.json': {
      files: [],
      references: [{ path: './tsconfig.app.json' }, { path: './tsconfig.node.json' }],
    },
    'tsconfig.app.json': part({ strict: true, paths: { '@/*': ['./src/*'] } }, ['src']),
    'tsconfig.node.json': part({ strict: false }, ['tool.ts']),
    'src/a.ts': 'export function f(x) { const y = x }\n',
    'tool.ts': 'export function f(x) { const y = x }\n',
  })
  const before = await stockErrors(dir, ['--build'])
  expect(before).toHaveLength(3)
  const { code, stderr } = await configurator(dir, ['extract', 'team', '--yes', '--no-install'])
  expect(code, stderr).toBe(0)
  expect(JSON.parse(read(dir, 'team/config/tsconfig.json'))).toEqual({
    compilerOptions: { ...QUICK, noEmit: true, noUnusedLocals: true },
  })
  expect(JSON.parse(read(dir, 'tsconfig.node.json'))).toEqual({
    extends: BASE,
    compilerOptions: { strict: false },
    include: ['tool.ts'],
  })
  expect(await stockErrors(dir, ['--build'])).toEqual(before)
  expect(await ourErrors(dir)).toEqual(before)
})
