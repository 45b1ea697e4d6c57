import { join } from 'node:path'
import * as stock from 'prettier'
import { expect, test } from 'vitest'
import { pointer } from '../cases/routes.js'
import { EJECT } from '../../support/eject.js'
import { configurator } from '../../support/run.js'
import { installed, preset, tree, under } from '../../support/tree.js'
import { field, optionsOf, stockOptions } from '../../support/prettier.js'

const module = (name, code, manifest) =>
  under(`node_modules/${name}`, {
    'package.json': { name, version: '1.0.0', type: 'module', main: 'index.js', ...manifest },
    'index.js': code,
  })
const plugin = (name, ...peers) =>
  module(name, `export const id = '${name}'`, {
    peerDependencies: Object.fromEntries(['prettier', ...peers].map((peer) => [peer, '*'])),
  })
const PLUGINS = { ...plugin('last', 'sorter'), ...plugin('sorter'), ...plugin('other') }
const POINTER = {
  'node_modules/@configurator/prettier': installed('@configurator/prettier'),
  'prettier.config.mjs': pointer('prettier'),
}
const order = ({ plugins }) => plugins.map((one) => one.id ?? /(\w+).index\.js$/.exec(one)[1])

test("a plugin's paths mean the project: in our options, a pointer's, and after eject", async () => {
  const written = {
    sheet: './src/app.css',
    theme: 'theme.js',
    roots: ['src'],
    order: ['./', '../x'],
    word: 'src',
  }
  const entries = {
    ...field(),
    ...module('paths', "export const options = { roots: { type: 'path', array: true } }"),
    ...preset('a', {
      '.prettierrc': {
        plugins: ['paths'],
        ...written,
        overrides: [{ files: '*.md', options: { sheet: './doc.css' } }],
      },
    }),
    'theme.js': '',
    'src/a.js': '',
  }
  const [dir, pointed] = [entries, { ...entries, ...POINTER }].map(tree)
  async function expectAnchored(root, read) {
    expect(await read(root, 'src/a.js')).toMatchObject({
      ...written,
      sheet: join(root, 'src/app.css'),
      theme: join(root, 'theme.js'),
      roots: [join(root, 'src')],
    })
    expect(await read(root, 'src/a.md')).toMatchObject({ sheet: join(root, 'doc.css') })
  }
  await expectAnchored(dir, optionsOf)
  await expectAnchored(pointed, stockOptions)
  expect(await configurator(dir, EJECT)).toMatchObject({ code: 0 })
  await stock.clearConfigCache()
  await expectAnchored(dir, stockOptions)
})

test.each([
  [['last'], ['sorter', 'other'], ['sorter', 'last', 'other']],
  [['sorter', 'last'], ['sorter'], ['sorter', 'last']],
  [['last'], ['other'], ['last', 'other']],
  [['other'], ['last', 'sorter'], ['other', 'last', 'sorter']],
])('a plugin follows the peers that a higher layer adds: %j, %j', async (low, high, expected) => {
  const dir = tree({
    ...field(),
    ...PLUGINS,
    ...POINTER,
    ...preset('a', { '.prettierrc': { plugins: low } }),
    '.prettierrc.local.json': { plugins: high },
  })
  expect(order(await optionsOf(dir, 'a.js'))).toEqual(expected)
  expect(order(await stockOptions(dir, 'a.js'))).toEqual(expected)
})

test('a shareable config may be a function that holds its plugins as objects', async () => {
  const dir = tree({
    ...field('prettier-config-x'),
    ...PLUGINS,
    ...module(
      'prettier-config-x',
      "import * as last from 'last'\nexport default async ({ semi = false } = {}) => ({ semi, plugins: [last] })",
    ),
    '.prettierrc': { plugins: ['sorter'] },
  })
  const options = await optionsOf(dir, 'a.js')
  expect([options.semi, order(options)]).toEqual([false, ['sorter', 'last']])
  expect(await configurator(dir, EJECT)).toMatchObject({ code: 0 })
  const ejected = await stockOptions(dir, 'a.js')
  expect([ejected.semi, order(ejected)]).toEqual([false, ['sorter', 'last']])
})

test('a shareable config may have `configs`, and a wrong name is refused', async () => {
  const configs =
    'export default { configs: { recommended: { tabWidth: 3 }, wide: { tabWidth: 8 } } }'
  const named = (name) =>
    optionsOf(
      tree({ ...field(`prettier-config-x${name}`), ...module('prettier-config-x', configs) }),
      'a.js',
    )
  expect([await named(''), await named('#wide')]).toEqual([{ tabWidth: 3 }, { tabWidth: 8 }])
  await expect(named('#tall')).rejects.toThrow('"prettier-config-x#wide"')
})
