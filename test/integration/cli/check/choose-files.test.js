import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { configurator, stockEslint, stockPrettier } from '../../../support/run.js'
import { installed, link, preset, read, repo, tree, under } from '../../../support/tree.js'

const UGLY = 'var a  =  1;\n'
const CONFIG = { '.eslintrc': { rules: { 'no-var': 2 } }, '.prettierrc': { semi: false } }
const POINTED = {
  'node_modules/@configurator/eslint': link(join(repo, 'packages/eslint')),
  'node_modules/@configurator/prettier': link(join(repo, 'packages/prettier')),
  'node_modules/eslint': installed('eslint', 'packages/eslint'),
  'node_modules/prettier': installed('prettier', 'packages/prettier'),
}

const project = (files, config = CONFIG) =>
  tree({ 'package.json': { configurator: 'team' }, ...preset('team', config), ...files })
const git = (cwd, ...args) => execFileSync('git', args, { cwd, stdio: 'pipe' })

async function check(dir, args = [], env = {}) {
  const { code, stdout, stderr } = await configurator(dir, ['check', '--format=json', ...args], {
    env,
  })
  return { code, stderr, ...JSON.parse(stdout || '{}') }
}

async function expectPasses(run) {
  const { code, stdout, stderr } = await run
  expect.soft(code, stdout + stderr).toBe(0)
}

describe('another repository', () => {
  const others = {
    'a.js': UGLY,
    'vendor/bare/.git': 'gitdir: ../../.git/modules/bare\n',
    'vendor/bare/b.js': UGLY,
    ...under('vendor/own', {
      '.git/HEAD': '',
      'package.json': { configurator: 'team' },
      'b.js': UGLY,
    }),
  }
  const texts = (dir) => ['vendor/bare/b.js', 'vendor/own/b.js'].map((name) => read(dir, name))

  test('is entered by no walk, and works as its own project when it is named', async () => {
    const dir = project(others)

    await expectPasses(configurator(dir, ['check', '--fix']))
    await expectPasses(configurator(dir, ['eslint', '--fix', '.']))
    await expectPasses(configurator(dir, ['prettier', '--write', '.', 'vendor/bare/b.js']))
    expect([read(dir, 'a.js'), ...texts(dir)]).toEqual(['let a = 1\n', UGLY, UGLY])

    await expectPasses(configurator(dir, ['prettier', '--write', 'vendor/own']))
    expect(texts(dir)).toEqual([UGLY, 'var a = 1\n'])
    expect((await check(dir, ['vendor/own'])).findings).toMatchObject([{ rule: 'no-var' }])
    expect((await check(join(dir, 'vendor/own'))).findings).toMatchObject([{ rule: 'no-var' }])
  })

  test.each([[['sync', '--pointers']], [['eject', '--yes', '--no-install']]])(
    'is left alone by the stock tools after %j',
    async (command) => {
      const dir = project({ ...others, ...POINTED })

      await expectPasses(configurator(dir, command))
      await expectPasses(stockEslint(dir, ['--fix', '.']))
      await expectPasses(stockPrettier(dir, ['--write', '.']))

      expect([read(dir, 'a.js'), ...texts(dir)]).toEqual(['let a = 1\n', UGLY, UGLY])
    },
  )
})

describe('templates that the tools ignore', () => {
  const templates = {
    '.eslintignore': 'templates/\n',
    '.prettierignore': 'templates/\n',
    'templates/app/package.json': '{ "name": <%= name %> }',
    'templates/app/a.js': UGLY,
    'templates/yaml/package.yaml': 'name: [<%= name',
    'templates/yaml/a.js': UGLY,
    'templates/field/package.json': { configurator: 'not-installed' },
    'templates/field/a.js': UGLY,
    'templates/configs/.eslintrc': '{ <%= rules %>',
    'templates/configs/.prettierrc': '{ <%= options %>',
    'templates/configs/.flowconfig': '<%= flow %>',
    'templates/configs/a.js': UGLY,
  }

  test('break no command', async () => {
    const dir = project({
      ...templates,
      ...POINTED,
      ...preset('next', CONFIG),
      'package.json': { configurator: 'team', devDependencies: { next: '1.0.0' } },
      'a.js': 'let a\n',
    })

    const { code, stdout } = await configurator(dir, ['check'])
    expect([code, stdout]).toEqual([0, 'Checked 2 files (ESLint 1, Prettier 2): no problems.\n'])
    for (const command of [
      'eslint . templates/app/a.js',
      'prettier --check . templates/app/a.js',
      'diff next',
      'sync --pointers',
      'doctor',
    ])
      await expectPasses(configurator(dir, command.split(' ')))
    await expectPasses(stockEslint(dir, ['.']))
    const swap = await configurator(dir, ['use', 'next', '--no-install'])
    expect([swap.code, swap.stdout + swap.stderr]).toEqual([
      0,
      expect.not.stringContaining('templates'),
    ])
    await expectPasses(configurator(dir, ['eject', '--dry-run']))
    expect((await check(dir, ['templates/app/a.js'])).skipped).toMatchObject([
      { reason: 'ignored' },
    ])
  })

  test('are left alone by the server', async () => {
    const dir = project(templates)
    const params = { filePath: join(dir, 'templates/app/a.js'), text: UGLY }
    const input = ['lint', 'format']
      .map((method, id) => `${JSON.stringify({ jsonrpc: '2.0', id, method, params })}\n`)
      .join('')

    const { stdout } = await configurator(dir, ['serve'], { input })

    const answers = stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line))
    expect(answers).toMatchObject([{ result: { ignored: true } }, { result: { ignored: true } }])
  })

  test('break neither init nor extract', async () => {
    const dir = project({
      ...templates,
      ...POINTED,
      ...CONFIG,
      'package.json': {},
      'a.js': 'let a\n',
    })

    await expectPasses(configurator(dir, ['init', 'team', '--dry-run']))
    await expectPasses(configurator(dir, ['extract', 'shared', '--dry-run']))
  })

  test('are still reported where one tool would enter them', async () => {
    const dir = project({ ...templates, '.prettierignore': '' })

    for (const command of ['check', 'sync']) {
      const { code, stderr } = await configurator(dir, [command])
      expect([code, stderr]).toEqual([2, expect.stringContaining('SYNTAX_ERROR')])
    }
  })
})

test('core.ignoreCase holds in check, and through the pointers', async () => {
  const dir = project({
    ...POINTED,
    '.git/config': '[core]\nignoreCase = true\n',
    '.gitignore': 'Generated/\nIcon\r\r\n',
    'generated/a.js': UGLY,
    'Icon/a.js': UGLY,
  })

  await expectPasses(configurator(dir, ['check', '--fix']))
  await expectPasses(configurator(dir, ['sync', '--pointers']))
  await expectPasses(stockEslint(dir, ['--fix', '.']))
  await expectPasses(stockPrettier(dir, ['--write', '--ignore-path=none', 'generated']))

  expect([read(dir, 'generated/a.js'), read(dir, 'Icon/a.js')]).toEqual([UGLY, 'let a = 1\n'])
})

test('names the tracked files that git ignores, with the pattern', async () => {
  const dir = project({
    '.gitignore': 'node_modules\nlib/\n',
    'src/lib/util.js': UGLY,
    'lib/built.js': UGLY,
  })
  git(dir, 'init', '-q')
  git(dir, '-c', 'user.name=a', '-c', 'user.email=a@b', 'commit', '--allow-empty', '-m', 'Start')
  git(dir, 'add', '-f', 'src/lib/util.js', 'package.json')
  const skipped = [
    { file: 'src/lib/util.js', reason: 'git-ignored', pattern: 'lib/', source: '.gitignore' },
  ]

  for (const args of [[], ['--staged'], ['--since=HEAD']])
    expect(await check(dir, args)).toMatchObject({ code: 0, skipped })
  expect(await check(dir, [], { GIT_DIR: 'elsewhere' })).toMatchObject({ code: 0, skipped })
  expect(await check(dir, [], { PATH: '' })).toMatchObject({ code: 0, skipped: [] })
  expect((await configurator(dir, ['check'])).stdout).toContain(
    'Not checked, as ignored by git through "lib/" in .gitignore: src/lib/util.js.\n',
  )
})

test('says why a named file was not checked, and nothing of it in a walk', async () => {
  const ignores = { '.gitignore': 'a.js\n', '.eslintignore': 'b.js\n', '.prettierignore': 'b.js\n' }
  const dir = project({ ...ignores, 'a.js': UGLY, 'b.js': UGLY, 'c.txt': '', 'd.js': '' })

  expect(await check(dir, ['a.js', 'b.js', 'c.txt', 'd.js'])).toMatchObject({
    code: 0,
    skipped: [
      { file: 'a.js', reason: 'git-ignored', pattern: 'a.js' },
      { file: 'b.js', reason: 'ignored', pattern: 'b.js', source: '.eslintignore' },
      { file: 'c.txt', reason: 'unhandled' },
    ],
  })
  expect(await check(dir)).toMatchObject({ code: 0, skipped: [] })
})

test('names source files where ESLint has no config, unless the field turns it off', async () => {
  const config = { '.prettierrc': {} }
  const off = { 'package.json': { configurator: { default: 'team', eslint: false } } }

  expect((await check(project({ 'a.ts': '' }, config))).unlinted).toEqual(['a.ts'])
  expect((await check(project({ 'a.ts': '', ...off }, config))).unlinted).toEqual([])
})

test('a source file over the limit is named and not checked, until the limit is raised', async () => {
  const large = `var a // ${'x'.repeat(5 * 1024 * 1024)}\n`
  const dir = project({ 'large.js': large, 'large.txt': large, 'small.js': '' })

  expect(await check(dir)).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/limit of 5 MiB.*large\.js/),
    skipped: [{ file: 'large.js', reason: 'too-large' }],
  })
  expect(await check(dir, ['--max-file-size=6'])).toMatchObject({ code: 1, skipped: [] })
  expect((await check(dir, ['--max-file-size=6MB'])).stderr).toContain('FLAG_INVALID')
})

test('the server leaves a text over the limit alone', async () => {
  const dir = project({})
  const params = { filePath: join(dir, 'a.js'), text: UGLY.repeat(100) }
  const input = `${JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'lint', params })}\n`

  const { stdout, stderr } = await configurator(dir, ['serve', '--max-file-size=0.001'], { input })

  expect(JSON.parse(stdout).result).toEqual({ messages: [], ignored: true })
  expect(stderr).toMatch(/limit of 0.001 MiB.*a\.js/)
})

// Other file systems refuse such a name.
test.runIf(process.platform === 'linux')(
  'a name that is not UTF-8 costs that file alone',
  async () => {
    const dir = project({ 'a.js': 'var a\n' })
    writeFileSync(Buffer.from(join(dir, 'caf\xe9.js'), 'latin1'), UGLY)

    expect(await check(dir)).toMatchObject({
      code: 1,
      findings: [{ file: 'a.js' }],
      skipped: [{ file: 'caf\uFFFD.js', reason: 'name-not-utf8' }],
    })
    expect(await configurator(dir, ['eslint', '.'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('the name is not UTF-8'),
    })
  },
)
