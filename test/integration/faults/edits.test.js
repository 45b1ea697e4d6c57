import { chmodSync, linkSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { expect, test } from 'vitest'
import { configurator } from '../../support/run.js'
import { manifestOf, preset, read, tree, write } from '../../support/tree.js'
import { asUser, FIXED, interrupted, killedAt, snapshot, styleProject, UNFIXED } from './support.js'

const FIX = ['check', '--fix', '--no-cache', '--format=json']
const reportIn = (output) =>
  JSON.parse(output.slice(output.indexOf('{'), output.lastIndexOf('\n}') + 2))

test('a file that is saved during a fix is fixed anew', async () => {
  const dir = styleProject({ 'a.js': UNFIXED })
  const result = await interrupted(dir, FIX, 1, () => write(dir, { 'a.js': 'let b = "b";\n' }))
  expect(result.code, result.output).toBe(0)
  expect(read(dir, 'a.js')).toBe("const b = 'b'\n")
})

test.each([
  [0o444, 'FILE_UNWRITABLE', ['prefer-const', undefined]],
  [0o000, 'FILE_UNREADABLE', [undefined]],
])('one file of mode %i among three costs that file alone', async (mode, code, rules) => {
  const dir = styleProject({ 'a.js': UNFIXED, 'b.js': UNFIXED, 'c.js': UNFIXED })
  const result = await asUser(dir, { 'b.js': mode }, [...FIX, 'a.js', 'b.js', 'c.js'])
  const report = reportIn(result.output)
  expect(report).toMatchObject({ fixed: ['a.js', 'c.js'], failed: [{ file: 'b.js', code }] })
  expect(report.findings.map(({ file, rule }) => [file, rule])).toEqual(
    rules.map((rule) => ['b.js', rule]),
  )
  expect(snapshot(dir)).toMatchObject({ 'a.js': FIXED, 'b.js': UNFIXED, 'c.js': FIXED })
  expect(result.code).toBe(2)
})

test('a rule that crashes on one file costs that file alone', async () => {
  const rule = `{ create: () => ({ DebuggerStatement() { throw new Error('boom') } }) }`
  const dir = tree({
    'package.json': { configurator: 'p' },
    ...preset('p', {
      'eslint.config.cjs': `module.exports = [{ plugins: { x: { rules: { y: ${rule} } } }, rules: { 'x/y': 2, 'prefer-const': 2 } }]`,
    }),
    'a.js': 'debugger\n',
    'b.js': 'let b = 1\n',
  })
  for (let run = 0; run < 2; run++) {
    const { code, stdout } = await configurator(dir, ['check', '--fix', '--format=json'])
    expect(JSON.parse(stdout).failed).toMatchObject([{ file: 'a.js', code: 'TOOL_FAILED' }])
    expect([code, read(dir, 'b.js')]).toEqual([2, 'const b = 1\n'])
  }
})

test('a fix keeps a hard link whole', async () => {
  const [dir, other] = [styleProject({ 'a.js': UNFIXED }), tree({})]
  linkSync(join(dir, 'a.js'), join(other, 'a.js'))
  await configurator(dir, FIX)
  expect(read(other, 'a.js')).toBe(FIXED)
})

/** An npm that lets `edit` change the data of package.json during its first install, and fails. */
function failingInstall(edit) {
  const bin = tree({
    npm: `#!${process.execPath}
      const fs = require('fs')
      const data = JSON.parse(fs.readFileSync('package.json'))
      if (data.configurator === 'p') process.exit(0)
      ;(${edit})(data)
      fs.writeFileSync('package.json', JSON.stringify(data))
      process.exit(1)`,
  })
  chmodSync(join(bin, 'npm'), 0o755)
  return { env: { PATH: bin + delimiter + process.env.PATH } }
}

test('an edit during an install that fails is kept, and ours are taken back', async () => {
  const dir = styleProject({})
  const options = failingInstall((data) => (data.scripts = { test: 'vitest' }))
  const { code, stderr } = await configurator(dir, ['use', 'absent@1'], options)
  expect(manifestOf(dir)).toEqual({ configurator: 'p', scripts: { test: 'vitest' } })
  expect([code, stderr]).toEqual([2, expect.stringContaining('is kept, in package.json.')])
})

test('an edit of the very value that we changed is saved beside the file', async () => {
  const dir = styleProject({})
  const options = failingInstall((data) => (data.configurator = 'mine'))
  const { stderr } = await configurator(dir, ['use', 'absent@1'], options)
  expect(manifestOf(dir)).toEqual({ configurator: 'p' })
  expect(JSON.parse(read(dir, 'package.json.edited')).configurator).toBe('mine')
  expect(stderr).toContain('is kept, in package.json.edited.')
})

test('check tells of a command that was killed halfway', async () => {
  const dir = styleProject({})
  await killedAt(dir, ['eject', '--yes', '--no-install'], 4)
  expect((await configurator(dir, ['check'])).stderr).toContain('eject` was killed halfway')
})
