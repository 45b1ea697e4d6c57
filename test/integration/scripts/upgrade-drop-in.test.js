import { join } from 'node:path'
import { expect, test } from 'vitest'
import { run } from '../../support/run.js'
import { read, repo, tree, under } from '../../support/tree.js'
import { mirror } from '../../../scripts/drop-ins/eslint.js'
import { readManifest } from '../../../scripts/workspace.js'

test.each([
  [['flow', '1.0.0'], 'Usage:'],
  [['eslint', 'latest'], 'Usage:'],
  [['eslint', '9.39.0'], 'Move it to 9.39.0 first.'],
])('%j is refused, and changes nothing', async (args, message) => {
  const before = read(repo, 'packages/eslint-drop-in/package.json')
  const result = await run(process.execPath, ['scripts/upgrade-drop-in.js', ...args], { cwd: repo })
  expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining(message) })
  expect(read(repo, 'packages/eslint-drop-in/package.json')).toBe(before)
})

test('the ESLint drop-in gains the exports that a release adds, and loses those that it drops', () => {
  const exports = { './new': { types: './lib/types/new.d.ts', default: './lib/deep/new.js' } }
  const dir = tree({
    ...under('stock', { 'package.json': { exports }, 'lib/cli.js': '' }),
    ...under('ours', { 'package.json': { name: 'ours', main: './lib/old.js' }, 'lib/old.js': '' }),
  })

  mirror(join(dir, 'stock'), join(dir, 'ours'))

  expect(readManifest(join(dir, 'ours'))).toEqual({ name: 'ours', exports })
  expect(read(dir, 'ours/lib/deep/new.js')).toContain("require('../../stock.js')")
  expect(read(dir, 'ours/lib/types/new.d.ts')).toContain("'eslint/new'")
  expect(() => read(dir, 'ours/lib/old.js')).toThrow('ENOENT')
})
