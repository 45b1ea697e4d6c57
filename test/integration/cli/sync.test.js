import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { configurator } from '../../support/run.js'
import { installed, preset, read, tree, under, write } from '../../support/tree.js'

const config = (semi, option) => ({
  '.eslintrc': { rules: { 'no-void': 2 } },
  '.prettierrc': { semi },
  '.flowconfig': `[options]\n${option}\n`,
})
const project = {
  'package.json': { configurator: 'a' },
  ...preset('a', config(false, 'emoji=true')),
  ...preset('b', config(true, 'enums=true')),
  'node_modules/@configurator/eslint': installed('@configurator/eslint'),
  'node_modules/@configurator/prettier': installed('@configurator/prettier'),
}
const sync = (dir, ...args) => configurator(dir, ['sync', ...args])

test("--pointers writes beside each field, in that project's style, and a second run changes nothing", async () => {
  const dir = tree({
    ...project,
    'inherits/package.json': {},
    ...under('own', { 'package.json': { configurator: 'b' } }),
  })
  expect(await sync(dir, '--pointers', '--dry-run')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('Would write own/eslint.config.mjs'),
  })
  expect(existsSync(join(dir, 'eslint.config.mjs'))).toBe(false)

  expect(await sync(join(dir, 'inherits'), '--pointers')).toMatchObject({ code: 0, stderr: '' })
  expect(read(dir, 'eslint.config.mjs')).toBe(
    'import { configure } from "@configurator/eslint"\n\nexport default configure(import.meta)\n',
  )
  expect(read(dir, 'own/prettier.config.mjs')).toContain('configure(import.meta);')
  expect(readdirSync(join(dir, 'inherits'))).toEqual(['package.json'])
  expect(await sync(dir, '--pointers', '--check')).toEqual({
    code: 0,
    stdout: 'Generated files are up to date.\n',
    stderr: '',
  })
})

test("--pointers never overwrites or hides a user's config, and says which ones hide the pointer", async () => {
  const own = {
    'eslint.config.cjs': 'module.exports = []',
    '.prettierrc': '{}',
    'src/eslint.config.mjs': 'export default []',
    'own/package.json': '{ "configurator": "b" }',
    'own/prettier.config.mjs': 'export default {}',
  }
  const dir = tree({ ...project, ...own })
  const { stderr } = await sync(dir, '--pointers')
  expect([...stderr.matchAll(/^(\S+): .*POINTER_HIDDEN/gm)].map(([, file]) => file).sort()).toEqual(
    ['.prettierrc', 'eslint.config.cjs', 'own/prettier.config.mjs', 'src/eslint.config.mjs'],
  )
  for (const [name, text] of Object.entries(own)) expect(read(dir, name)).toBe(text)
  expect(existsSync(join(dir, 'eslint.config.mjs'))).toBe(false)
  expect((await sync(dir, '--pointers', '--check')).code).toBe(1)
})

test('--pointers says when the adapter that a pointer imports is not installed', async () => {
  const dir = tree({ 'package.json': { configurator: 'a' }, ...preset('a', { '.eslintrc': {} }) })
  expect((await sync(dir, '--pointers')).stderr).toMatch(
    /@configurator\/eslint, which does not resolve.*ADAPTER_NOT_INSTALLED/,
  )
})

test('the .flowconfig keeps hand-written settings, goes out of date on a swap, and is safe once edited', async () => {
  const dir = tree({ ...project, '.flowconfig': '[options]\nall=true\n' })
  expect((await sync(dir)).code).toBe(0)
  expect(read(dir, '.flowconfig.local')).toBe('[options]\nall=true\n')
  expect(read(dir, '.flowconfig')).toMatch(/emoji=true\nall=true|all=true\nemoji=true/)
  expect((await sync(dir, '--check')).code).toBe(0)

  write(dir, { 'package.json': { configurator: 'b' } })
  expect(await sync(dir, '--check')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('Out of date: .flowconfig'),
  })
  await sync(dir)
  const edited = `${read(dir, '.flowconfig')}munge_underscores=true\n`
  expect(edited).toContain('enums=true')

  write(dir, { '.flowconfig': edited, 'package.json': { configurator: 'a' } })
  expect(await sync(dir)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('FLOW_CONFIG_EDITED'),
  })
  expect(read(dir, '.flowconfig')).toBe(edited)
})

test('with no field there is nothing to sync', async () => {
  expect(await sync(tree({ 'package.json': {} }))).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('NO_FIELD'),
  })
})
