import { createRequire } from 'node:module'
import { join } from 'node:path'
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'
import { copyExample, editManifest } from '../../scripts/copy-example.js'
import { run, succeed } from '../support/run.js'
import { link, remove, repo, scratch, under, write } from '../support/tree.js'

const TURBO = createRequire(import.meta.url).resolve('turbo/bin/turbo')
const OFFLINE = { TURBO_TELEMETRY_DISABLED: '1', DO_NOT_TRACK: '1', TURBO_NO_UPDATE_NOTIFIER: '1' }
const ALL = ['api', 'money', 'web']
const INHERITORS = ['api', 'money']

let dir, baseline

const git = (...args) =>
  succeed('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], {
    cwd: dir,
  })
const npmInstall = (...flags) =>
  succeed('npm', ['install', '--offline', '--no-audit', '--no-fund', ...flags], { cwd: dir })
const turbo = (...flags) =>
  run(process.execPath, [TURBO, 'run', 'check', '--cache=local:rw', ...flags], {
    cwd: dir,
    env: { ...OFFLINE, TURBO_SCM_BASE: 'HEAD' },
  })

/** The hash of each `check` that turbo would run, by the name of its directory in packages/. */
async function hashes(...flags) {
  const { code, stdout, stderr } = await turbo('--dry=json', ...flags)
  expect(code, stderr).toBe(0)
  return Object.fromEntries(
    JSON.parse(stdout)
      .tasks.filter(({ task, command }) => task === 'check' && command !== '<NONEXISTENT>')
      .map(({ package: name, hash }) => [name.replace('example-', ''), hash]),
  )
}

async function invalidated(before = baseline) {
  const after = await hashes()
  return ALL.filter((name) => after[name] !== before[name])
}

const affected = async () => Object.keys(await hashes('--affected')).sort()

const presetPackage = (name, parent) =>
  under(`presets/${name}`, {
    'package.json': { name, version: '1.0.0', dependencies: parent && { [parent]: '*' } },
    'config/preset.json': { extends: parent ? [parent] : [] },
    'config/.eslintrc': { rules: { 'no-debugger': 'error' } },
  })

const tighten = (path) => write(dir, { [path]: { rules: { 'no-var': 'error' } } })

// The example, with local presets laid out as docs/monorepos.md says.
beforeAll(async () => {
  dir = write(copyExample('workspace', scratch()), {
    ...presetPackage('base'),
    ...presetPackage('browser', 'base'),
    ...presetPackage('other'),
    'tools/preset/config/preset.json': { extends: ['../parent'] },
    'tools/parent/config/.eslintrc': { rules: { 'no-debugger': 'error' } },
    'packages/web/src/index.js': 'export default null\n',
    'packages/money/src/old.js': 'export var old = 1\n',
  })
  editManifest(dir, {
    configurator: './tools/preset',
    workspaces: ['packages/*', 'presets/*'],
    devDependencies: {},
  })
  editManifest(join(dir, 'packages/web'), {
    configurator: 'browser',
    devDependencies: { browser: '*' },
  })
  await npmInstall()
  write(dir, { 'node_modules/.bin/configurator': link(join(repo, 'packages/cli/bin.js')) })
  await git('init')
  await git('add', '.')
  await git('commit', '--message=Start')
  baseline = await hashes()
})

afterEach(async () => {
  await git('reset', '--hard')
  await git('clean', '-d', '--force')
})

afterAll(() => remove(dir))

test('each package has a task, and none is affected at first', async () => {
  expect(Object.keys(baseline).sort()).toEqual(ALL)
  expect(await affected()).toEqual([])
})

test.each([
  ["a package's preset", 'presets/browser/config/.eslintrc', ['web']],
  ["what a package's preset extends", 'presets/base/config/.eslintrc', ['web']],
  ["the root's preset", 'tools/preset/config/.eslintrc', INHERITORS],
  ["what the root's preset extends", 'tools/parent/config/.eslintrc', INHERITORS],
  ['a preset that nobody names', 'presets/other/config/.eslintrc', []],
  ["the root's own layer", '.eslintrc', INHERITORS],
  ["the root's flat config", 'eslint.config.js', INHERITORS],
  ["a package's own layer", 'packages/api/.eslintrc', ['api']],
  ['.editorconfig', '.editorconfig', ALL],
])('an edit to %s reaches the packages that it governs', async (_, path, governed) => {
  tighten(path)

  expect(await invalidated()).toEqual(governed)
  expect(await affected()).toEqual(governed)
})

test("a swap of a package's field invalidates that package", async () => {
  editManifest(join(dir, 'packages/web'), {
    configurator: 'other',
    devDependencies: { other: '*' },
  })
  await npmInstall('--package-lock-only')

  expect(await invalidated()).toEqual(['web'])
  expect(await affected()).toEqual(['web'])
})

test("a swap of the root's field invalidates the packages that inherit", async () => {
  editManifest(dir, { configurator: './tools/parent' })

  expect(await invalidated()).toEqual(INHERITORS)
  expect(await affected()).toEqual(INHERITORS)
})

test('a preset that the root depends on invalidates every package', async () => {
  editManifest(dir, { configurator: 'other', devDependencies: { other: '*' } })
  await npmInstall('--package-lock-only')
  await git('commit', '--all', '--message=Swap')
  const swapped = await hashes()
  tighten('presets/other/config/.eslintrc')

  try {
    expect(await invalidated(swapped)).toEqual(ALL)
    expect(await affected()).toEqual(ALL)
  } finally {
    await git('reset', '--hard', 'HEAD~')
  }
})

test('a stricter preset fails a package whose pass was cached', async () => {
  const first = await turbo('--filter=!example-api')
  expect(first.code, first.stdout + first.stderr).toBe(0)

  tighten('tools/parent/config/.eslintrc')
  const { code, stdout } = await turbo('--filter=!example-api', '--continue')

  expect(code).toBe(1)
  expect(stdout).toMatch(/example-money:check:.*no-var/)
  expect(stdout).toMatch('example-web:check: cache hit')
  expect(stdout).toMatch('1 cached, 2 total')
})
