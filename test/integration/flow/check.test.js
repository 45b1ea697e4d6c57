import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { run } from '../../support/run.js'
import { installed, link, preset, repo, tree, under } from '../../support/tree.js'
import { BROKEN, check, flow, MISUSE, misuses, project, QUICK, TYPED } from './support.js'

const field = { 'package.json': { configurator: 'p' } }
const source = { 'package.json': { name: 'p' }, ...under('config', TYPED) }

test.each([
  ['installed flat', () => preset('p', TYPED)],
  [
    "in pnpm's store",
    () => ({
      ...under('node_modules/.pnpm/p@1/node_modules/p', source),
      'node_modules/p': link('node_modules/.pnpm/p@1/node_modules/p'),
    }),
  ],
  ['linked from outside', () => ({ 'node_modules/p': link(tree(source)) })],
  [
    'in a node_modules that is a link',
    () => ({ node_modules: link(join(tree(preset('p', TYPED)), 'node_modules')) }),
  ],
  [
    'a directory of the project',
    () => ({ 'package.json': { configurator: './é #%' }, ...under('é #%/config', TYPED) }),
  ],
])('libdefs and stubs apply when the preset is %s', async (_, entries) => {
  const dir = tree({ ...field, ...entries(), 'a.js': MISUSE })
  expect((await check(dir)).errors).toEqual(misuses('a.js'))
})

test("each file of a workspace is judged by its own project, with presets at the workspace's root", async () => {
  const dir = tree({
    'package.json': { configurator: 'plain' },
    ...preset('plain', { '.flowconfig': QUICK }),
    ...preset('p', TYPED),
    ...under('typed', { ...field, 'a.js': MISUSE }),
    ...under('inherits', { 'package.json': {}, 'a.js': '// @flow\nCOUNT\n' }),
    ...under('off', { 'package.json': { configurator: false }, 'a.js': BROKEN }),
  })
  const { errors, progress } = await check(dir, ['inherits/a.js', 'typed/a.js', 'off/a.js'])
  expect(errors).toEqual(['inherits/a.js:2 cannot-resolve-name', ...misuses('typed/a.js')])
  expect(progress).toBe(3)
})

test('only the requested files are reported, each error on one line', async () => {
  const dir = project(
    { '.flowconfig': QUICK },
    { 'a.js': BROKEN, 'b.js': BROKEN, 'c.js': '', 'd.md': '@flow' },
  )
  const { findings, checked } = await check(dir, ['a.js', 'c.js', 'd.md'])
  expect(checked).toEqual([join(dir, 'a.js')])
  expect(findings).toEqual([
    {
      file: join(dir, 'a.js'),
      severity: 'error',
      message: 'Cannot cast `1` to string because `1` is incompatible with `string`.',
      rule: 'incompatible-type',
      line: 2,
      column: 1,
      endLine: 2,
      endColumn: 2,
      fixable: false,
    },
  ])
})

test('errors in libdefs are reported at their own files, and those of dependencies are not', async () => {
  const dir = project(
    { '.flowconfig': `[libs]\n./l.js\n${QUICK}`, 'l.js': 'declare var A: Nope\n' },
    {
      'flow-typed/b.js': 'declare var B: Nope\n',
      'node_modules/dep/index.js': BROKEN,
      'a.js': "// @flow\nimport 'dep'\n",
    },
  )
  expect((await check(dir, ['a.js'])).errors.sort()).toEqual([
    'flow-typed/b.js:1 cannot-resolve-name',
    'node_modules/p/config/l.js:1 cannot-resolve-name',
  ])
  const { stdout } = await flow(dir, ['full-check'])
  expect(stdout).toContain('Found 2 errors')
})

test('a libdef that does not parse, and so stops the check, is reported', async () => {
  const dir = project(
    { '.flowconfig': `[libs]\n./l.js\n${QUICK}`, 'l.js': 'declare var =\n' },
    { 'a.js': BROKEN },
  )
  const { findings } = await check(dir)
  expect(findings[0]).toMatchObject({
    file: join(dir, 'node_modules/p/config/l.js'),
    severity: 'error',
  })
})

test.each([
  ['CONFIG_INVALID', '[options]\nall=true\nno_such_option=1\n', ''],
  ['CONFIG_INVALID', '[version]\n\n0.1.0\n', BROKEN],
  ['FLOW_FILE_MISSING', '[libs]\n\n./gone\n', ''],
  ['FLOW_FILE_MISSING', "[options]\n\nmodule.name_mapper='a' -> '<PRESET_ROOT>/gone.js'\n", ''],
])("%s names the preset's line for %j", async (code, config, text) => {
  const dir = project({ '.flowconfig': config }, { 'a.js': text })
  const file = join(dir, 'node_modules/p/config/.flowconfig')
  await expect(check(dir)).rejects.toMatchObject({ code, file, line: 3 })
})

test('with no field, a .flowconfig is read as it stands, and without one nothing is checked', async () => {
  const all = await check(tree({ '.flowconfig': `${QUICK}all=true\n`, 'a.js': '1 as string\n' }))
  expect(all.errors).toEqual(['a.js:1 incompatible-type'])
  expect(await check(tree({ 'a.js': BROKEN }))).toMatchObject({ checked: [], findings: [] })
})

test('without flow-bin, check is skipped and the command says how to install it', async () => {
  const from = tree({
    'package.json': { type: 'module' },
    'node_modules/@configurator/core': installed('@configurator/core', 'packages/flow'),
    'check.js': `import { Resolver } from '@configurator/core'
      import { adapter } from './dist/index.js'
      const request = { resolver: new Resolver(), cwd: process.cwd(), files: process.argv.slice(2), onProgress() {} }
      console.log((await adapter.check(request)).skipped)`,
  })
  cpSync(join(repo, 'packages/flow/dist'), join(from, 'dist'), { recursive: true })
  // A copy that merely resolves from the project does not count.
  const entries = {
    'a.js': BROKEN,
    'pnpm-lock.yaml': '',
    'node_modules/flow-bin': installed('flow-bin'),
  }
  const dir = project({ '.flowconfig': QUICK }, entries)

  const { stdout } = await run(process.execPath, [join(from, 'check.js'), join(dir, 'a.js')])
  expect(stdout.trim()).toBe('flow-bin is not installed')
  const { stderr } = await flow(dir, ['full-check'], { from })
  expect(stderr).toMatch(/\[TOOL_NOT_INSTALLED\]\nRun `pnpm add -D flow-bin`/)

  const manifest = { configurator: 'p', devDependencies: { 'flow-bin': '*' } }
  const declared = project({ '.flowconfig': QUICK }, { ...entries, 'package.json': manifest })
  expect((await flow(declared, ['full-check'], { from })).stdout).toContain('Found 1 error')
})

test('a file counts as checked exactly when Flow finds its pragma', async () => {
  const heads = {
    'licence.js': `/*\n${' * word word\n'.repeat(200)} * @flow strict\n */`,
    'script.js': "#!/usr/bin/env node\n'use strict';\n// @flow",
    'string.js': "const fixture = '// @flow';",
    'late.js': `${'let a;\n'.repeat(50)}// @flow`,
  }
  const sources = Object.entries(heads).map(([name, head]) => [name, `${head}\n1 as string\n`])
  const dir = project({ '.flowconfig': QUICK }, Object.fromEntries(sources))
  const { checked, findings } = await check(dir)
  expect(checked.toSorted()).toEqual([join(dir, 'licence.js'), join(dir, 'script.js')])
  expect(findings.map(({ file }) => file)).toEqual(checked.toSorted())
})

test('the config/ of a preset that the project only develops is no Flow root', async () => {
  const dir = project({ '.flowconfig': QUICK }, under('other/config', TYPED))
  expect(await check(dir)).toMatchObject({
    errors: [],
    checked: [join(dir, 'other/config/stubs/stub.js.flow')],
  })
})

test('columns count UTF-16 units', async () => {
  const line = "/* 😀😀 */ '😀' as number"
  const dir = project({ '.flowconfig': QUICK }, { 'a.js': `// @flow\r\n${line}\n` })
  expect((await check(dir)).findings).toMatchObject([
    { line: 2, column: line.indexOf("'") + 1, endColumn: line.lastIndexOf("'") + 2 },
  ])
})

test('a timeout is a failure of Flow, and no finding', async () => {
  const union = (count, type) =>
    Array.from({ length: count }, (_, n) => `{a${n}: ${type}}`).join('|')
  const slow = `declare var x: ${union(6000, 1)};\n${`x as ${union(2000, 2)};\n`.repeat(30)}`
  const dir = project(
    { '.flowconfig': `${QUICK}merge_timeout=1\n` },
    { 'a.js': `// @flow\n${slow}` },
  )
  await expect(check(dir)).rejects.toThrow(/ran out of time.*TOOL_FAILED/)
})
