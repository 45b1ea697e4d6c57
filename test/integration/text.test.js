import { execFileSync } from 'node:child_process'
import { addCommand, Files } from '@configurator/core'
import { printableLines, shellWord } from '@configurator/core/kit'
import { expect, test } from 'vitest'
import { randomTexts } from '../support/fuzz.js'
import { configurator } from '../support/run.js'
import { preset, tree } from '../support/tree.js'

const HOSTILE = 'a\x1b[2J\x1b[31m\x9b\r\u202e\n::error::b ##[error]c'
const RAW = /(?![\n\t])\p{Cc}|\u202e|^\s*::error::|##\[/mu

test.each(['x;id', '--registry=x', '$(id)', 'x; id', '@a/`id`'])(
  'the field %s is refused as no package name',
  async (name) => {
    const dir = tree({ 'package.json': { configurator: name }, 'a.js': '' })
    const { code, stderr } = await configurator(dir, ['check'])
    expect([code, stderr]).toEqual([2, expect.stringMatching(/not a package name.*FIELD_INVALID/)])
    expect(stderr).not.toContain('npm install')
  },
)

test('a word in advice reaches the command as it is, and never as a flag', () => {
  const words = [...randomTexts([...'a ;&|<>()$`\\"\'!*?~#={},[]^%\n'], 300, [1, 2, 6])]
  const printed = execFileSync('sh', ['-c', `printf '%s\\0' ${words.map(shellWord).join(' ')}`])
  expect(String(printed).split('\0').slice(0, -1)).toEqual(words)
  const dir = tree({ 'package-lock.json': {} })
  expect(addCommand(new Files(), dir, '--a=b c')).toBe('npm install --save-dev -- "--a=b c"')
})

test('JSON keeps its value when it is made printable', () => {
  const json = printableLines(JSON.stringify([HOSTILE, '\x7f\u2028'], null, 2))
  expect(json).not.toMatch(RAW)
  expect(JSON.parse(json)).toEqual([HOSTILE, '\x7f\u2028'])
})

const withRule = (body) =>
  tree({
    'package.json': { configurator: { eslint: 'p' } },
    ...preset('p', {
      'eslint.config.mjs':
        "import x from '../../../x.mjs'\nexport default [{ plugins: { x }, rules: { 'x/r': 2 } }]",
    }),
    'x.mjs': `const message = ${JSON.stringify(HOSTILE)}
      export default {
        meta: { name: 'eslint-plugin-x', version: '1.2.3' },
        rules: { r: { create: (context) => ({ Program(node) { ${body} } }) } },
      }`,
    'a\x1b[2J.js': '',
  })

test.each(['pretty', 'long', 'json', 'github', 'sarif'])(
  'findings and crashes stay text in %s',
  async (format) => {
    const check = (body) => configurator(withRule(body), ['check', `--format=${format}`])
    const found = await check('context.report({ node, message })')
    expect(found.code).toBe(1)
    expect(found.stdout).not.toMatch(RAW)
    if (format === 'github') expect(found.stdout).toMatch(/^::error file=/)

    const crash = await check('throw new Error(message)')
    expect(crash.stdout + crash.stderr).not.toMatch(RAW)
    expect(crash.stderr.match(/could not run/g)).toHaveLength(1)
    expect(crash.stderr).toMatch(/\.m?js: The rule "x\/r" of eslint-plugin-x 1\.2\.3 fails/)
  },
)

test.each(['check', 'doctor', 'sync', 'explain a.js', 'init --dry-run'])(
  'a path in the field stays text in %s',
  async (command) => {
    const dir = tree({ 'package.json': { configurator: `./${HOSTILE}` }, 'a.js': '' })
    const { stdout, stderr } = await configurator(dir, command.split(' '))
    expect(stdout + stderr).toContain('\\x1b[2J')
    expect(stdout + stderr).not.toMatch(RAW)
  },
)

test('JSON in Shift-JIS is refused for its encoding', async () => {
  // The second byte of this character is that of a backslash.
  const manifest = Buffer.from(
    '{\n"description": "\x95\x5c\x8e\xa6", "configurator": "p"}',
    'latin1',
  )
  const { stderr } = await configurator(tree({ 'package.json': manifest, 'a.js': '' }), ['check'])
  expect(stderr).toMatch(/package\.json:2: .*ENCODING_INVALID/)
})
