import { join } from 'node:path'
import { expect, test } from 'vitest'
import { lint } from '../support/eslint.js'
import { project } from '../support/presets.js'
import { link, read, repo } from '../support/tree.js'

const CYCLE = ['local/no-cycle']

const CASES = [
  ['static/a.ts', "import './b.ts'", CYCLE],
  ['static/b.ts', "export * from './deep/c.ts'", CYCLE],
  ['static/deep/c.ts', "import '../a.ts'", CYCLE],
  ['types/a.ts', "import type { B } from './b.ts'\nexport type A = B[]", CYCLE],
  ['types/b.ts', "export interface B { a: import('./a.ts').A }", CYCLE],
  ['late/a.ts', "export const load = () => import('./b.ts')", CYCLE],
  ['late/b.ts', "export { load } from './a.ts'", CYCLE],
  ['leads-into-one.ts', "import './static/a.ts'", []],
  ['diamond/top.ts', "import './side.ts'\nimport './bottom.ts'", []],
  ['diamond/side.ts', "import './bottom.ts'", []],
  ['diamond/bottom.ts', "// import './top.ts'\nexport const text = `import './top.ts'`", []],
]

test("the repository's own ESLint layer reports each file of an import cycle", async () => {
  const dir = project('typescript', {
    '.eslintrc.cjs': read(repo, '.eslintrc.cjs'),
    'scripts/lint': link(join(repo, 'scripts/lint')),
    ...Object.fromEntries(CASES.map(([file, text]) => [`packages/core/src/${file}`, `${text}\n`])),
  })

  expect(await lint(dir, ['packages'])).toEqual(
    Object.fromEntries(CASES.map(([file, , rules]) => [`packages/core/src/${file}`, rules])),
  )
})
