import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import stringWidth from 'string-width'
import { expect, test } from 'vitest'
import { inTerminal } from '../../../../scripts/in-terminal.js'
import { project as shipped } from '../../../support/presets.js'
import { cleanEnv, configurator, run } from '../../../support/run.js'
import { installed, link, preset, read, repo, tree, write } from '../../../support/tree.js'

const RULES = { 'no-undef': 'error', 'no-debugger': 'warn', 'prefer-const': 'error' }

function project(files, config = {}, manifest = {}) {
  return tree({
    'package.json': { configurator: 'team', ...manifest },
    ...preset('team', {
      '.eslintrc': { parserOptions: { ecmaVersion: 2022, sourceType: 'module' }, rules: RULES },
      '.prettierrc': { semi: false },
      ...config,
    }),
    ...files,
  })
}

/** A project with one rule of its own, given the body of its `Program` listener. */
const withRule = (body, files, url) =>
  project(files, {
    'eslint.config.mjs': `import fs from 'node:fs'
      const create = (context) => ({ Program(node) { ${body} } })
      const r = { meta: { docs: { url: ${JSON.stringify(url)} } }, create }
      export default [{ plugins: { x: { rules: { r } } }, rules: { 'x/r': 2 } }]`,
  })

async function onTerminal(dir, args = [], { columns = 80, env = { NO_COLOR: '1' } } = {}) {
  const argv = [process.execPath, join(repo, 'packages/cli/bin.js'), 'check', ...args]
  const command = inTerminal(argv, columns, join(dir, '.git/errors'))
  const { code, stdout } = await run(...command, { cwd: dir, env: { TERM: 'xterm', ...env } })
  return { code, stdout: stdout.replaceAll('\r\n', '\n') }
}

const long = async (dir, ...args) =>
  (await configurator(dir, ['check', '--format=long', ...args])).stdout

test('a terminal gets code and links, and a pipe one line for each finding', async () => {
  const dir = project({ 'a.js': 'const a = 1\nmissing( a )\n' })
  const summary = `1 problem can be fixed with --fix.
Checked 2 files (ESLint 1, Prettier 2): 2 errors.
`
  const short = `a.js
  2:1  error    'missing' is not defined.  eslint(no-undef)
  2:9  error    Not formatted.  prettier

${summary}`
  const framed = `a.js:2:1  error  eslint(no-undef)
  'missing' is not defined.
    1 │ const a = 1
  > 2 │ missing( a )
      │ ^^^^^^^
  https://eslint.org/docs/latest/rules/no-undef

a.js:2:9  error  prettier
  Not formatted.
  - 2 │ missing(·a·)
  + 2 │ missing(a)

${summary}`

  expect(await onTerminal(dir)).toEqual({ code: 1, stdout: framed })
  // These come from the cache.
  expect(await long(dir)).toBe(framed)
  expect((await configurator(dir, ['check'])).stdout).toBe(short)
  expect((await onTerminal(dir, ['--format=short'])).stdout).toBe(short)
})

test('a long report is shortened to its first errors and counts by rule, in any width', async () => {
  const call = `missing(${'"日本語", '.repeat(3)}"${'x'.repeat(20)}")\n`
  const dir = project({ 'a.js': 'debugger\n'.repeat(9), 'b.js': call.repeat(6), 'c.js': 'f;\n' })

  const { stdout } = await onTerminal(dir)

  expect(stdout.match(/^\S+:\d+:\d+/gm)).toEqual([1, 2, 3, 4, 5].map((line) => `b.js:${line}:1`))
  expect(stdout).toContain(`Problems by rule
  7  error    eslint(no-undef)     2 files
  1  error    prettier             1 file, 1 fixable
  9  warning  eslint(no-debugger)  1 file

5 of 17 problems are shown. To see all, add --format=long or --format=short.`)
  expect((await onTerminal(dir, ['--format=long'])).stdout.match(/^\S+:\d+:\d+/gm)).toHaveLength(17)
  for (const columns of [50, 26]) {
    const rows = (await onTerminal(dir, [], { columns, env: {} })).stdout.split('\n')
    expect(rows.join()).toContain('\x1b[31m')
    expect(rows.join()).not.toContain('\\x1b')
    expect(rows.filter((row) => stringWidth(row) > columns && !row.includes('https:'))).toEqual([])
  }
})

test('a cached run loads a formatter only for a diff that it shows, and a pipe loads no frames', async () => {
  const dir = project({
    'a.js': 'missing()\n'.repeat(11),
    'b.js': ';;\n',
    '.git/hooks.mjs': `import { appendFileSync } from 'node:fs'
      export const load = (url, context, next) => (appendFileSync('.git/loaded', url + '\\n'), next(url, context))`,
    '.git/watch.mjs': `import { register } from 'node:module'; register('./hooks.mjs', import.meta.url)`,
  })
  const env = { NODE_OPTIONS: '--import ./.git/watch.mjs' }
  async function librariesOf(start) {
    write(dir, { '.git/loaded': '' })
    await start()
    const loaded = read(dir, '.git/loaded')
    return ['prettier', 'string-width'].filter((name) => loaded.includes(`/node_modules/${name}/`))
  }
  const piped = (...args) => librariesOf(() => configurator(dir, ['check', ...args], { env }))
  await piped()

  expect(await piped()).toEqual([])
  expect(await librariesOf(() => onTerminal(dir, [], { env }))).toEqual(['string-width'])
  expect(await piped('--format=long')).toEqual(['prettier', 'string-width'])
})

test('a byte-order mark, CRLF and a line separator move no caret', async () => {
  const dir = project({ 'a.js': '\uFEFFone()\r\n/*\u2028*/ two()\r\n' })
  const report = await long(dir)
  expect(report).toContain('  > 1 │ one()\n      │ ^^^\n')
  expect(report).toContain('  > 3 │ */ two()\n      │    ^^^\n')
  expect(report).toContain('The line ends change from CRLF to LF.')
})

test('after --fix, frames show the fixed text', async () => {
  const dir = project({ 'a.js': 'let a = 1; missing( a );\n' })
  expect(await long(dir, '--fix')).toContain('    1 │ const a = 1\n  > 2 │ missing(a)\n')
})

test('under --staged, each tool is shown with the text that it saw', async () => {
  const dir = project(
    {
      'a.js': '// @flow\nstaged( )\n',
      'node_modules/flow-bin': installed('flow-bin'),
    },
    { '.flowconfig': '[options]\nbuiltin_lib=core-only\n' },
    { devDependencies: { 'flow-bin': '*' } },
  )
  for (const args of [['init'], ['add', 'a.js']])
    execFileSync('git', args, { cwd: dir, env: cleanEnv, stdio: 'ignore' })
  write(dir, { 'a.js': '// @flow\nonDisk()\n' })

  const blocks = (await long(dir, '--staged')).split('\n\n')

  const of = (tool) => blocks.find((block) => block.includes(`error  ${tool}`))
  expect(of('eslint')).toContain('> 2 │ staged( )')
  expect(of('prettier')).toContain('- 2 │ staged(·)\n  + 2 │ staged()')
  expect(of('flow')).toContain('> 2 │ onDisk()')
})

test('a file that is gone by the time of the report keeps its finding', async () => {
  const body = "context.report({ node, message: 'Wrong' }); fs.rmSync(context.filename)"
  const dir = withRule(body, { 'a.js': 'a\n', '.prettierignore': 'a.js\n' })
  expect(await long(dir)).toContain('  Wrong\n  No code is shown, as the file cannot be read.\n')
})

test('no source, message or link steers a terminal that has colour', async () => {
  const text = '\x1b[2J\x1b[35m\x1b]0;t\x07\x9b\u202e ##[error]'
  const body = `context.report({ node, message: ${JSON.stringify(`a\n::error::${text}`)} })`
  const files = { 'a.js': `/* ${text} */ a( )\n`, 'a.css': '::before {color:red}\n' }
  const dir = withRule(body, files, `https://example.com/${text}`)

  const { stdout } = await onTerminal(dir, [], { columns: 200, env: {} })

  // eslint-disable-next-line no-control-regex -- the colours that the report uses
  const plain = stdout.replace(/\x1b\[(?:[12]|22|3[12369])m/g, '')
  expect(plain).not.toMatch(/(?!\n)\p{Cc}|\u202e|^\s*::|##\[/mu)
  expect(plain).toContain('> 1 │ /* \\x1b[2J\\x1b[35m')
  expect(plain).toContain('- 1 │ ::before {color:red}')
  expect(plain).toContain('https://example.com/%1B')
})

test('what a Prettier plugin prints stays out of the report', async () => {
  const config = {
    '.prettierrc': { plugins: ['./p.mjs'] },
    'p.mjs': "console.log('noise')\nexport default {}",
  }
  const { stdout, stderr } = await configurator(project({ 'a.js': 'null\n' }, config), [
    'check',
    '--format=long',
  ])
  expect(stdout).toContain('+ 1 │ null;')
  expect(stdout).not.toContain('noise')
  expect(stderr).toContain('noise')
})

test.each([[[]], [['--fix']]])('oxlint has links and oxfmt a diff, with %j', async (flags) => {
  const dir = shipped('oxc', { 'a.js': 'export const a = [ "日" ] && eval("b")\n' })
  const report = await long(dir, 'a.js', ...flags)
  expect(report).toMatch(/oxlint\(no-eval\)\n.*\n.*\n.*\^{4}\n {2}https:\/\/oxc\.rs\/.*no-eval/)
  if (flags.length === 0)
    expect(report).toContain(
      'a.js  error  oxfmt\n  Not formatted.\n  - 1 │ export const a = [·"日"·]',
    )
})

test('Stylelint has links', async () => {
  const dir = project(
    {
      'a.css': '\uFEFFa {\n}\n',
      'node_modules/@configurator/stylelint': link(join(repo, 'packages/stylelint')),
    },
    {
      'preset.json': { adapters: ['@configurator/stylelint'] },
      '.stylelintrc.json': { rules: { 'block-no-empty': true } },
    },
  )
  const report = await long(dir)
  expect(report).toContain('  > 1 │ a {\n      │   ^\n')
  expect(report).toContain('https://stylelint.io/user-guide/rules/block-no-empty\n')
})
