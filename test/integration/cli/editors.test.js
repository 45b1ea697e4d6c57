import { join } from 'node:path'
import { expect, test } from 'vitest'
import { contentsOf } from '../../support/adopting.js'
import { rulesByFile } from '../../support/eslint.js'
import { findingsIn } from '../../support/report.js'
import { configurator, run, stockPrettier } from '../../support/run.js'
import { installed, link, manifestOf, preset, read, repo, tree } from '../../support/tree.js'
import { loadAdapters } from '../../../packages/cli/src/adapters.ts'

const team = preset('team', {
  '.eslintrc': { rules: { 'no-var': 'error' } },
  '.prettierrc': { semi: false },
})
const ours = Object.fromEntries(
  ['cli', 'eslint', 'prettier'].map((name) => [
    `node_modules/@configurator/${name}`,
    link(join(repo, 'packages', name)),
  ]),
)
const eslint9 = installed('eslint-9', 'packages/eslint')
const init = (dir) => configurator(dir, ['init', 'team', '--no-install'])
const plainEslint = async (dir) =>
  rulesByFile(
    dir,
    await run(process.execPath, [join(eslint9.target, 'bin/eslint.js'), '-f', 'json'], {
      cwd: dir,
    }),
  )

test('a project on ESLint 9.39 stays on it, and its pointer takes in its config', async () => {
  const own = "// Ours.\nmodule.exports = Promise.resolve([{ rules: { eqeqeq: 'error' } }])\n"
  const dir = tree({
    ...team,
    ...ours,
    'package.json': {
      scripts: { lint: 'eslint -c eslint.config.js .' },
      devDependencies: { eslint: '^9.39.0' },
    },
    'node_modules/eslint': eslint9,
    'eslint.config.js': own,
    // ESLint 9 never read this one.
    'src/.eslintrc': { rules: { 'no-undef': 'error' } },
    'src/a.js': 'var a = b == 1\n',
  })
  expect((await init(dir)).code).toBe(0)
  expect(manifestOf(dir).devDependencies.eslint).toBe('^9.39.0')
  expect(manifestOf(dir).scripts.lint).toBe('eslint .')
  expect(read(dir, 'eslint.config.local.js')).toBe(own)

  expect(await plainEslint(dir)).toEqual({ 'src/a.js': ['no-var', 'eqeqeq'] })
  expect(findingsIn(await configurator(dir, ['check', '--format=json', 'src/a.js']))).toEqual([
    'src/a.js eslint no-var',
    'src/a.js eslint eqeqeq',
  ])
  expect(await configurator(dir, ['eslint', '--version'])).toMatchObject({
    stdout: expect.stringMatching(/^v9\.39\./),
    stderr: '',
  })
  const after = contentsOf(dir)
  await init(dir)
  expect(contentsOf(dir)).toEqual(after)
})

test('one init sets up the members of a workspace, and keeps its catalog', async () => {
  const workspace = 'packages:\n  - apps/*\ncatalog:\n  prettier: ^3.10.3\n'
  const dir = tree({
    ...team,
    ...ours,
    'pnpm-workspace.yaml': workspace,
    'package.json': { devDependencies: { prettier: 'catalog:' }, prettier: { singleQuote: true } },
    'node_modules/prettier': installed('prettier', 'packages/prettier'),
    'apps/a/package.json': { devDependencies: { eslint: '~9.39.1' } },
    'apps/a/node_modules/eslint': eslint9,
    'apps/a/eslint.config.mjs': "export default [{ rules: { eqeqeq: 'error' } }]\n",
    'apps/a/.prettierrc': 'tabWidth: 8\n',
    'apps/a/a.js': 'if (a == "1") {\nvar b;\n}\n',
    'b.js': 'b("c");\n',
  })
  const { code, stdout } = await init(dir)
  expect({ code, stdout }).toEqual({ code: 0, stdout: expect.not.stringContaining('HIDDEN') })
  expect(manifestOf(dir).devDependencies).toMatchObject({ prettier: 'catalog:', eslint: '~9.39.1' })
  expect(read(dir, 'pnpm-workspace.yaml')).toContain(workspace)

  const member = join(dir, 'apps/a')
  expect(await plainEslint(member)).toEqual({ 'a.js': ['eqeqeq', 'no-var'] })
  expect((await stockPrettier(member, ['a.js'])).stdout).toBe('if (a == "1") {\n        var b\n}\n')
  expect((await stockPrettier(dir, ['b.js'])).stdout).toBe("b('c')\n")
})

test.each([
  ['eslint', '8.57.1', 'stays on ESLint 8.57.1'],
  ['eslint', '9.20.0', 'stays on ESLint 9.20.0'],
  ['prettier', '2.8.8', 'stays on Prettier 2.8.8'],
  ['prettier', '3.3.3', 'add @configurator/prettier as'],
])('%s %s is not upgraded', async (name, version, said) => {
  const dir = tree({
    [`node_modules/${name}/package.json`]: { name, version },
    'package.json': { devDependencies: { [name]: `^${version}` } },
  })
  const args = ['init', '@configurator/preset-standard', '--no-install']
  expect((await configurator(dir, args)).stdout).toContain(said)
  expect(manifestOf(dir).devDependencies[name]).toBe(`^${version}`)
})

test('each adapter knows the version of its drop-in', async () => {
  for (const { tool, editorSetup } of (await loadAdapters()).filter((one) => one.editorSetup))
    expect(editorSetup.dropInVersion).toBe(
      manifestOf(join(repo, `packages/${tool}-drop-in`)).version,
    )
})
