import { win32 } from 'node:path'
import { expect, test } from 'vitest'
import { ancestors, isInside, isPathSpecifier, posixRelative } from '../index.ts'

test('on Windows, the way up ends at the drive or the share', () => {
  expect([...ancestors('C:\\a b\\c', win32)]).toEqual(['C:\\a b\\c', 'C:\\a b', 'C:\\'])
  expect([...ancestors('\\\\host\\share\\a', win32)]).toEqual([
    '\\\\host\\share\\a',
    '\\\\host\\share\\',
  ])
})

test.each([
  ['C:\\app', 'c:\\APP\\src\\a.js', true],
  ['C:\\app', 'C:/app/..a/b.js', true],
  ['C:\\app', 'C:\\app', true],
  ['C:\\app', 'C:\\application', false],
  ['C:\\app', 'D:\\app\\a.js', false],
  ['\\\\host\\share', '\\\\other\\share\\a.js', false],
])('on Windows, %s holds %s: %s', (dir, target, expected) => {
  expect(isInside(dir, target, win32)).toBe(expected)
})

test('globs get forward slashes, and nothing is escaped as in a URL', () => {
  expect(posixRelative('C:\\app', 'c:\\app\\é #1\\100%.js', win32)).toBe('é #1/100%.js')
})

test('a Windows path in the field is a path, not a package', () => {
  const specifiers = [
    '.\\tools\\preset',
    '..\\preset',
    'C:\\preset',
    '\\\\host\\share',
    '.preset',
    '@a/b',
  ]
  expect(specifiers.map(isPathSpecifier)).toEqual([true, true, true, true, false, false])
})
