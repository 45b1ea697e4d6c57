import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import fc from 'fast-check'
import { afterEach, expect, test, vi } from 'vitest'
import { link, tree, write } from '../../support/tree.js'
import { Resolver } from '../../../packages/core/src/index.ts'

const dirs = ['', 'a/', 'a/b/', '[c]/', '[c]/a/', 'Icon/']
const names = ['x.js', 'y.md', 'Z.js', 'é.js', 'x ', '#x', '!x', 'a-b', 'Icon\r']
const paths = dirs.flatMap((dir) => names.map((name) => dir + name))

const word = fc.constantFrom(
  ...['a', 'A', 'b', 'Icon', 'icon', 'x', 'x.js', 'X.JS', 'z.js', 'Z.js', 'y.md', 'é.js', 'É.js'],
  ...['*', '**', '***', '*.js', '*.*s', '*x*', 'a*', '*-*', '?', '?.js', '??.js', 'x?'],
  ...['[xy].*', '[!x].js', '[^a-y].js', '[X-Z].*', '[Z].js', '[]x]', '[a-]-b', '[x', '[z-a].js'],
  ...['[[:upper:]].js', '[[:alpha:]]', '[[:no:]]', '[[:punct:]]x', '[c]', '\\[c]', '[\\[]c]'],
  ...['x\\ ', '\\#x', '#x', '\\!x', '\\x.js', '\\Z.js', 'x\\', '{x,y}.js', ' x.js', '.'],
)
const line = fc
  .tuple(
    fc.constantFrom('', '', '!'),
    fc.constantFrom('', '', '', '/', '**/'),
    fc.oneof(
      word,
      word,
      fc.array(word, { maxLength: 3 }).map((words) => words.join('/')),
    ),
    fc.constantFrom('', '', '', '', '/', ' ', '  ', '\t'),
    fc.constantFrom('\n', '\n', '\n', '\r\n', '\r\n', '\r\r\n', '\r'),
  )
  .map((parts) => parts.join(''))
const text = fc
  .tuple(fc.constantFrom('', '\uFEFF'), fc.array(line, { maxLength: 4 }), fc.boolean())
  .map(([mark, lines, isCut]) => (mark + lines.join('')).slice(0, isCut ? -1 : undefined))

afterEach(() => vi.unstubAllEnvs())

function git(cwd, args, input) {
  const { status, stdout, stderr } = spawnSync('git', args, { cwd, input, encoding: 'utf8' })
  if (status > 1) throw new Error(stderr)
  return stdout
}

/** A repository, and a home that keeps the configuration of this machine out of it. */
function repository(entries) {
  const [dir, home] = [tree(entries), tree({})]
  vi.stubEnv('HOME', home)
  vi.stubEnv('XDG_CONFIG_HOME', '')
  vi.stubEnv('GIT_CONFIG_SYSTEM', join(home, 'system'))
  for (const name of ['GLOBAL', 'NOSYSTEM', 'COUNT', 'PARAMETERS'])
    vi.stubEnv(`GIT_CONFIG_${name}`, undefined)
  git(dir, ['init', '-q', '--initial-branch=topic/one'])
  return { dir, home }
}

/** The same files are ignored, each by the same pattern. */
function expectAsGit(dir, files) {
  const fields = git(dir, ['check-ignore', '-zvn', '--stdin'], files.join('\0')).split('\0')
  const resolver = new Resolver()
  const ours = files.map((file) => [file, resolver.gitIgnoreOf(join(dir, file))?.pattern ?? ''])
  expect(ours).toEqual(files.map((file, at) => [file, fields[at * 4 + 2].replace(/^!.*/s, '')]))
}

test('agrees with git on patterns, line ends and case, in nested ignore files', () => {
  const { dir } = repository(Object.fromEntries(paths.map((path) => [path, ''])))
  const files = ['.git/info/exclude', '.gitignore', 'a/.gitignore', '[c]/.gitignore']
  const property = fc.property(fc.tuple(...files.map(() => text)), fc.boolean(), (texts, folds) => {
    write(dir, Object.fromEntries(files.map((file, index) => [file, texts[index]])))
    write(dir, { '.git/config': `[core]\nignoreCase = ${folds}\n` })
    expectAsGit(dir, paths)
  })
  fc.assert(property, { seed: 1, numRuns: 200 })
})

test("agrees with git on every level of git's configuration", () => {
  const { dir, home } = repository({ '.gitignore': 'Generated/\n' })
  const lists = ['one', 'two', 'a b', '.config/git/ignore']
  write(home, Object.fromEntries(lists.map((name, index) => [name, `${index}.js\n`])))
  const setting = fc.constantFrom(
    ...[
      '',
      '[core]\n\tignorecase = true',
      '[CORE] IgnoreCase',
      '[core]\r\nignorecase = "no" ; yes',
    ],
    ...['[core]\nignorecase = 1', '[core]\nignorecase =', '[core "x"]\nignorecase', '[a]\nb = "#"'],
    ...['[core]\nexcludesFile = ~/one # two', `[core]\nexcludesfile = ${home}/t\\\nwo`],
    ...['[core]\nexcludesfile = "~/a b"', '[core]\nexcludesfile =', '[x]\nexcludesfile = ~/one'],
  )
  const conditions = [
    ...[`gitdir:${dir}/`, 'gitdir:/elsewhere/', `gitdir/i:${dir.toUpperCase()}/`, 'gitdir:.git'],
    ...['onbranch:topic/', 'onbranch:main', 'hasconfig:remote.*.url:../o*', 'unknown:x'],
  ]
  const include = fc
    .constantFrom('[include]', ...conditions.map((condition) => `[includeIf "${condition}"]`))
    .map((section) => `${section}\npath = ~/included`)
  const config = fc.array(fc.oneof(setting, include), { maxLength: 2 }).map((all) => all.join('\n'))
  const environment = fc.constantFrom(
    {},
    { GIT_CONFIG_NOSYSTEM: '1' },
    { GIT_CONFIG_GLOBAL: join(home, 'included') },
    { XDG_CONFIG_HOME: join(home, 'absent') },
    { GIT_CONFIG_COUNT: '1', GIT_CONFIG_KEY_0: 'core.ignoreCase', GIT_CONFIG_VALUE_0: 'on' },
    { GIT_CONFIG_PARAMETERS: "'core.ignoreCase'= 'core.excludesFile'='~/a b'" },
    { GIT_CONFIG_PARAMETERS: "'core.ignorecase=false'" },
  )
  const levels = fc.tuple(config, config, config, config, config, setting, fc.boolean())
  const property = fc.property(levels, environment, (texts, env) => {
    const [system, xdg, global, local, worktree, included, perWorktree] = texts
    write(home, { system, '.config/git/config': xdg, '.gitconfig': global, included })
    const head = `[core]\nrepositoryformatversion = 1\n[extensions]\nworktreeConfig = ${perWorktree}`
    write(dir, {
      '.git/config': `${head}\n${local}\n[remote "origin"]\nurl = ../other\n`,
      '.git/config.worktree': worktree,
    })
    const before = Object.keys(env).map((name) => [name, process.env[name]])
    for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value)
    try {
      expectAsGit(dir, ['generated/a.js', ...lists.map((_, index) => `${index}.js`)])
    } finally {
      for (const [name, value] of before) vi.stubEnv(name, value)
    }
  })
  fc.assert(property, { seed: 1, numRuns: 120 })
})

test('like git, reads neither UTF-16 nor a .gitignore that is a link', () => {
  const { dir } = repository({
    'a/.gitignore': Buffer.from('\uFEFFx.js\ny.js\n', 'utf16le'),
    list: 'x.js\n',
    'b/.gitignore': link('list'),
  })
  expectAsGit(dir, ['a/x.js', 'a/y.js', 'b/x.js'])
})

test('a pattern of many stars takes no time', () => {
  const dir = tree({ '.gitignore': `${'*a'.repeat(30)}*b\n` })
  expect(new Resolver().gitIgnoreOf(join(dir, 'a'.repeat(200)))).toBeUndefined()
})

test.each([
  ['[core\n', 'SYNTAX_ERROR'],
  ['[include]\npath = config\n', 'CONFIG_INVALID'],
])('refuses the git configuration %j, as git does', (config, code) => {
  const dir = tree({ '.git/config': config })
  expect(() => new Resolver().gitIgnoreOf(join(dir, 'a.js'))).toThrow(`[${code}]`)
})

test('names the file and the pattern', () => {
  const dir = tree({ 'src/.gitignore': '# output\r\ngen/\r\n' })
  expect(new Resolver().gitIgnoreOf(join(dir, 'src/a/gen/x.js'))).toEqual({
    source: join(dir, 'src/.gitignore'),
    pattern: 'gen/',
  })
})

test('the copies in .configurator/ are not the source of the project', () => {
  const dir = tree({})
  const isIgnored = (path) => new Resolver().gitIgnoreOf(join(dir, path)) !== undefined
  expect(['.configurator/flow/a.js', 'my.configurator/a.js'].map(isIgnored)).toEqual([true, false])
})
