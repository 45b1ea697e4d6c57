import { join } from 'node:path'
import { expect, test } from 'vitest'
import { lint } from '../support/eslint.js'
import { project } from '../support/presets.js'
import { link, read, repo } from '../support/tree.js'

const DIRECTION = ['no-restricted-syntax']
const RELATIVE = ['import/no-relative-packages']
const FORBIDDEN = ['no-restricted-imports']

const CASES = [
  ['locate/src/static.js', "import '@configurator/core'", DIRECTION],
  ['core/src/late.js', "await import('@configurator/eslint')", DIRECTION],
  ['eslint/src/sibling.js', "export * from '@configurator/prettier'", DIRECTION],
  ['flow/src/subpath.js', "export { a } from '@configurator/cli/package.json'", DIRECTION],
  ['server/src/tool.js', "import '@configurator/flow'", DIRECTION],
  ['eslint-drop-in/other.cjs', "require('@configurator/prettier')", DIRECTION],
  ['cli/src/prefix.js', "import '@configurator/eslint-drop-in'", DIRECTION],
  ['unlisted/src/any.js', "import '@configurator/core'", DIRECTION],
  ['core/src/type.ts', "export type A = typeof import('@configurator/cli')", DIRECTION],
  ['cli/src/relative.js', "import '../../core/src/type.ts'", RELATIVE],
  ['cli/src/relative-late.js', "await import('../../core/src/type.ts')", RELATIVE],
  ['core/src/adapter/feature.ts', "export type { A } from '../kit/eject/a.ts'", FORBIDDEN],
  ['cli/src/down.js', "import '@configurator/core/facts'\nimport './prefix.js'", []],
  ['cli/src/any.test.js', "import '../../core/src/type.ts'", []],
  ['cli/src/starts.test.js', "import 'node:child_process'", FORBIDDEN],
  ['cli/src/runs.test.js', "import '../../../test/support/run.js'", FORBIDDEN],
]

test("the repository's own ESLint layer reports imports against the direction", async () => {
  const dir = project('typescript', {
    '.eslintrc.cjs': read(repo, '.eslintrc.cjs'),
    'scripts/lint': link(join(repo, 'scripts/lint')),
    'packages/cli/package.json': { name: '@configurator/cli' },
    'packages/core/package.json': { name: '@configurator/core' },
    ...Object.fromEntries(CASES.map(([file, text]) => [`packages/${file}`, `${text}\n`])),
  })

  expect(await lint(dir, ['packages'])).toEqual(
    Object.fromEntries(CASES.map(([file, , rules]) => [`packages/${file}`, rules])),
  )
})
