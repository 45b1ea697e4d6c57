import { cpSync } from 'node:fs'
import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { editManifest } from '../../../scripts/copy-example.js'
import { overridesYaml, vendorOverrides } from '../../../scripts/pack.js'
import { linkFlow, runInstalled, tarballs } from '../support/install.js'
import { newUser, watchingRegistry } from '../support/new-user.js'
import { PEER_WARNING } from '../support/package-managers.js'
import { findingsIn } from '../../support/report.js'
import { run, succeed } from '../../support/run.js'
import { remove, repo, write } from '../../support/tree.js'
import { documented, expectMainJob, JOBS } from './support.js'

// The git form builds every package, and a busy machine can take many times as long.
vi.setConfig({ testTimeout: 600_000, hookTimeout: 1_800_000 })

const PRESETS = Object.keys(JOBS)

/** The documented commands, for all the presets at once. */
const forEveryPreset = (heading) =>
  documented(heading).replace(/(?<=dev ).*preset-react.*/, (operand) =>
    PRESETS.map((preset) => operand.replaceAll('react', preset)).join(' '),
  )

const FORMS = {
  npm: documented('npm'),
  pnpm: forEveryPreset('pnpm'),
  pnpm10: forEveryPreset('pnpm'),
  yarn1: forEveryPreset('Yarn'),
  yarn4: forEveryPreset('Yarn'),
  git: documented('From git').replace('file:///path/to/configurator', pathToFileURL(repo).href),
}

async function withVendor(form, registry) {
  const user = await newUser(form, registry)
  const packed = await tarballs()
  write(user.dir, {
    'vendor/overrides.json': vendorOverrides(packed),
    'vendor/overrides.yaml': overridesYaml(packed),
  })
  for (const file of Object.values(packed)) cpSync(file, join(user.dir, 'vendor', basename(file)))
  return user
}

describe.each(Object.keys(FORMS))('the documented %s install', (form) => {
  let registry, top, dir, env, log

  const configurator = (args, options) =>
    form === 'yarn4'
      ? run('yarn', ['run', 'configurator', ...args], { cwd: dir, env, ...options })
      : runInstalled(dir, 'configurator', args, { env, ...options })

  beforeAll(async () => {
    registry = await watchingRegistry()
    ;({ top, dir, env } = await withVendor(form, registry.url))
    log = await succeed('sh', ['-ec', FORMS[form]], { cwd: dir, env })
  })
  afterAll(() => {
    registry.close()
    remove(top)
  })

  test('gives no peer warning, and asks no registry for our packages', () => {
    expect(log).not.toMatch(PEER_WARNING)
    expect(registry.requests).toEqual([])
  })

  test.each(PRESETS)('does the main job with the %s preset', (preset) =>
    expectMainJob(dir, preset, configurator),
  )

  if (form !== 'npm' && form !== 'git') return

  test('goes on with init, which asks no registry for them either', async () => {
    editManifest(dir, { configurator: undefined })

    const result = await configurator(['init', '@configurator/preset-react', '--yes'])
    const lint = await runInstalled(dir, 'eslint', [JOBS.react.file], { env })

    expect(result.code, result.stdout + result.stderr).toBe(0)
    expect(lint.stdout).toMatch(JOBS.react.rule)
    expect(registry.requests).toEqual([])
  })

  test('checks types once flow-bin is there', async () => {
    linkFlow(dir)
    write(dir, { 'src/types.js': '// @flow\nexport const name: string = 1;\n' })

    const result = await configurator(['check', '--format=json', 'src/types.js'])

    expect(findingsIn(result)).toEqual(['src/types.js flow incompatible-type'])
  })
})

test('without its line in .npmrc, npm asks the registry for packages whose tarballs it has', async ({
  onTestFinished,
}) => {
  const registry = await watchingRegistry()
  const { top, dir, env } = await withVendor('npm', registry.url)
  onTestFinished(() => {
    registry.close()
    remove(top)
  })

  await run('sh', ['-c', 'npm install --save-dev --dry-run ./vendor/*.tgz'], { cwd: dir, env })

  expect(registry.requests).toContainEqual(expect.stringMatching(/^\/@configurator\//))
})
