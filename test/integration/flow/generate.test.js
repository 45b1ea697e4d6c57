import { cpSync, existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { Resolver } from '@configurator/core'
import { planFlowconfig } from '@configurator/flow'
import { expect, test } from 'vitest'
import { link, preset, read, tree, under, write } from '../../support/tree.js'
import {
  BROKEN,
  check,
  errorsOf,
  flow,
  MISUSE,
  misuses,
  plainFlow,
  project,
  QUICK,
  TYPED,
} from './support.js'

const plan = (dir) => planFlowconfig(new Resolver(), dir)
const JSON_CHECK = ['full-check', '--json']

test('init writes files with which plain Flow works, even in a clone with nothing installed', async () => {
  const dir = project(TYPED, { 'src/a.js': MISUSE })
  expect((await flow(join(dir, 'src'), ['init'])).code).toBe(0)
  expect((await flow(dir, ['init'])).stdout).toBe('.flowconfig is up to date.\n')
  expect((await check(dir)).errors).toEqual(misuses('src/a.js'))

  const clone = tree({})
  cpSync(dir, clone, { recursive: true, filter: (path) => !path.endsWith('node_modules') })
  expect(errorsOf(clone, await plainFlow(clone, JSON_CHECK))).toEqual(misuses('src/a.js'))
})

test('the text is the same wherever and however the preset is installed', () => {
  const store = 'node_modules/.pnpm/p@1/node_modules/p'
  const workspace = tree({
    ...under(store, { 'package.json': { name: 'p' }, ...under('config', TYPED) }),
    'node_modules/p': link(store),
    'app/package.json': { configurator: 'p' },
  })
  expect(plan(join(workspace, 'app')).text).toBe(plan(project(TYPED)).text)
})

test('a swap refreshes the file, leaving nothing of the old preset', async () => {
  const dir = project(TYPED, {
    ...preset('q', { '.flowconfig': QUICK }),
    'a.js': '// @flow\nCOUNT\n',
  })
  await flow(dir, ['init'])
  // As git may check it out on Windows.
  write(dir, { '.flowconfig': read(dir, '.flowconfig').replaceAll('\n', '\r\n') })
  expect(plan(dir).changes).toEqual([])

  write(dir, { 'package.json': { configurator: 'q' } })
  expect((await check(dir)).errors).toEqual(['a.js:2 cannot-resolve-name'])
  expect(errorsOf(dir, await flow(dir, JSON_CHECK))).toEqual(['a.js:2 cannot-resolve-name'])
  expect(read(dir, '.flowconfig')).toBe(plan(dir).text)
  expect(existsSync(join(dir, '.configurator'))).toBe(false)
})

test('a hand-written file becomes .flowconfig.local, and still applies', async () => {
  const own = '\uFEFF# ours\r\n[ignore]\r\nb.js\r\n'
  const dir = project(
    { '.flowconfig': QUICK },
    { '.flowconfig': own, 'a.js': BROKEN, 'b.js': BROKEN },
  )
  const before = readdirSync(dir)
  const { stdout } = await flow(dir, ['init', '--dry-run'])
  expect(stdout).toBe('Would move .flowconfig to .flowconfig.local\nWould write .flowconfig\n')
  expect((await flow(dir, ['init', '--options', 'all=true'])).stderr).toContain('FLAG_UNSUPPORTED')
  expect(readdirSync(dir)).toEqual(before)

  await flow(dir, ['init'])
  expect(read(dir, '.flowconfig.local')).toBe(own)
  expect(errorsOf(dir, await plainFlow(dir, JSON_CHECK))).toEqual(['a.js:2 incompatible-type'])
})

test('two hand-written files are not made into one', () => {
  const dir = project(TYPED, { '.flowconfig': '[options]\n', '.flowconfig.local': '[ignore]\n' })
  expect(() => plan(dir)).toThrow(expect.objectContaining({ code: 'FLOW_CONFIG_EXISTS' }))
})

test('an edited file is used as it stands, with a warning, and never overwritten', async () => {
  const dir = project({ '.flowconfig': QUICK }, { 'a.js': '1 as string\n' })
  const edited = `${plan(dir).text}all=true\n`
  write(dir, { '.flowconfig': edited })
  const result = await flow(dir, JSON_CHECK)
  expect(errorsOf(dir, result)).toEqual(['a.js:1 incompatible-type'])
  expect(result.stderr).toContain('was edited after it was generated')
  expect((await flow(dir, ['init'])).stderr).toContain('FLOW_CONFIG_EDITED')
  expect(read(dir, '.flowconfig')).toBe(edited)
})

test('an edited copy is not overwritten either', async () => {
  const dir = project(TYPED)
  await flow(dir, ['init'])
  const copy = '.configurator/flow/1-p/libs/globals.js.libdef'
  write(dir, { [copy]: '// ours\n', 'node_modules/p/config/libs/globals.js': '// new\n' })
  expect((await flow(dir, ['init'])).stderr).toContain('is left alone')
  expect(read(dir, copy)).toBe('// ours\n')
})
