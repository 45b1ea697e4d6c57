import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { applyChanges } from '@configurator/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { tree } from '../../../../../test/support/tree.js'
import { editManifest, manifestChange } from './edit-manifest.ts'

test.each([
  [
    '{\r\n\t"b": [1,  2]\r\n}',
    { c: { d: 1 }, b: [1, 2] },
    '{\r\n\t"b": [1,  2],\r\n\t"c": {\r\n\t\t"d": 1\r\n\t}\r\n}',
  ],
  ['{"a":1.0,"b":"\\u00e9"}\n\n', { a: 1, b: 'é', c: [1] }, '{"a":1.0,"b":"\\u00e9","c":[1]}\n\n'],
  [
    '{\n    "a": 1,\n    "b": 2,\n\n    "c": 3\n}\n',
    { b: 2, c: 4 },
    '{\n    "b": 2,\n\n    "c": 4\n}\n',
  ],
  ['{}\n', { a: 1 }, '{\n  "a": 1\n}\n'],
  [
    '{ "devDependencies": { "a": "1", "c": "1" } }',
    { devDependencies: { a: '1', c: '1', b: '2' } },
    '{ "devDependencies": { "a": "1", "b": "2", "c": "1" } }',
  ],
  [
    '{ "dependencies": { "c": "1", "a": "1" } }',
    { dependencies: { a: '1', b: '2', c: '1' } },
    '{ "dependencies": { "c": "1", "a": "1", "b": "2" } }',
  ],
])('%j keeps its style', (text, data, expected) => {
  expect(editManifest(text, data)).toBe(expected)
})

test('any edit reads back as the data', () => {
  const data = fc.dictionary(
    fc.constantFrom('a', 'b', '1', 'dependencies'),
    fc.jsonValue({ maxDepth: 2 }),
  )
  fc.assert(
    fc.property(data, data, fc.constantFrom('', '\t', '  '), (before, after, indent) => {
      const wanted = JSON.parse(JSON.stringify(after))
      expect(JSON.parse(editManifest(JSON.stringify(before, null, indent), wanted))).toEqual(wanted)
    }),
  )
})

test.each([
  ['UTF-8 with a mark', 'é', (text) => Buffer.from(`\uFEFF${text}`)],
  ['UTF-16 LE', 'é', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16 BE', 'é', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ['Latin-1', '\uFFFD', (text) => Buffer.from(text, 'latin1')],
])('%s stays so', (_, author, encode) => {
  const file = join(tree({ 'package.json': encode('{ "author": "é" }') }), 'package.json')
  applyChanges([manifestChange(file, { author, a: 1 })])
  expect(readFileSync(file)).toEqual(encode('{ "author": "é", "a": 1 }'))
})
