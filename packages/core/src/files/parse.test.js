import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parse, stringify } from 'yaml'
import { parseData } from './parse.ts'

const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth)

test('YAML reads as the library reads it, aliases and merges included', () => {
  const property = fc.property(fc.jsonValue({ maxDepth: 4 }), (value) => {
    const shared = { value }
    const text = `${stringify({ a: shared, b: [shared, shared] })}c:\n  <<: *a1\n  more: 1\n`
    expect(parseData(text, 'yaml', 'f')).toEqual(parse(text, { merge: true }))
  })
  fc.assert(property, { seed: 1, numRuns: 200 })
})

test('any text gives data or a coded error', () => {
  const text = fc
    .array(fc.constantFrom(...'{}[]:,-#&*"\'\n /a1!|<?%\t', '  ', '---', '&a ', '*a', '<<: '))
    .map((parts) => parts.join(''))
  const property = fc.property(
    text,
    fc.constantFrom('json', 'jsonc', 'yaml', 'jsonc-or-yaml'),
    (input, format) => {
      try {
        parseData(input, format, 'f')
      } catch (error) {
        expect(error).toMatchObject({ name: 'ConfiguratorError', file: 'f' })
      }
    },
  )
  fc.assert(property, { seed: 1, numRuns: 3000 })
})

test.each(['json', 'jsonc', 'yaml'])('%s may be nested 100 deep and no deeper', (format) => {
  const padded = (depth) =>
    `${nested(depth)}${' '.repeat(30_000)}${format === 'yaml' ? '# [' : format === 'jsonc' ? '// [' : ''}`
  expect(JSON.stringify(parseData(padded(100), format, 'f'))).toBe(nested(100))
  expect(() => parseData(padded(101), format, 'f')).toThrow('nested over 100 deep')
})

test.each([
  ['a: 1\nb: 2\na: 3', 'f:3: This is not valid YAML: the key "a" is repeated'],
  ['a: 1\n---\nb: 2', 'f:2: This is not valid YAML: it holds more than one document'],
  ['a: 1\nb: *gone', 'f:2: This is not valid YAML: there is no anchor "gone"'],
])('%j is refused with its line', (text, message) => {
  expect(() => parseData(text, 'yaml', 'f')).toThrow(message)
})
