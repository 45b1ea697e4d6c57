import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { link, tree, write } from '../../../test/support/tree.js'
import { createLocator, exists, existsSync, STOP } from './index.ts'

test('the nearest directory wins, then the first name', () => {
  const dir = tree({ first: '', 'a/second': '', 'a/third': '', 'a/b/first/not-a-file': '' })
  const locator = createLocator({ names: ['first', 'second', 'third'] })
  expect(locator.locateSync(join(dir, 'a/b/new.js')).path).toBe(join(dir, 'a/second'))
})

test('the directory that stops the search is still searched', () => {
  const dir = tree({ outer: '', 'a/inner': '' })
  const locate = (name) =>
    createLocator({ names: [name], stopAt: (path) => path === join(dir, 'a') }).locateSync(
      join(dir, 'a/b/x.js'),
    )
  expect([locate('inner').dir, locate('outer')]).toEqual([join(dir, 'a'), undefined])
})

test('relative paths, URLs and paths with dots give one shared result', async () => {
  const dir = tree({ 'a/rc': '', 'a/b/rc': '' })
  const locator = createLocator({ names: 'rc', cwd: pathToFileURL(dir) })
  locator.locateSync('a/b/x.js')
  const found = await locator.locate('a/x.js')
  expect(found).toEqual({ path: join(dir, 'a/rc'), dir: join(dir, 'a') })
  for (const file of [pathToFileURL(join(dir, 'a/x')), `${dir}/a/b/../x`, `${dir}/a/b/.`]) {
    expect(locator.locateSync(file)).toBe(found)
  }
  expect(locator.locateSync('a/rc/below/a/file')).toBe(found)
})

test('answers last until they are cleared, and a live locator needs no clearing', () => {
  const dir = tree({ rc: '' })
  const locators = [false, true].map((live) => createLocator({ names: 'rc', cwd: dir, live }))
  const dirs = () => locators.map((locator) => locator.locateSync('a/x.js').dir)
  expect(dirs()).toEqual([dir, dir])
  write(dir, { 'a/rc': '' })
  expect(dirs()).toEqual([dir, join(dir, 'a')])
  locators[0].clear()
  expect(dirs()).toEqual([join(dir, 'a'), join(dir, 'a')])
})

test('searches at the same time look into each directory once', async () => {
  const dir = tree({})
  const seen = []
  async function match(path) {
    seen.push(path)
    return path === dir ? STOP : undefined
  }
  const locator = createLocator({ match, cwd: dir })
  await Promise.all(['a/x', 'a/y', 'b/x'].map((file) => locator.locate(file)))
  expect(seen.sort()).toEqual([dir, join(dir, 'a'), join(dir, 'b')])
  expect(() => locator.locateSync('c/x')).toThrow(/gave a promise/)
})

test('a loop of links is an error until it is fixed, and a dangling link is absent', async () => {
  const dir = tree({ rc: '', 'a/rc': link('a/rc'), 'b/rc': link('nowhere') })
  const locator = createLocator({ names: 'rc', cwd: dir })
  const error = { code: 'SYMLINK_LOOP', file: join(dir, 'a/rc') }
  expect(() => locator.locateSync('a/x')).toThrow(expect.objectContaining(error))
  await expect(locator.locate('a/x')).rejects.toMatchObject(error)
  rmSync(join(dir, 'a/rc'))
  expect([(await locator.locate('a/x')).dir, locator.locateSync('b/x').dir]).toEqual([dir, dir])
})

test('existence checks know types and links', async () => {
  const dir = tree({ 'a/file': '', alias: link('a') })
  const options = [undefined, { type: 'file' }, { type: 'directory' }, { symlinks: false }]
  expect(options.map((o) => existsSync(join(dir, 'alias'), o))).toEqual([true, false, true, false])
  expect([await exists(join(dir, 'a')), await exists(join(dir, 'b'))]).toEqual([true, false])
})

test.each([{}, { names: [''] }, { names: 1 }, { names: 'a', type: 'dir' }])(
  'the options %j are refused',
  (options) => expect(() => createLocator(options)).toThrow(TypeError),
)
