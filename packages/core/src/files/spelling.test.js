import { symlinkSync } from 'node:fs'
import { join, win32 } from 'node:path'
import { expect, test } from 'vitest'
import { tree } from '../../../../test/support/tree.js'
import { listedAmong, spellingOnDisk } from './spelling.ts'

/** Answers as a Windows disk would, on which M: is a mapped drive. */
function windowsDisk(files) {
  const beneath = (path) => {
    const start = win32.join(path, '\\').toLowerCase()
    const found = files.filter((file) => `${file}\\`.toLowerCase().startsWith(start))
    if (found.length === 0) throw Object.assign(new Error(path), { code: 'ENOENT' })
    return found
  }
  return {
    realpath: (path) => beneath(path)[0].slice(0, path.length).replace('M:', '\\\\host\\share'),
    list: (dir) => beneath(dir).map((file) => win32.relative(dir, file).split('\\')[0]),
  }
}

test.each([
  ['C:\\My App\\src\\Button.ts', 'C:\\My App\\src\\Button.ts'],
  ['c:\\My App', 'C:\\My App'],
  ['c:\\MY APP\\SRC\\button.TS', 'C:\\My App\\src\\Button.ts'],
  ['c:\\my app\\SRC\\New\\Unsaved.ts', 'C:\\My App\\src\\New\\Unsaved.ts'],
  ['m:\\team\\A.JS', 'M:\\Team\\a.js'],
])('on Windows, %s is %s', (written, expected) => {
  const disk = windowsDisk(['C:\\My App\\src\\Button.ts', 'M:\\Team\\a.js'])
  expect(spellingOnDisk(written, win32, disk)).toBe(expected)
})

test('a link keeps its own name', () => {
  const dir = tree({ 'a/b.js': '', 'other/src/a.js': '' })
  symlinkSync(join(dir, 'other/src'), join(dir, 'a/SRC'), 'junction')
  expect(spellingOnDisk(join(dir, 'a/SRC/a.js'))).toBe(join(dir, 'a/SRC/a.js'))
})

test('a file that is listed in lower case counts only if that is the same file', () => {
  const files = ['C:\\App\\src\\Button.ts', 'C:\\App\\src\\Other.ts']
  const listed = ['C:\\App\\src\\button.ts']
  expect(listedAmong(files, listed, windowsDisk(files))).toEqual([files[0]])
  expect(listedAmong(files, listed, { realpath: (path) => path })).toEqual([])
})
