import { join } from 'node:path'
import * as prettier from 'prettier'
import { expect, test } from 'vitest'
import { adapter } from '@configurator/prettier'
import { explainWith, ignoredIn, jsonOf, trace } from '../../support/explain.js'
import { project } from '../../support/presets.js'
import { configurator, stockPrettier } from '../../support/run.js'
import { installed, preset, tree } from '../../support/tree.js'

const explain = (dir, name) => explainWith(adapter, dir, name)
const P = 'node_modules/p/config/.prettierrc'
const CODE = `if (a) { call("${'x'.repeat(30)}", { b: "${'y'.repeat(40)}" }, (c) => <d e="f" />) }\n`

function optionsOf({ settings }) {
  const options = {}
  for (const { key, value, isItem } of settings)
    options[key] = isItem ? [...(options[key] ?? []), value] : value
  return options
}

const format = (explanation) =>
  prettier.format(CODE, { ...explanation.defaults, ...optionsOf(explanation) })

const layered = {
  'package.json': { configurator: 'p' },
  ...preset('p', {
    '.prettierrc': {
      semi: false,
      tabWidth: 3,
      overrides: [{ files: 'src/*.js', options: { singleQuote: true } }],
    },
    '.prettierignore': 'dist/\n',
  }),
  '.editorconfig': '[*]\nindent_size = 8\nmax_line_length = 60\n',
  '.prettierrc': { tabWidth: 5 },
}

test('each option is traced, and formatting with them gives what the command writes', async () => {
  const dir = tree(layered)
  const explanation = await explain(dir, 'src/a.js')
  expect(trace(dir, explanation, 'tabWidth')).toEqual([
    [5, '.prettierrc'],
    [3, P],
    [8, '.editorconfig'],
  ])
  expect(trace(dir, explanation, 'printWidth')).toEqual([[60, '.editorconfig']])
  expect(trace(dir, explanation, 'singleQuote')).toEqual([[true, P]])
  expect((await explain(dir, 'a.js')).defaults.singleQuote).toBe(false)
  const args = ['prettier', '--stdin-filepath', 'src/a.js']
  expect(await format(explanation)).toBe((await configurator(dir, args, { input: CODE })).stdout)
})

test("a pointer's overrides are explained as stock Prettier applies them", async () => {
  const dir = tree({
    ...layered,
    'node_modules/@configurator/prettier': installed('@configurator/prettier'),
    'src/prettier.config.mjs': `import { configure } from '@configurator/prettier'
      export default configure(import.meta, { semi: true })`,
  })
  const { tools } = await jsonOf(dir, ['explain', 'src/a.js', '--json', '--tool=prettier'])
  expect(trace(dir, tools.prettier, 'semi')).toEqual([
    [true, 'src/prettier.config.mjs'],
    [false, P],
  ])
  const { stdout } = await stockPrettier(dir, ['--stdin-filepath', 'src/a.js'], { input: CODE })
  expect(await format(tools.prettier)).toBe(stdout)
})

test.each(['react', 'standard'])('preset-%s formats as it is explained', async (name) => {
  const dir = project(name)
  const args = ['prettier', '--stdin-filepath', 'a.js']
  const { stdout } = await configurator(dir, args, { input: CODE })
  expect(await format(await explain(dir, 'a.js'))).toBe(stdout)
})

test("with no field, the options are stock Prettier's", async () => {
  const dir = tree({ ...layered, 'package.json': {}, '.prettierignore': 'out\n' })
  const explanation = await explain(dir, 'a.js')
  expect(optionsOf(explanation)).toEqual(
    await prettier.resolveConfig(join(dir, 'a.js'), { editorconfig: true }),
  )
  expect(trace(dir, explanation, 'tabWidth')).toEqual([
    [5, '.prettierrc'],
    [8, '.editorconfig'],
  ])
  expect(trace(dir, explanation, 'printWidth')).toEqual([[60, '.editorconfig']])
  const { tools } = await jsonOf(dir, ['explain', 'out/a.js', '--json', '--tool=prettier'])
  expect(ignoredIn(dir, tools.prettier)).toEqual(['out', '.prettierignore'])
})

test('a file that is left alone is given the reason', async () => {
  const dir = tree({ ...layered, '.prettierignore': '*.md\n', '.gitignore': '/tmp\n' })
  const ignored = async (name) => ignoredIn(dir, await explain(dir, name))
  expect(await ignored('dist/a.js')).toEqual(['dist/', 'node_modules/p/config/.prettierignore'])
  expect(await ignored('a.md')).toEqual(['*.md', '.prettierignore'])
  expect(await ignored('tmp/a.js')).toEqual(['/tmp', '.gitignore'])
  expect((await explain(dir, 'a.png')).skipped).toContain('no parser')
})

test('no limit on the width is not lost as null, and a bad value is refused', async () => {
  const dir = tree({
    ...layered,
    '.editorconfig': '[*]\nmax_line_length = off\n',
    'bad/.prettierrc': { semi: 'no' },
  })
  expect(optionsOf(await explain(dir, 'a.js')).printWidth).toBe('Infinity')
  await expect(explain(dir, 'bad/a.js')).rejects.toMatchObject({ code: 'CONFIG_INVALID' })
})
