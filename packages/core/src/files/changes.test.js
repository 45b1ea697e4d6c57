import { chmodSync, existsSync, lstatSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { link, read, tree, write } from '../../../../test/support/tree.js'
import { applyChanges } from './changes.ts'
import { writeAtomic } from './write.ts'

const failure = (code, file) => expect.objectContaining({ code, file })
const handOver = (dir) => [
  { action: 'move', file: join(dir, 'a'), to: join(dir, 'a.local'), text: 'ours' },
  { action: 'write', file: join(dir, 'a'), text: 'generated' },
]

test('a plan that another run has carried out does not move the new file over the old', () => {
  const dir = tree({ a: 'ours' })
  applyChanges(handOver(dir))
  applyChanges(handOver(dir))
  expect([read(dir, 'a'), read(dir, 'a.local')]).toEqual(['generated', 'ours'])
})

test.each(['a', 'a.local'])('%s, saved after the plan was made, is kept', (name) => {
  const dir = write(tree({ a: 'ours' }), { [name]: 'new' })
  expect(() => applyChanges(handOver(dir))).toThrow(failure('FILE_CHANGED', join(dir, name)))
  expect(read(dir, name)).toBe('new')
})

test('the target of a moved link stays as it is', () => {
  const dir = tree({ shared: 'ours', a: link('shared') })
  applyChanges(handOver(dir))
  expect(['shared', 'a', 'a.local'].map((name) => read(dir, name))).toEqual([
    'ours',
    'generated',
    'ours',
  ])
})

test('removing twice is harmless, and takes empty directories along', () => {
  const dir = tree({ 'x/y/a': '' })
  const change = { action: 'remove', file: join(dir, 'x/y/a') }
  applyChanges([change, change])
  expect(readdirSync(dir)).toEqual(['.git'])
})

test('a write keeps the mode, and goes through a link even if that leads nowhere yet', () => {
  const dir = tree({ a: '', b: link('later') })
  chmodSync(join(dir, 'a'), 0o750)
  for (const name of ['a', 'b']) writeAtomic(join(dir, name), 'text')
  expect(statSync(join(dir, 'a')).mode & 0o777).toBe(0o750)
  expect([lstatSync(join(dir, 'b')).isSymbolicLink(), read(dir, 'later')]).toEqual([true, 'text'])
})

test('a name of the greatest length can be written', () => {
  const [dir, name] = [tree({}), 'a'.repeat(255)]
  writeAtomic(join(dir, name), 'text')
  expect(read(dir, name)).toBe('text')
})

test('a write in progress is not taken for litter', () => {
  const name = `.configurator-${process.pid}-abc.tmp`
  const dir = tree({ [name]: '' })
  writeAtomic(join(dir, 'a'), '')
  expect(existsSync(join(dir, name))).toBe(true)
})

test.each(['locked', 'loop', 'locked/a', 'dir'])('writing %s fails and leaves nothing', (name) => {
  const dir = tree({ locked: 'kept', loop: link('loop'), 'dir/a': '' })
  chmodSync(join(dir, 'locked'), 0o444)
  const before = readdirSync(dir)
  expect(() => writeAtomic(join(dir, name), '')).toThrow(
    failure('FILE_UNWRITABLE', join(dir, name)),
  )
  expect([readdirSync(dir), read(dir, 'locked')]).toEqual([before, 'kept'])
})
