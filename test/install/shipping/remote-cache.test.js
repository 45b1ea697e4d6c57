import { fork } from 'node:child_process'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { copyExample, editManifest } from '../../../scripts/copy-example.js'
import { cleanEnv, run, succeed } from '../../support/run.js'
import { link, remove, repo, scratch, write } from '../../support/tree.js'

const TURBO = createRequire(import.meta.url).resolve('turbo/bin/turbo')
const OFFLINE = { TURBO_TELEMETRY_DISABLED: '1', DO_NOT_TRACK: '1', TURBO_NO_UPDATE_NOTIFIER: '1' }
const ACCOUNT = { TURBO_TOKEN: 'token', TURBO_TEAM: 'team' }
const PRESET = 'tools/preset/config/.eslintrc'

const home = scratch()
const origin = join(home, 'origin')
let server, address

const npm = (cwd, ...args) =>
  succeed('npm', [...args, '--no-audit', '--no-fund', '--ignore-scripts'], { cwd })
const git = (cwd, ...args) =>
  succeed('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], { cwd })

async function startServer() {
  const dependencies = { 'turborepo-remote-cache': '2.12.0' }
  const dir = write(join(home, 'server'), { 'package.json': { dependencies } })
  await npm(dir, 'install', '--prefer-offline')
  const installed = join(dir, 'node_modules/turborepo-remote-cache')
  server = fork(join(import.meta.dirname, 'remote-cache-server.js'), [installed], {
    execArgv: [],
    env: {
      ...cleanEnv,
      TURBO_TOKEN: ACCOUNT.TURBO_TOKEN,
      LOG_LEVEL: 'error',
      STORAGE_PROVIDER: 'local',
      STORAGE_PATH: join(dir, 'storage'),
      STORAGE_PATH_USE_TMP_FOLDER: 'false',
    },
  })
  return new Promise((resolve, reject) => {
    server.on('message', resolve).on('exit', () => reject(new Error('The remote cache stopped.')))
  })
}

/** A clone with an install of its own and no local cache, as on another machine. */
async function clone(path) {
  const dir = join(home, path)
  await git(home, 'clone', origin, dir)
  await npm(dir, 'ci', '--offline')
  const presets = ['react', 'standard'].map((name) => [
    `node_modules/@configurator/preset-${name}`,
    link(join(repo, 'presets', name)),
  ])
  return write(dir, {
    ...Object.fromEntries(presets),
    'node_modules/.bin/configurator': link(join(repo, 'packages/cli/bin.js')),
  })
}

/** The exit code and output of the task, and the packages for which it was replayed. */
async function turbo(cwd) {
  const { code, stdout, stderr } = await run(
    process.execPath,
    [TURBO, 'run', 'check', '--continue'],
    {
      cwd,
      env: { ...OFFLINE, ...ACCOUNT, TURBO_API: address },
    },
  )
  const replayed = (stdout.match(/(?<=example-)\w+(?=:check: cache hit)/g) ?? []).sort()
  return { code, replayed, output: stdout + stderr }
}

// The example, with a preset of its own on top of the standard one.
beforeAll(async () => {
  address = await startServer()
  write(copyExample('workspace', origin), {
    'tools/preset/config/preset.json': { extends: ['@configurator/preset-standard'] },
    [PRESET]: { rules: {} },
  })
  editManifest(origin, { configurator: './tools/preset', devDependencies: {} })
  await npm(origin, 'install', '--offline')
  await git(origin, 'init')
  await git(origin, 'add', '.')
  await git(origin, 'commit', '--message=Start')

  const { code, replayed, output } = await turbo(await clone('first'))
  expect({ code, replayed }, output).toEqual({ code: 0, replayed: [] })
})

afterAll(() => {
  server?.kill()
  remove(home)
})

test('a clone at another path replays every check', async () => {
  const { code, replayed, output } = await turbo(await clone('else where/second'))
  expect({ code, replayed }, output).toEqual({ code: 0, replayed: ['api', 'money', 'web'] })
  expect(output).not.toContain(join(home, 'first'))
})

test('after an edit to the preset, the packages that it governs are checked again', async () => {
  const dir = write(await clone('third'), { [PRESET]: { rules: { 'no-ternary': 'error' } } })
  const { code, replayed, output } = await turbo(dir)
  expect({ code, replayed }, output).toEqual({ code: 1, replayed: ['web'] })
  expect(output).toMatch(/example-money:check:.*no-ternary/)
})
