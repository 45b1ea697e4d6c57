import { join } from 'node:path'
import { inc } from 'semver'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { isDropIn, pnpm, publishablePackages, readManifest } from '../../../scripts/workspace.js'
import { runInstalled } from '../support/install.js'
import { oncePerRun } from '../../support/once-per-run.js'
import { npmrc, start } from '../support/registry.js'
import { run, succeed } from '../../support/run.js'
import { read, remove, repo, scratch, tree, write } from '../../support/tree.js'
import { expectMainJob, JOBS } from './support.js'

const CHANGESET = "---\n'@configurator/eslint': minor\n---\n\nRehearse a release.\n"

let url, clone, before, after, refusal, log

/** Two releases from a clone of the last commit, to an empty registry. */
beforeAll(async () => {
  url = await oncePerRun('empty-registry', start)
  clone = scratch()
  const options = { cwd: clone, env: { TURBO_CACHE_DIR: join(repo, '.turbo', 'cache') } }
  const script = (...args) => succeed(pnpm, ['run', ...args], options)
  await succeed('git', ['clone', '--quiet', repo, clone])
  write(clone, { '.npmrc': npmrc(url) })
  await succeed(pnpm, ['install', '--frozen-lockfile', '--prefer-offline'], options)

  await script('version-packages')
  before = readManifest(clone).version
  await script('publish-packages', url)

  write(clone, { '.changeset/rehearsal.md': CHANGESET })
  refusal = await run(pnpm, ['run', 'publish-packages', url], options)
  await script('version-packages')
  after = readManifest(clone).version
  log = await script('publish-packages', url)
}, 1_200_000)
afterAll(() => remove(clone))

test('nothing is published while a changeset is pending', () => {
  expect(refusal.code).toBe(1)
  expect(refusal.stderr).toMatch('Run `pnpm run version-packages` first.')
})

test('a changeset moves the version, the changelog and the examples', () => {
  expect(after).toBe(inc(before, 'minor'))
  expect(read(clone, 'packages/eslint/CHANGELOG.md')).toMatch('Rehearse a release.')
  expect(readManifest(join(clone, 'examples/team-preset')).dependencies).toMatchObject({
    '@configurator/cli': `^${after}`,
  })
})

test('the versioned repository passes its own format check', async () => {
  const changed = await succeed('git', ['ls-files', '-mo', '--exclude-standard'], { cwd: clone })
  const files = changed.split('\n').filter((file) => /^[^.].*\.(json|md)$/.test(file))

  const args = ['packages/cli/bin.js', 'prettier', '--list-different', ...files]
  expect(await run(process.execPath, args, { cwd: clone })).toMatchObject({ code: 0, stdout: '' })
})

test.each(publishablePackages())('the registry has the versions of $path', async (entry) => {
  const { name, version } = entry.manifest
  const { versions } = await (await fetch(url + name)).json()

  expect(Object.keys(versions)).toEqual(isDropIn(entry) ? [version] : [before, after])
})

test('an unchanged drop-in is passed over without a warning', () => {
  expect(log).toMatch(/eslint-drop-in@\S+ is there already/)
  expect(log).not.toMatch('Its files have changed')
})

test('the new release installs, and the old drop-ins run its adapters', async () => {
  const presets = Object.keys(JOBS).map((name) => [`@configurator/preset-${name}`, `^${after}`])
  const devDependencies = {
    ...Object.fromEntries(presets),
    eslint: 'npm:@configurator/eslint-drop-in@*',
    prettier: 'npm:@configurator/prettier-drop-in@*',
  }
  const dir = tree({ '.npmrc': npmrc(url), 'package.json': { devDependencies } })

  const flags = ['--prefer-offline', '--no-audit', '--strict-peer-deps']
  await succeed('npm', ['install', ...flags], { cwd: dir })

  const { packages } = JSON.parse(read(dir, 'package-lock.json'))
  const adapters = Object.keys(packages).filter((path) =>
    /@configurator\/(eslint|prettier)$/.test(path),
  )
  expect(adapters.map((path) => packages[path].version)).toEqual([after, after])
  for (const [preset, { file, text, formatted, rule }] of Object.entries(JOBS)) {
    await expectMainJob(dir, preset, (...args) => runInstalled(dir, 'configurator', ...args))
    const format = await runInstalled(dir, 'prettier', ['--stdin-filepath', file], { input: text })
    expect(format.stdout).toBe(formatted)
    expect((await runInstalled(dir, 'eslint', [file])).stdout).toMatch(rule)
  }
}, 600_000)
