import { chmodSync, cpSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { configurator } from '../../support/run.js'
import { preset, repo, tree, under, write } from '../../support/tree.js'
import { gitIn } from './support.js'

const [UGLY, TIDY] = ['a  ;\n', 'a\n']

/** A repository whose project lies in web/, with one commit and then a hook. */
async function hooked(flags) {
  const dir = tree({
    '.gitignore': 'node_modules\n',
    ...under('web', {
      'package.json': '{\n  "configurator": "p"\n}\n',
      ...preset('p', { '.prettierrc': { semi: false } }),
      'p.js': 'p\n',
      'q.js': 'q\n',
    }),
  })
  const git = gitIn(dir)
  await git('init')
  await git('add', '.')
  await git('commit', '-m', 'first')
  const cli = `"${process.execPath}" "${join(repo, 'packages/cli/bin.js')}"`
  write(dir, { '.git/hooks/pre-commit': `#!/bin/sh\ncd web && ${cli} check ${flags}\n` })
  chmodSync(join(dir, '.git/hooks/pre-commit'), 0o755)
  return { dir, git }
}

test.each([[[]], [['-a']], [['web/p.js']], [['--include', 'web/p.js']], [['--amend', 'web/p.js']]])(
  'git commit %j takes the fix, and leaves a clean status',
  async (args) => {
    const { dir, git } = await hooked('--staged --fix')
    write(dir, { 'web/p.js': UGLY })
    if (args.length === 0) await git('add', '.')
    await git('commit', '-m', 'second', ...args)
    expect(await git('show', 'HEAD:web/p.js')).toBe(TIDY)
    expect(await git('diff-index', 'HEAD')).toBe('')
    expect(await git('status', '--porcelain')).toBe('')
  },
)

test('a hook that changes directory in a linked worktree sees the commit', async () => {
  const { dir, git } = await hooked('--staged')
  const linked = join(tree({}), 'linked')
  await git('worktree', 'add', linked)
  cpSync(join(dir, 'web/node_modules'), join(linked, 'web/node_modules'), { recursive: true })
  write(linked, { 'web/p.js': UGLY })
  await expect(gitIn(linked)('commit', '-am', 'faulty')).rejects.toThrow('p.js')
  write(linked, { 'web/p.js': TIDY })
  await gitIn(linked)('commit', '-am', 'sound')
})

test('under autocrlf, a partly staged file is judged with the line ends that it has', async () => {
  const { dir, git } = await hooked('--staged')
  await git('config', 'core.autocrlf', 'true')
  write(dir, { 'web/p.js': TIDY })
  await git('add', '.')
  write(dir, { 'web/p.js': UGLY })
  const { code, stdout } = await configurator(join(dir, 'web'), ['check', '--staged'])
  expect([code, stdout]).toEqual([0, expect.stringContaining('Checked 1 file')])
})

test('a fix keeps the CRLF that the index has, as git add does', async () => {
  const { dir, git } = await hooked('--staged')
  write(dir, { 'web/.prettierrc': { endOfLine: 'auto' }, 'web/p.js': 'a  ;\r\n' })
  await git('add', 'web/p.js')
  await git('config', 'core.autocrlf', 'true')
  await configurator(join(dir, 'web'), ['check', '--staged', '--fix'])
  expect(await git('show', ':web/p.js')).toBe('a\r\n')
  expect(await git('diff', '--name-only')).toBe('')
})
