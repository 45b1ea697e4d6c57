import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { link, preset, tree, under, write } from '../../../../test/support/tree.js'
import { findConfigs, Resolver } from '../index.ts'

const rc = { '.toolrc': '{}' }
const presets = { ...preset('a', rc), ...preset('b', rc), ...preset('@scope/c', rc) }
const extending = (name, ...parents) => preset(name, { 'preset.json': { extends: parents } })

const namesFor = (dir, file = 'src/new.js', tool = 'tool') =>
  new Resolver().layersOf(join(dir, file), tool)?.presets.map(({ name }) => name)

function failure(entries) {
  try {
    namesFor(tree(entries))
  } catch (error) {
    return error
  }
}

describe('the field', () => {
  test.each([
    ['a', ['a']],
    [' @scope/c ', ['@scope/c']],
    ['a/strict', ['a/strict']],
    ['./tools/preset', ['./tools/preset']],
    [
      ['b', 'a', 'b'],
      ['b', 'a'],
    ],
    [{ default: 'a', other: 'b' }, ['a']],
    [{ default: 'a', TOOL: ['b', '@scope/c'] }, ['b', '@scope/c']],
    [{ default: 'a', tool: false }, []],
    [{ other: 'a' }, []],
    [false, undefined],
    [undefined, undefined],
  ])('%j gives %j', (configurator, expected) => {
    const dir = tree({
      'package.json': { configurator },
      ...presets,
      'node_modules/a/strict/config/.toolrc': '',
      'tools/preset/config/.toolrc': '',
    })
    expect(namesFor(dir)).toEqual(expected)
  })

  test.each([
    [true],
    [null],
    [''],
    [3],
    [['a', false]],
    [{ tool: {} }],
    [{ tool: 'a', Tool: 'b' }],
  ])('%j is refused', (configurator) => {
    expect(failure({ 'package.json': { name: 'x', configurator }, ...presets })).toMatchObject({
      code: 'FIELD_INVALID',
      line: 3,
    })
  })

  test('the nearest one governs, a package without one inherits, and .git ends the search', () => {
    const dir = tree({
      'package.json': { configurator: 'a' },
      ...presets,
      'inherits/package.json': {},
      'own/package.json': { configurator: 'b' },
      'off/package.json': { configurator: false },
      'submodule/.git': 'gitdir: ../.git/modules/submodule',
    })
    const names = ['inherits', 'own', 'off/deep', 'submodule'].map((name) =>
      namesFor(dir, `${name}/x.js`),
    )
    expect(names).toEqual([['a'], ['b'], undefined, undefined])
    expect(new Resolver().projectOf(join(dir, 'inherits/x.js')).dir).toBe(dir)
  })

  test.each([
    ['{\n  "name": "x",\n}', 'SYNTAX_ERROR', 3],
    ['{\r\n<<<<<<< HEAD\r\n}', 'SYNTAX_ERROR', 2],
    ['', 'MANIFEST_INVALID', 1],
    ['[]', 'MANIFEST_INVALID', 1],
  ])('a package.json on the way up that reads %j is never skipped', (text, code, line) => {
    const error = failure({
      'package.json': { configurator: 'a' },
      ...presets,
      'src/package.json': text,
    })
    expect(error).toMatchObject({ code, line, file: expect.stringMatching(/src.package\.json$/) })
  })
})

describe('presets', () => {
  test('one with closed exports, behind a link, extends one that only it can see', () => {
    const dir = tree({
      'package.json': { configurator: 'team' },
      'node_modules/team': link('store/node_modules/team'),
      ...under('store', {
        ...preset(
          'team',
          { 'preset.json': '{ "extends": "base" } // why' },
          { exports: {}, configurator: 'missing' },
        ),
        ...preset('base', rc, { version: '2.0.0' }),
      }),
    })
    expect(findConfigs(join(dir, 'x.js'), { tool: 'tool', names: ['.toolrc'] }).configs).toEqual([
      {
        path: join(dir, 'store/node_modules/base/config/.toolrc'),
        preset: expect.objectContaining({ name: 'base', version: '2.0.0' }),
      },
    ])
  })

  test('one reached twice applies once, at its first place', () => {
    const entries = { ...presets, ...extending('left', 'a', 'b'), ...extending('right', 'b', 'a') }
    expect(
      namesFor(tree({ 'package.json': { configurator: ['left', 'right', 'a'] }, ...entries })),
    ).toEqual(['a', 'b', 'left', 'right'])
  })

  test('a cycle is shown', () => {
    const error = failure({
      'package.json': { configurator: 'x' },
      ...extending('x', 'y'),
      ...extending('y', 'z'),
      ...extending('z', 'y'),
    })
    expect(error).toMatchObject({
      code: 'EXTENDS_CYCLE',
      message: expect.stringContaining(': y -> z -> y.'),
    })
  })

  test('extends may go 32 deep and no further', () => {
    const chain = (depth) => ({
      'package.json': { configurator: 'p0' },
      ...Object.assign(
        {},
        ...Array.from({ length: depth }, (_, index) => extending(`p${index}`, `p${index + 1}`)),
      ),
      ...preset(`p${depth}`, rc),
    })
    expect(namesFor(tree(chain(32)))).toHaveLength(33)
    expect(failure(chain(33)).code).toBe('EXTENDS_TOO_DEEP')
  })

  test.each([
    [{ 'package-lock.json': '' }, 'npm install --save-dev gone'],
    [{ 'pnpm-lock.yaml': '' }, 'pnpm add -D gone'],
    [{ 'pnpm-workspace.yaml': '' }, 'pnpm add -D -w gone'],
    [{ 'yarn.lock': '' }, 'yarn add -D gone'],
    [{ 'bun.lock': '' }, 'bun add -D gone'],
    [
      {
        'package.json': {
          configurator: 'gone',
          packageManager: 'yarn@4.0.0',
          devDependencies: { gone: '1' },
        },
      },
      'yarn install',
    ],
  ])(
    'one that is not installed gets the command for this package manager: %j',
    (entries, command) => {
      const error = failure({ 'package.json': { configurator: 'gone/strict' }, ...entries })
      expect(error).toMatchObject({
        code: 'PRESET_NOT_INSTALLED',
        fix: expect.stringContaining(`\`${command}\``),
      })
    },
  )

  test.each([
    ['./nowhere', 'PRESET_NOT_FOUND'],
    ['a/nowhere', 'PRESET_NOT_FOUND'],
    ['bare', 'PRESET_HAS_NO_CONFIG'],
    ['typo', 'PRESET_INVALID'],
  ])('%s is refused with %s', (configurator, code) => {
    const entries = {
      ...presets,
      ...preset('bare', {}),
      ...preset('typo', { 'preset.json': { extend: 'a' } }),
    }
    expect(failure({ 'package.json': { configurator }, ...entries }).code).toBe(code)
  })
})

test.each([
  ['the field is edited', (dir) => write(dir, { 'package.json': { configurator: 'b' } }), true],
  ['a nearer package.json appears', (dir) => write(dir, { 'src/package.json': {} }), true],
  [
    'the preset is removed',
    (dir) => rmSync(join(dir, 'node_modules/a'), { recursive: true }),
    true,
  ],
  ['a source file is added', (dir) => write(dir, { 'src/other.js': '' }), false],
])('when %s, the resolver knows whether it is out of date', (_, change, expected) => {
  const dir = tree({ 'package.json': { configurator: 'a' }, ...presets })
  const resolver = new Resolver()
  resolver.layersOf(join(dir, 'src/x.js'), 'tool')
  change(dir)
  expect(resolver.files.changed()).toBe(expected)
})
