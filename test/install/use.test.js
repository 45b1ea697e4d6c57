import { join } from 'node:path'
import { expect, test } from 'vitest'
import { contentsOf } from '../support/adopting.js'
import { npmrc, packEntries, publish, registry } from './support/registry.js'
import { configurator } from '../support/run.js'
import { manifestOf, preset, read, tree, under } from '../support/tree.js'

const flow = (option) => ({ '.flowconfig': `[options]\n${option}\n` })
const env = { npm_config_audit: 'false', npm_config_fund: 'false' }
const use = (dir, ...args) => configurator(dir, ['use', ...args], { env })
const pack = (file, manifest, config = { '.prettierrc': { semi: false } }) =>
  packEntries(
    { 'package.json': { version: '1.2.0', ...manifest }, ...under('config', config) },
    file,
  )

test('it swaps the default, refreshes generated files, and says what becomes of the old preset', async () => {
  const dir = tree({
    'package.json': {
      configurator: { default: 'a', eslint: false },
      devDependencies: { a: '1', b: '1' },
    },
    ...preset('a', flow('all=true')),
    ...preset('b', flow('all=false')),
  })
  await configurator(dir, ['sync'])
  const before = contentsOf(dir)
  expect((await use(dir, 'b', '--dry-run')).stdout).toContain('Would write .flowconfig')
  expect(contentsOf(dir)).toEqual(before)

  expect(await use(dir, 'b')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('`npm uninstall a`'),
  })
  expect(manifestOf(dir).configurator).toEqual({ default: 'b', eslint: false })
  expect(read(dir, '.flowconfig')).toContain('all=false')
})

test('a directory is named from the project, wherever the command runs', async () => {
  const dir = tree({ 'package.json': {}, 'tools/team/config/.prettierrc': {} })
  expect((await use(join(dir, 'tools'), 'team')).stderr).toContain('Did you mean "./team"')
  expect((await use(join(dir, 'tools'), './team')).code).toBe(0)
  expect(manifestOf(dir)).toEqual({ configurator: './tools/team' })
})

test("a workspace's own preset is not sought on a registry", async () => {
  const dir = tree({
    'package.json': { workspaces: ['tools/*'] },
    'tools/t/package.json': { name: 'team' },
  })
  await use(dir, 'team', '--no-install')
  expect(manifestOf(dir).devDependencies).toEqual({ team: '*' })
})

test.each([
  [{ '.prettierrc': '{ "semi": ' }, 'SYNTAX_ERROR'],
  [{ '.eslintrc': { extends: 'gone' } }, 'MODULE_NOT_FOUND'],
  [{ 'preset.json': { extends: 'gone' } }, 'PRESET_NOT_INSTALLED'],
])('a preset with %j is rolled back, with the generated files', async (config, code) => {
  const dir = tree({
    'package.json': { configurator: 'a' },
    '.flowconfig': '[options]\nemoji=true\n',
    ...preset('a', flow('all=true')),
    ...preset('b', { ...flow('all=false'), ...config }),
  })
  const before = contentsOf(dir)
  expect(await use(dir, 'b')).toMatchObject({ code: 2, stderr: expect.stringContaining(code) })
  expect(contentsOf(dir)).toEqual(before)
})

test('with npm: installs from a registry and a tarball, and undoes what fails', async () => {
  const url = await registry()
  const dir = tree({ 'package.json': '{\n\t"name": "app"\n}', '.npmrc': npmrc(url) })
  await publish(pack(join(dir, 'used.tgz'), { name: '@fixture/used' }))
  pack(join(dir, 'packed.tgz'), { name: 'packed' })
  pack(join(dir, 'broken.tgz'), { name: 'broken' }, { '.prettierrc': '{' })
  pack(join(dir, 'needy.tgz'), { name: 'needy', dependencies: { '@configurator/locate': '*' } })

  expect((await use(dir, '@fixture/used')).code).toBe(0)
  expect((await use(dir, 'packed.tgz')).code).toBe(0)
  const devDependencies = { '@fixture/used': '^1.2.0', packed: 'file:packed.tgz' }
  expect(manifestOf(dir)).toEqual({ name: 'app', configurator: 'packed', devDependencies })
  expect(JSON.parse(read(dir, 'package-lock.json')).packages['']).toMatchObject({ devDependencies })

  const before = contentsOf(dir)
  for (const [operand, code] of [
    ['@fixture/used@^9', 'INSTALL_FAILED'],
    ['broken.tgz', 'SYNTAX_ERROR'],
    // The registry has that package, but the CLI did not come from there.
    ['needy.tgz', 'ERR_INVALID_URL'],
  ]) {
    expect(await use(dir, operand)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(code),
    })
    expect(contentsOf(dir)).toEqual(before)
  }
  expect(() => read(dir, 'node_modules/broken/package.json')).toThrow('ENOENT')
})
