import { realpathSync } from 'node:fs'
import { join, win32 } from 'node:path'
import { describe, expect, test } from 'vitest'
import { link, preset, tree, under } from '../../support/tree.js'
import { BROKEN, check, errorsOf, flow, MISUSE, misuses, plainFlow, TYPED } from './support.js'
import { parseFlowconfig } from '../../../packages/flow/src/parse.ts'
import { placePreset } from '../../../packages/flow/src/preset-files.ts'
import { safeguards } from '../../../packages/flow/src/safeguards.ts'
import { settingsOf, textOf } from '../../../packages/flow/src/setting.ts'

const read = (text) => settingsOf(parseFlowconfig(text, 'f'))

/** Answers as a Windows disk with these empty files and links would. */
function windowsFiles(paths, links = {}) {
  const list = (dir) => {
    const prefix = `${win32.resolve(dir)}\\`
    const names = paths.filter((path) => path.startsWith(prefix))
    return [...new Set(names.map((path) => path.slice(prefix.length).split('\\')[0]))]
  }
  const kind = (path) =>
    paths.includes(path) ? 'file' : list(path).length > 0 ? 'directory' : undefined
  return { list, kind, text: () => '', realpath: (path) => links[path] ?? path }
}

describe.each(['C:\\My Work\\app', '\\\\server\\share\\app'])('in %s', (root) => {
  const MAPPER = "module.name_mapper='^a\\.b$' -> '<PRESET_ROOT>/stubs/\\1.js'"
  const config = `[ignore]\n<PRESET_ROOT>/x/**\n[declarations]\n<PRESET_ROOT>/x\n[libs]\n.\\libs\n[options]\n${MAPPER}`
  function place(name, dir) {
    const files = windowsFiles([`${dir}\\libs\\sub\\g.js`, `${dir}\\stubs\\s.js`])
    const placed = placePreset(files, { name, dir }, read(config), { root, copyDir: 'c/1' }, win32)
    return [placed.settings.map(textOf), placed.copies.map(({ path }) => path)]
  }

  test('a preset in the project is named with forward slashes', () => {
    expect(place('./tools/v1.0', `${root}\\tools\\v1.0\\config`)).toEqual([
      [
        'tools/v1.0/config/x/**',
        '<PROJECT_ROOT>/tools/v1\\.0/config/x',
        'tools/v1.0/config/libs',
        MAPPER.replace('<PRESET_ROOT>', '<PROJECT_ROOT>/tools/v1.0/config'),
      ],
      [],
    ])
  })

  test.each([`${root}\\node_modules\\p\\config`, 'D:\\p\\config', '\\\\other\\share\\config'])(
    'a preset at %s is copied',
    (dir) => {
      const [lines, copies] = place('./p', dir)
      expect(lines.slice(2)).toEqual([
        'c/1/libs/sub/g.js.libdef',
        MAPPER.replace('<PRESET_ROOT>', '<PROJECT_ROOT>/c/1'),
      ])
      expect(copies).toEqual(['c/1/libs/sub/g.js.libdef', 'c/1/stubs/s.js'])
    },
  )

  test('the globs that exempt libdefs are escaped, and never absolute', () => {
    const libs = `[ignore]\nx\n[libs]\ntypes\\[v1]\n${root}\\abs\nD:\\types\nD:\\node_modules\\t`
    const added = safeguards(windowsFiles([]), root, read(libs), undefined, win32)
    expect(added.map(textOf)).toEqual(['!types/[[]v1[]]/**', '!abs/**', '!**/node_modules/t/**'])
  })

  test('a node_modules that is a junction to another drive is included', () => {
    const files = windowsFiles([], { [`${root}\\node_modules`]: 'D:\\store' })
    const added = safeguards(files, root, read('[ignore]\nx'), 'node_modules/c', win32)
    const linesOf = (name) => added.filter(({ section }) => section === name).map(textOf)
    expect([linesOf('include'), linesOf('ignore')]).toEqual([
      ['D:/store/c'],
      ['!node_modules/c/**'],
    ])
  })
})

const ODD = ['a b #1 100% é', `it's "q"`, '[x] (w) $& a+b']

test.each(ODD)('a project in %s gets its libdefs and stubs on each route', async (name) => {
  const entries = {
    'package.json': { configurator: 'p' },
    ...preset('p', TYPED),
    [`${name}.js`]: MISUSE,
  }
  const dir = realpathSync(join(tree(under(name, entries)), name))
  expect((await check(dir)).errors).toEqual(misuses(`${name}.js`))
  await flow(dir, ['init'])
  expect(errorsOf(dir, await plainFlow(dir, ['full-check', '--json']))).toEqual(
    misuses(`${name}.js`),
  )
})

test.each([...ODD, '{y,z}', '#a', '!a', '(a=b) c'])(
  'so does one whose preset is in ./%s',
  async (name) => {
    const dir = tree({
      'package.json': { configurator: `./${name}` },
      ...under(`${name}/config`, TYPED),
      'a.js': MISUSE,
    })
    expect((await check(dir, ['a.js'])).errors).toEqual(misuses('a.js'))
  },
)

test.each(ODD)(
  'an ignored [libs] directory that is really %s does not silence Flow',
  async (name) => {
    const dir = tree({
      'package.json': { configurator: 'p' },
      ...preset('p', TYPED),
      '.flowconfig': '[ignore]\nvendor/**\n[libs]\ntypes\n',
      [`vendor/${name}/g.js`]: 'declare var G: number\n',
      types: link(`vendor/${name}`),
      'a.js': `${BROKEN}G as string\n`,
    })
    const { errors } = await check(dir, ['a.js'])
    expect(errors).toEqual(['a.js:2 incompatible-type', 'a.js:3 incompatible-type'])
  },
)

test('a path that crashes stock Flow gets an error that says so', async () => {
  const dir = join(tree(under('{a,b}', { '.flowconfig': '', 'a.js': BROKEN })), '{a,b}')
  expect((await plainFlow(dir, ['ls'])).stderr).toContain('panicked')
  await expect(check(dir)).rejects.toThrow('no braces')
})
