import { chmodSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { configurator } from '../../support/run.js'
import { manifestOf, read, repo, under } from '../../support/tree.js'
import { BROKEN, check, project, QUICK } from './support.js'

const declaring = (range) => ({
  'package.json': {
    configurator: 'p',
    scripts: { flow: 'flow' },
    devDependencies: { 'flow-bin': range },
  },
})

/** Each release unpacks to hundreds of megabytes, so another version is a wrapper of a program. */
const release = (version, program) =>
  under('node_modules/flow-bin', {
    'package.json': { name: 'flow-bin', version },
    'index.js': `module.exports = ${JSON.stringify(program)}`,
  })

const OWN = '[ignore]\n<PROJECT_ROOT>/lib/.*\n\n[options]\nexact_by_default=true\n'
const old = (entries) =>
  project(
    { '.flowconfig': QUICK },
    { ...declaring('^0.307.0'), '.flowconfig': OWN, 'a.js': BROKEN, ...entries },
  )

test('an old Flow is skipped with its reason, once, and doctor says why', async () => {
  const dir = old(release('0.307.1', process.execPath))
  const { stdout, stderr } = await configurator(dir, ['check'])
  expect((stdout + stderr).match(/.*flow-bin.*/g)).toEqual([
    expect.stringContaining(
      'Flow was skipped: this project has flow-bin 0.307.1, and presets need 0.328 or later.',
    ),
  ])
  const { problems } = JSON.parse((await configurator(dir, ['doctor', '--json'])).stdout)
  expect(problems).toMatchObject([
    { code: 'TOOL_UNSUPPORTED', problem: expect.stringContaining('.flowconfig is left as it is') },
  ])
})

test('`configurator flow` hands an old Flow its arguments as they are', async () => {
  const dir = old(release('0.307.1', process.execPath))
  const { code, stdout, stderr } = await configurator(dir, ['flow', '-p', 'process.argv.length'])
  expect([code, stdout]).toEqual([0, '1\n'])
  expect(stderr).toContain('No preset applies to Flow')
})

test.each([
  ['installed', release('0.307.1', process.execPath)],
  ['only declared', {}],
])('the .flowconfig of an old Flow that is %s survives sync and eject', async (_, entries) => {
  const dir = old(entries)
  for (const args of [['sync'], ['eject', '--yes', '--no-install']]) {
    const { code, stderr } = await configurator(dir, args)
    expect(code, stderr).toBe(0)
    expect(read(dir, '.flowconfig')).toBe(OWN)
  }
  expect(manifestOf(dir)).toEqual({
    scripts: { flow: 'flow' },
    devDependencies: { 'flow-bin': '^0.307.0' },
  })
})

test.each([
  [{ 'a.js': 'a("@flow")\n', 'b.md': '// @flow\n' }, undefined],
  [{ 'a.js': BROKEN }, 'flow-bin is not installed'],
  [{ 'a.js': '', '.flowconfig': '' }, 'flow-bin is not installed'],
  [{ 'a.js': '', '.flowconfig.local': '' }, 'flow-bin is not installed'],
])('Flow is called skipped only where it is used: %j', async (entries, reason) => {
  const dir = project({ '.flowconfig': QUICK }, { ...declaring('*'), ...entries })
  const { skipped, warnings } = await check(dir)
  expect([skipped, warnings]).toEqual([reason, []])
})

test('a stale pin and every retired setting are named in one run', async () => {
  const own = `[version]\n^0.200.0\n[lints]\nlong-gone=warn\n[options]\nesproposal.decorators=ignore\nmerge_timeout=soon\nfirst_gone=true\nsecond_gone=true\nall=true\n`
  const dir = project({ '.flowconfig': QUICK }, { '.flowconfig': own, 'a.js': '' })
  await configurator(dir, ['sync'])
  const { problems } = JSON.parse((await configurator(dir, ['doctor', '--json'])).stdout)
  expect(problems.map(({ code, file, line }) => [code, file, line])).toEqual(
    [2, 4, 6, 7, 8, 9].map((line) => ['CONFIG_INVALID', join(dir, '.flowconfig.local'), line]),
  )
  const { code, stdout, stderr } = await configurator(dir, ['check'])
  const lines = [...(stdout + stderr).matchAll(/\.flowconfig\.local:(\d+)/g)].map(
    ([, line]) => line,
  )
  expect([code, [...new Set(lines)].sort()]).toEqual([2, ['2', '4', '6', '7', '8', '9']])
})

test.skipIf(process.platform === 'win32')(
  'a retired option is kept where the installed Flow still takes it',
  async () => {
    const real = createRequire(join(repo, 'package.json'))('flow-bin')
    const dir = project(
      { '.flowconfig': QUICK },
      {
        ...declaring('*'),
        '.flowconfig.local': '[options]\nexact_by_default=true\nsuppress_type=$FlowIssue\n',
        // Today's Flow, taught the one option that 0.328 has and it lacks.
        'flow.sh': `#!/bin/sh\nif [ "$1" = config ]; then sed 's/^exact_by_default=/all=/' .flowconfig > new && mv new .flowconfig; fi\nexec '${real}' "$@"\n`,
        'node_modules/flow-bin/package.json': { name: 'flow-bin', version: '0.328.0' },
        'node_modules/flow-bin/index.js': `module.exports = require.resolve('../../flow.sh')`,
      },
    )
    chmodSync(join(dir, 'flow.sh'), 0o755)
    const { stderr } = await configurator(dir, ['sync'])
    expect(read(dir, '.flowconfig')).toContain('\nexact_by_default=true\n')
    expect(read(dir, '.flowconfig')).not.toContain('suppress_type')
    expect(stderr.match(/retired the option \w+/g)).toEqual(['retired the option suppress_type'])
  },
)
