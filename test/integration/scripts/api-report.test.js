import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { read, tree } from '../../support/tree.js'
import { declarationsOf, programOf } from '../../../scripts/api/declarations.js'
import { API_DIR, reports } from '../../../scripts/api/report.js'

test('the public API is as api/ says (if the change is meant, run `pnpm run api`)', () => {
  const current = reports()

  expect(readdirSync(API_DIR).sort()).toEqual(Object.keys(current).sort())
  for (const [name, text] of Object.entries(current)) {
    expect.soft(text, `api/${name}`).toBe(read(API_DIR, name))
  }
})

function declared(files) {
  const dir = tree(files)
  const file = join(dir, 'index.d.ts')
  return declarationsOf(programOf([file]), file, dir)
}

const EXPECTED = `export function open(options: Options): void;
export const size: number;
interface Options {
    deep: boolean;
}`

test('a report has the exports and the types that they mention, and no other', () => {
  const index = `interface Unused { a: 1 }
interface Options { deep: boolean }
declare const size: number
declare function open(options: Options): void
export { size, open }`

  expect(declared({ 'index.d.ts': index })).toBe(EXPECTED)
})

test('chunks, comments and order do not show in a report', () => {
  const files = {
    'index.d.ts': `import { O as Options$1 } from './chunk-Ab12.js'
export { s as size } from './chunk-Ab12.js'
/** Opens it. */
export declare function open(options: Options$1): void`,
    'chunk-Ab12.d.ts': `declare const size: number
interface Options$1 {
  /** All the way down. */
  deep: boolean
}
export { type Options$1 as O, size as s }`,
  }

  expect(declared(files)).toBe(EXPECTED)
})
