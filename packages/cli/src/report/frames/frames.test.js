import picocolors from 'picocolors'
import stringWidth from 'string-width'
import { expect, test } from 'vitest'
import { randomTexts } from '../../../../../test/support/fuzz.js'
import { codeFrame } from './code-frame.ts'
import { diffFrame } from './diff-frame.ts'

const screen = (width = 80) => ({ width, colors: picocolors.createColors(false) })
const frame = (lines, place, width) =>
  codeFrame({ severity: 'error', ...place }, lines, screen(width))
const diff = (text, formatted, width) => diffFrame(text, formatted, 6, screen(width))

function frameOfWord(line, word, width) {
  const column = line.indexOf(word) + 1
  return frame([line], { line: 1, column, endColumn: column + word.length }, width)
}

test.each([
  ['tabs', '\t\tbad', '        bad', '        ^^^'],
  ['wide characters', '"日本😀" bad', '"日本😀" bad', '         ^^^'],
  ['combining marks', 'e\u0301e\u0301 bad', 'e\u0301e\u0301 bad', '   ^^^'],
  ['a joined emoji', '👩\u200d💻 bad', '👩\u200d💻 bad', '   ^^^'],
  ['control characters', '\x1b[2J bad', '\\x1b[2J bad', '        ^^^'],
  ['invisible characters', '\u200b\u202e bad', '\\u200b\\u202e bad', '             ^^^'],
  ['a command to CI', '##[x] bad', '\\u0023#[x] bad', '           ^^^'],
])('the carets stand under the fault after %s', (_, line, shown, carets) => {
  expect(frameOfWord(line, 'bad')).toEqual([`  > 1 │ ${shown}`, `      │ ${carets}`])
})

test('a minified line is cut around the fault', () => {
  const line = `${'a;'.repeat(500_000)}bad${';b'.repeat(500_000)}`
  expect(frameOfWord(line, 'bad', 30)).toEqual([
    '  > 1 │ …;a;a;bad;b;b;b;b;b;b…',
    '      │       ^^^',
  ])
})

test('any line fits any width, with the caret under its character', () => {
  const alphabet = ['a', ' ', '\t', '日', '😀', 'e\u0301', '\x1b', '\u200b', '\u202e', '#', '[']
  const texts = [...randomTexts(alphabet, 400, [0, 3, 20, 90])]
  for (const [index, before] of texts.entries()) {
    const width = 24 + (index % 60)
    const [code, carets] = frameOfWord(`${before}X${texts.at(-index)}`, 'X', width)
    expect(stringWidth(code)).toBeLessThanOrEqual(width)
    expect(code).not.toMatch(/\p{Cc}|\u202e|##\[/u)
    expect(stringWidth(code.slice(0, code.indexOf('X')))).toBe(carets.indexOf('^'))
  }
})

test('a long range shows its first lines and its last', () => {
  const lines = ['before', 'f({', '  a,', '  b,', '  c,', '}) + 1', 'after']
  expect(frame(lines, { line: 2, column: 3, endLine: 6, endColumn: 2 })).toEqual([
    '    1 │ before',
    '  > 2 │ f({',
    '      │   ^',
    '  > 3 │   a,',
    '      │   ^^',
    '    ⋮ │',
    '  > 6 │ }) + 1',
    '      │ ^',
    '    7 │ after',
  ])
})

test.each([
  [{ line: 1, column: 3 }, ['  > 1 │ ab', '      │   ^']],
  [{ line: 1, column: 0 }, ['  > 1 │ ab', '      │ ^']],
  [{ line: 1, column: 1, endLine: 2, endColumn: 1 }, ['  > 1 │ ab', '      │ ^^']],
  [{ line: 1 }, ['  > 1 │ ab']],
  [{ line: 0, column: 1 }, []],
  [{ line: 9, column: 1 }, []],
  [{}, []],
])('the place %j', (place, rows) => {
  expect(frame(['ab', ''], place)).toEqual(rows)
})

test.each([
  ['spaces', 'f( a,b )\n', 'f(a, b)\n', ['  - 1 │ f(·a,b·)', '  + 1 │ f(a,·b)']],
  ['a tab', '\ta b\n', '  a b\n', ['  - 1 │ →   a b', '  + 1 │ ··a b']],
  ['trailing space', 'a  \n', 'a\n', ['  - 1 │ a··', '  + 1 │ a']],
  ['a blank line', 'a\n\n\nb\n', 'a\n\nb\n', ['  - 3 │']],
  ['the final line end', 'a', 'a\n', ['  - 1 │ a', '  + 1 │ a␊']],
  ['one line into two', 'a;b', 'a\n  b\n', ['  - 1 │ a;b', '  + 1 │ a', '  + 2 │ ··b␊']],
  ['a byte-order mark', '\uFEFFa\n', 'a\n', ['  - 1 │ \\ufeffa', '  + 1 │ a']],
  [
    'line ends',
    'a\nb\r\n',
    'a\nb\n',
    ['  - 2 │ b␍␊', '  + 2 │ b␊', '  The line ends change from CRLF and LF to LF.'],
  ],
  [
    'code as well as line ends',
    'a\r\nb;\r\n',
    'a\nb\n',
    ['  - 2 │ b;␍␊', '  + 2 │ b␊', '  The line ends change from CRLF to LF.'],
  ],
])('a diff shows a change of %s', (_, text, formatted, rows) => {
  expect(diff(text, formatted)).toEqual(rows)
})

test('both sides of a long line are cut at the change', () => {
  const [old, fresh] = diff(`${'a'.repeat(200)}("b");\n`, `${'a'.repeat(200)}('b')\n`, 30)
  expect(old).toMatch(/^ {2}- 1 │ …a+\("b"\);$/)
  expect(fresh).toMatch(/^ {2}\+ 1 │ …a+\('b'\)$/)
})

test.each([
  [10, '14 more lines in the diff.'],
  [50_000, 'Many more lines change.'],
])('a diff of %i lines shows the start of both sides', (length, note) => {
  expect(diff(`x\n${'a;\n'.repeat(length)}`, `x\n${'a\n'.repeat(length)}`)).toEqual([
    ...[2, 3, 4].map((line) => `  - ${line} │ a;`),
    ...[2, 3, 4].map((line) => `  + ${line} │ a`),
    `  ${note}`,
  ])
})
