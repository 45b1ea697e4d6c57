import fs from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { read, tree, write } from '../../../../test/support/tree.js'
import { withFixSession } from './fix-session.ts'
import { writeAtomic } from './write.ts'

/** Fixes a file that an editor has opened, and that it writes to only afterwards. */
function fixWhileOpen(dir, afterwards = () => {}) {
  const file = join(dir, 'a')
  const editor = fs.openSync(file, 'a')
  return withFixSession({ known: new Map([[file, Buffer.from('old')]]) }, async () => {
    writeAtomic(file, 'fixed')
    fs.writeSync(editor, ', saved')
    fs.closeSync(editor)
    afterwards()
  })
}

test('a save that reaches the replaced file is put back', async () => {
  const dir = tree({ a: 'old' })
  await expect(fixWhileOpen(dir)).rejects.toMatchObject({ code: 'FILE_CHANGED' })
  expect(read(dir, 'a')).toBe('old, saved')
})

test('if the new file has been saved too, both texts are kept', async () => {
  const dir = tree({ a: 'old' })
  await expect(fixWhileOpen(dir, () => write(dir, { a: 'later' }))).rejects.toThrow('a.edited')
  expect([read(dir, 'a'), read(dir, 'a.edited')]).toEqual(['later', 'old, saved'])
})
