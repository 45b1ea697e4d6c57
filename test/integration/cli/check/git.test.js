import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { findingsIn } from '../../../support/report.js'
import { configurator, succeed } from '../../../support/run.js'
import { preset, read, tree, write } from '../../../support/tree.js'

const UGLY = 'a  ;\n'

async function repository() {
  const cwd = tree({
    'package.json': { configurator: 'p' },
    ...preset('p', { '.prettierrc': { semi: false } }),
    '.gitignore': 'node_modules\n',
    'old.js': UGLY,
    'gone.js': UGLY,
  })
  const identity = [
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    '-c',
    'commit.gpgsign=false',
  ]
  const git = (...args) => succeed('git', [...identity, ...args], { cwd })
  const commit = () => git('add', '-A').then(() => git('commit', '-m', 'x'))
  await git('init', '--initial-branch=main')
  await commit()
  return { dir: cwd, git, commit }
}

const check = (dir, ...args) => configurator(dir, ['check', '--format=json', ...args])

test('--staged checks the staged text, and stages fixes that can lose nothing', async () => {
  const { dir, git } = await repository()
  expect((await check(dir, '--staged')).code).toBe(0)
  rmSync(join(dir, 'gone.js'))
  write(dir, { 'sub/[é] whole.js': UGLY, 'bad-staged.js': UGLY, 'good-staged.js': 'a\n' })
  await git('add', '-A')
  write(dir, { 'bad-staged.js': 'b\n', 'good-staged.js': UGLY, 'untracked.js': UGLY })

  expect(findingsIn(await check(dir, '--staged', 'sub'))).toEqual(['sub/[é] whole.js prettier'])
  const fixed = await check(dir, '--staged', '--fix')
  expect(findingsIn(fixed)).toEqual(['bad-staged.js prettier'])
  expect(fixed.stderr).toContain('bad-staged.js was not fixed')
  expect(await git('show', ':sub/[é] whole.js')).toBe('a\n')
  expect(await git('show', ':bad-staged.js')).toBe(UGLY)
  expect([read(dir, 'bad-staged.js'), read(dir, 'good-staged.js')]).toEqual(['b\n', UGLY])
  // The cache has not taken the staged text for the file's.
  expect(findingsIn(await check(dir, 'bad-staged.js', 'good-staged.js'))).toEqual([
    'good-staged.js prettier',
  ])
})

test('--since takes what this branch has changed, committed or not', async () => {
  const { dir, git, commit } = await repository()
  await git('branch', 'topic')
  write(dir, { 'old.js': 'a\n' })
  await commit()
  await git('checkout', 'topic')
  write(dir, { 'committed.js': UGLY })
  await commit()
  rmSync(join(dir, 'gone.js'))
  write(dir, { 'untracked.js': UGLY })
  expect(findingsIn(await check(dir, '--since', 'main'))).toEqual([
    'committed.js prettier',
    'untracked.js prettier',
  ])

  for (const ref of ['nowhere', '--all']) {
    const { code, stderr } = await check(dir, `--since=${ref}`)
    expect({ code, stderr }).toEqual({ code: 2, stderr: expect.stringContaining('GIT_FAILED') })
  }
})
