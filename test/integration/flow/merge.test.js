import { join } from 'node:path'
import { Resolver } from '@configurator/core'
import { flowConfigOf } from '@configurator/flow'
import { expect, test } from 'vitest'
import { tree, write } from '../../support/tree.js'
import { BROKEN, check, plainFlow, project, QUICK } from './support.js'
import { parseFlowconfig } from '../../../packages/flow/src/parse.ts'
import { printSettings, settingsOf } from '../../../packages/flow/src/setting.ts'
import { mergeLayers } from '../../../packages/flow/src/merge/merge.ts'
import { regexToGlobs } from '../../../packages/flow/src/merge/regex-to-globs.ts'
import {
  RENAMED_OPTIONS,
  RETIRED_LINTS,
  RETIRED_OPTIONS,
} from '../../../packages/flow/src/merge/retired.ts'

const merge = (...texts) =>
  printSettings(
    mergeLayers(
      texts.map((text) => settingsOf(parseFlowconfig(text, 'f'))),
      expect.unreachable,
    ),
  )

async function list(dir, text) {
  const { code, stdout, stderr } = await plainFlow(write(dir, { '.flowconfig': text }), [
    'ls',
    '--strip-root',
  ])
  return { code, stderr, files: stdout.replaceAll('\\', '/').split(/\r?\n/).filter(Boolean).sort() }
}

test.each([
  ['a repeated section and option', '[options]\nall=true\n', '[options]\nall=true\n'],
  ['a byte-order mark', '\uFEFF[options]\nall=true\n', ''],
  ['a comment after a value', '[options]\nall=true # every file\n', ''],
  ['an overwritten lint', '[lints]\nsketchy-null-bool=warn\n', 'sketchy-null=error\n'],
  ['a redundant lint', '[lints]\nall=warn\n', 'unclear-type=warn\n'],
  ['a lint that is on by default, turned off twice', '[lints]\nall=off\n', 'internal-type=off\n'],
  ['a late `all`', '[lints]\nunclear-type=warn\n', 'all=error\n'],
])('%s stops Flow, but not once merged', async (_, lower, higher) => {
  const dir = tree({})
  expect((await list(dir, lower + higher)).code).toBe(8)
  const merged = merge(lower, higher.startsWith('[') ? higher : `[lints]\n${higher}`)
  expect(await list(dir, merged)).toMatchObject({ code: 0, stderr: '' })
})

test('Flow accepts the merge of any lints', async () => {
  const lints = [
    'all',
    'sketchy-null',
    'sketchy-null-bool',
    'sketchy-null-mixed',
    'sketchy-number',
    'sketchy-number-and',
    'deprecated-type',
    'deprecated-type-bool',
    'internal-type',
    'ambiguous-object-type',
  ]
  let seed = 7
  const pick = (items) => items[(seed = (seed * 48271) % 2147483647) % items.length]
  const line = () => `${pick(lints)}=${pick(['off', 'warn', 'error'])}`
  const layer = () => `[lints]\n${line()}\n${line()}\n${line()}\n`
  const dir = tree({})
  for (let round = 0; round < 60; round++) {
    const merged = merge(layer(), layer(), layer())
    expect(await list(dir, merged), merged).toMatchObject({ code: 0 })
  }
})

test('the project changes one lint of a group, and the others stay', async () => {
  const dir = project(
    { '.flowconfig': `${QUICK}[lints]\nsketchy-null=error\n` },
    {
      '.flowconfig': '[lints]\nsketchy-null-bool=off\n',
      'a.js':
        '// @flow\ndeclare const b: ?boolean; declare const n: ?number\nif (b) {}\nif (n) {}\n',
    },
  )
  expect((await check(dir)).errors).toEqual(['a.js:4 sketchy-null-number'])
})

test("the project's mappers, libdefs, negations and version beat the preset's", async () => {
  const mapper = (target) => `module.name_mapper='^m$' -> '${target}'\n`
  const dir = project(
    {
      '.flowconfig': `[version]\n0.1.0\n[ignore]\ngen/**\n[libs]\n./l.js\n[lints]\nlibdef-override=off\n${QUICK}${mapper('<PRESET_ROOT>/m.js.flow')}`,
      'l.js': 'declare var A: number\ndeclare var B: number\n',
      'm.js.flow': '// @flow\ndeclare export default number\n',
    },
    {
      '.flowconfig': `[version]\n>=0.328.0\n[ignore]\n!gen/kept.js\n[libs]\n./types\n[options]\n${mapper('<PROJECT_ROOT>/m.js')}`,
      'types/a.js': 'declare var A: string\n',
      'flow-typed/b.js': 'declare var B: string\n',
      'm.js': "// @flow\nexport default 'm'\n",
      'a.js': "// @flow\nimport m from 'm'\n;[A, B, m] as Array<string>\n",
      'gen/kept.js': BROKEN,
      'gen/other.js': BROKEN,
    },
  )
  expect((await check(dir)).errors).toEqual(['gen/kept.js:2 incompatible-type'])
})

test('adding an extension or a directory of modules keeps the defaults', async () => {
  const dir = project(
    { '.flowconfig': QUICK },
    {
      '.flowconfig': '[options]\nmodule.file_ext=.es\nmodule.system.node.resolve_dirname=lib\n',
      'node_modules/dep/index.js': '',
      'a.js': `${BROKEN}import 'dep'\n`,
      'b.es': BROKEN,
    },
  )
  expect((await check(dir)).errors).toEqual([
    'a.js:2 incompatible-type',
    'b.es:2 incompatible-type',
  ])
})

test('a [libs] directory that is ignored silences Flow, but not once merged', async () => {
  const config = `[ignore]\nlibs/**\n[libs]\nlibs\n${QUICK}`
  const entries = { 'libs/x/g.js': 'declare var G: number\n', 'a.js': BROKEN }
  const stock = await plainFlow(tree({ '.flowconfig': config, ...entries }), ['full-check'])
  expect(stock.code).toBe(0)
  const dir = project({ '.flowconfig': config }, entries)
  expect((await check(dir)).errors).toEqual(['a.js:2 incompatible-type'])
})

test('a .flowconfig of 2016 runs, with a warning that names the layer for what is dropped', async () => {
  const old = `[ignore]\n.*/dist/.*\n<PROJECT_ROOT>/v[0-9]+/.*\n${QUICK}esproposal.decorators=ignore\nsuppress_type=$FlowIssue\n`
  const dir = project({ '.flowconfig': old }, { 'a.js': BROKEN, 'src/dist/b.js': BROKEN })
  const { errors, warnings } = await check(dir)
  expect(errors).toEqual(['a.js:2 incompatible-type'])
  expect(warnings).toEqual([
    expect.stringMatching(/\.flowconfig:3 \(preset p\).*no exact one/),
    expect.stringMatching(/\.flowconfig:6 \(preset p\).*esproposal\.decorators/),
    expect.stringMatching(/\.flowconfig:7 \(preset p\).*suppress_type/),
  ])
})

test('Flow refuses everything that is called retired', async () => {
  const dir = tree({})
  const options = [...RETIRED_OPTIONS, ...RENAMED_OPTIONS.keys()]
  const { stderr } = await list(dir, `[options]\n${options.map((key) => `${key}=true\n`).join('')}`)
  expect(options.filter((key) => !stderr.includes(`(${key})`))).toEqual([])
  for (const lint of RETIRED_LINTS) {
    expect((await list(dir, `[lints]\n${lint}=warn\n`)).stderr).toContain('Invalid lint rule')
  }
})

test('converted globs ignore just what the regular expression matched', async () => {
  const paths = [
    'a.js',
    'a.test.js',
    'a.test.jsx',
    'dist/a.js',
    'distant/a.js',
    'src/dist/a.js',
    '.git2/a.js',
    'p/build/a.js',
    'p/q/build/a.js',
    'p/q/r/build/b.test.js',
    'p/x.test.js/a.js',
  ]
  const dir = tree(Object.fromEntries(paths.map((path) => [path, ''])))
  for (const regex of [
    '.*/dist/.*',
    '<PROJECT_ROOT>/dist',
    '<PROJECT_ROOT>/p/.*/build/.*',
    '<PROJECT_ROOT>/p/.*/.*/build/.*',
    '<PROJECT_ROOT>/p.*a\\.js$',
    '<PROJECT_ROOT>/[^/]*\\.js$',
    '<PROJECT_ROOT>\\(/.*\\)?/dist/.*',
    '.*\\.test\\.js',
    '.*\\.test\\.js$',
    '.*/.git2/.*',
    '.*/\\(dist\\|build\\)/.*',
  ]) {
    const pattern = new RegExp(
      `^${regex.replace('<PROJECT_ROOT>', '/r').replace(/\\([(|)])/g, '$1')}`,
    )
    const kept = ['.flowconfig', ...paths.filter((path) => !pattern.test(`/r/${path}`))].sort()
    expect((await list(dir, `[ignore]\n${regexToGlobs(regex).join('\n')}\n`)).files, regex).toEqual(
      kept,
    )
  }
})

test('a setting knows the file that set it and what it overrode', () => {
  const dir = project(
    { '.flowconfig': '[options]\nall=true\n' },
    { '.flowconfig': '\n[options]\nall=false\n' },
  )
  const lower = { file: join(dir, 'node_modules/p/config/.flowconfig'), line: 2 }
  expect(flowConfigOf(new Resolver(), join(dir, 'src/new.js')).settings).toEqual([
    {
      section: 'options',
      key: 'all',
      value: 'false',
      source: { file: join(dir, '.flowconfig'), line: 3 },
      overrode: [{ section: 'options', key: 'all', value: 'true', source: lower }],
    },
  ])
})
