import { win32 } from 'node:path'
import { expect, test } from 'vitest'
import { globFrom } from './overrides.ts'

test.each([
  ['C:\\My App\\[a]', 'C:/My App/\\[a\\]/src/**'],
  ['\\\\host\\share\\app', '//host/share/app/src/**'],
])('on Windows, a glob from %s is %s', (dir, expected) => {
  expect(globFrom(dir, win32)('./src/**')).toBe(expected)
})
