import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { eslintServer } from '../../support/eslint-server.js'
import { rulesByFile } from '../../support/eslint.js'
import { run } from '../../support/run.js'
import { installed, repo, write } from '../../support/tree.js'
import { CODE, FIRST, project, SECOND } from './support.js'

const FILES = ['src/a.js', 'lib/a.js', 'build/a.js']
const ESLINT_D = join(repo, 'packages/eslint-drop-in/node_modules/eslint_d/bin/eslint_d.js')

const pointer = {
  'node_modules/@configurator/eslint': installed('@configurator/eslint'),
  'eslint.config.mjs':
    "import { configure } from '@configurator/eslint'\nexport default configure(import.meta)\n",
}
const stock = (name) => ({ 'node_modules/eslint': installed(name, 'packages/eslint') })

/** Changes the project under a running client, which is told of none of it. */
async function expectToFollow(dir, rulesIn, afterSwap) {
  const findings = async () => {
    const all = []
    for (const file of FILES) all.push(await rulesIn(file))
    return all
  }
  expect(await findings()).toEqual([FIRST, FIRST, []])
  write(dir, { 'package.json': { configurator: 'second' } })
  await afterSwap?.()
  expect(await findings()).toEqual([SECOND, SECOND, SECOND])
  write(dir, { 'lib/package.json': { configurator: 'first' } })
  expect(await findings()).toEqual([SECOND, FIRST, SECOND])
  write(dir, { 'node_modules/second/config/.eslintrc': { rules: { 'no-debugger': 2 } } })
  expect(await rulesIn('src/a.js')).toEqual(['no-debugger'])
}

test.each([
  ['the drop-in', {}],
  ['a pointer and stock ESLint 10', { ...pointer, ...stock('eslint') }],
  ['a pointer and stock ESLint 9', { ...pointer, ...stock('eslint-9') }],
  ['a pointer and the drop-in', pointer],
])('the VS Code server follows the field with %s', async (_, entries) => {
  const dir = await project(entries)
  const server = await eslintServer(dir)
  const rulesIn = async (file) => (await server.diagnostics(file)).map(({ code }) => code)
  for (const file of FILES) await server.open(file)

  await expectToFollow(dir, rulesIn, async () => {
    // The server gives up on a file that was ignored when it was opened.
    expect(await rulesIn('build/a.js')).toEqual([])
    await server.close('build/a.js')
    await server.open('build/a.js')
  })

  write(dir, { 'package.json': { configurator: 'gone' } })
  const outcome = await rulesIn('src/a.js').catch((error) => error.message)
  expect(JSON.stringify([outcome, server.received])).toContain('PRESET_NOT_INSTALLED')
  write(dir, { 'package.json': { configurator: 'first' } })
  expect(await rulesIn('src/a.js')).toEqual(FIRST)
})

test('one eslint_d daemon follows the field with the drop-in', async () => {
  const dir = await project()
  // Should this process die, the daemon goes with it.
  const env = { ESLINT_D_MISS: 'fail', ESLINT_D_PPID: String(process.pid) }
  const eslintD = (args, input) =>
    run(process.execPath, [ESLINT_D, ...args], { cwd: dir, env, input })
  onTestFinished(async () => {
    await eslintD(['stop'])
    expect(existsSync(join(dir, 'node_modules/eslint/.eslint_d'))).toBe(false)
  })
  await eslintD(['start'])
  const { stdout: status } = await eslintD(['status'])
  expect(status).toContain('Running')

  await expectToFollow(dir, async (file) => {
    const args = ['--format=json', '--no-warn-ignored', '--stdin', '--stdin-filename', file]
    return rulesByFile(dir, await eslintD(args, CODE))[file] ?? []
  })

  write(dir, { 'package.json': { configurator: 'gone' } })
  expect((await eslintD(['src'])).stdout).toContain('PRESET_NOT_INSTALLED')
  expect((await eslintD(['status'])).stdout).toBe(status)
})
