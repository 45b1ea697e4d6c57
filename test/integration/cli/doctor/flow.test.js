import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { doctor, found, sync } from '../../../support/doctor.js'
import { stockFlow } from '../../../support/run.js'
import { installed, preset, read, remove, tree, write } from '../../../support/tree.js'

const config = {
  '.flowconfig': '[ignore]\ndist/**\ngenerated/**\n.*/tmp/.*\n[libs]\n./libs\n',
  'libs/a.js': 'declare var A: number\n',
}
const base = { 'package.json': { configurator: 'p' }, ...preset('p', config) }
/** Flow reads this project's .flowconfig as it stands. */
const unmerged = { 'package.json': { configurator: { flow: false } } }
const flow = (dir, ...args) => stockFlow(dir, args, { env: { FLOW_TEMP_DIR: tree({}) } })

test('a missing, hand-written, stale or edited file is found, and its fix clears it', async () => {
  const dir = tree({ ...base, 'node_modules/flow-bin': installed('flow-bin') })
  const clears = async (expected, fix = () => {}) => {
    expect(await found(dir)).toEqual([expected])
    fix()
    await sync(dir)
    expect(await found(dir)).toEqual([])
  }
  await clears('GENERATED_FILE_MISSING .flowconfig')
  write(dir, { '.flowconfig': '[options]\nemoji=true\n' })
  await clears('EDITOR_MISSES_PRESET .flowconfig')
  write(dir, { 'node_modules/p/config/libs/a.js': 'declare var A: string\n' })
  await clears('GENERATED_FILE_STALE .flowconfig')
  const [folder] = readdirSync(join(dir, '.configurator/flow'))
  const copy = `.configurator/flow/${folder}/libs/a.js.libdef`
  write(dir, { [copy]: 'declare var B: string\n' })
  await clears(`GENERATED_FILE_EDITED ${copy}`, () => remove(join(dir, copy)))
  write(dir, { '.flowconfig': `${read(dir, '.flowconfig')}enums=true\n` })
  await clears('FLOW_CONFIG_EDITED .flowconfig', () => remove(join(dir, '.flowconfig')))
})

test.each(['.*/old/.*', 'src/old', 'src/old/', './src/old/**', '**/old/', 'src/old/.*\\.js'])(
  'Flow ignores nothing by %s, and does by what the fix offers',
  async (pattern) => {
    const dir = tree({ ...unmerged, '.flowconfig': `[ignore]\n${pattern}\n`, 'src/old/a.js': '' })
    const { found: before, fix } = await doctor(dir)
    expect(before).toEqual(['FLOW_IGNORE_IDLE .flowconfig:2'])
    expect((await flow(dir, 'ls')).stdout).toContain('a.js')
    const globs = fix.replace('Replace it with ', '').split(' and ')
    write(dir, { '.flowconfig': `[ignore]\n${globs.join('\n')}\n` })
    expect(await found(dir)).toEqual([])
    expect(await flow(dir, 'ls')).toMatchObject({
      code: 0,
      stdout: expect.not.stringContaining('a.js'),
    })
  },
)

test('in a merge, only what can never match is reported', async () => {
  const lines = [
    '.*/v[0-9]+/.*',
    'src/gone/**',
    '.*/old/.*',
    'build/**',
    'made/**',
    '**/*.snap',
    'src/.*.js',
  ]
  const dir = tree({
    ...base,
    '.gitignore': 'made/\n',
    'src/a.js': '',
    '.flowconfig.local': `[untyped]\n${lines.join('\n')}\n`,
  })
  await sync(dir)
  expect(await found(dir)).toEqual(
    [2, 3].map((line) => `FLOW_IGNORE_IDLE .flowconfig.local:${line}`),
  )
})

test('an ignored libdef makes Flow pass broken code, until the line of the fix is added', async () => {
  const text = (more) =>
    `[ignore]\nvendor/**\n${more}\n[libs]\nvendor\n[options]\nbuiltin_lib=core-only\n`
  const files = {
    'vendor/types/a.js': 'declare var A: number\n',
    'a.js': '// @flow\nA as string\n',
  }
  const dir = tree({ ...unmerged, ...files, '.flowconfig': text('') })
  const { found: before, fix } = await doctor(dir)
  expect(before).toEqual(['FLOW_LIBDEF_HIDDEN .flowconfig:2'])
  expect((await flow(dir, 'full-check')).code).toBe(0)
  write(dir, { '.flowconfig': text(fix.split(': ')[1]) })
  expect(await found(dir)).toEqual([])
  expect((await flow(dir, 'full-check')).stdout).toContain('incompatible-type')

  const merged = tree({ ...base, ...files, '.flowconfig.local': text('') })
  await sync(merged)
  expect(await found(merged)).toEqual([])
})

test('a declared flow-bin that is absent or too old is reported', async () => {
  const manifest = { configurator: { flow: false }, devDependencies: { 'flow-bin': '*' } }
  const dir = tree({ 'package.json': manifest, '.flowconfig': '' })
  const at = (version) =>
    found(write(dir, { 'node_modules/flow-bin/package.json': { name: 'flow-bin', version } }))
  expect(await found(dir)).toEqual(['TOOL_UNRESOLVED package.json'])
  expect(await at('0.200.0')).toEqual(['TOOL_UNSUPPORTED package.json'])
  expect(await at('0.328.0')).toEqual([])
})
