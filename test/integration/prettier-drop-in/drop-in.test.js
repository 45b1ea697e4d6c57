import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { exportsOf, forwarders } from '../../../scripts/drop-ins/prettier.js'
import { readManifest } from '../../../scripts/workspace.js'
import { run } from '../../support/run.js'
import { link, read, repo, tree, write } from '../../support/tree.js'
import { field } from '../../support/prettier.js'
import { CODE, dropIn, project } from './project.js'

const stockDir = join(dropIn, 'node_modules/prettier')
const node = (cwd, ...args) => run(process.execPath, args, { cwd })
const bin = (cwd, args, from = dropIn) => node(cwd, join(from, 'bin/prettier.cjs'), ...args)

test('it mirrors the version and the entry points of the Prettier that it carries', () => {
  const { version, main } = readManifest(stockDir)
  expect(readManifest(dropIn)).toMatchObject({
    version,
    exports: exportsOf(stockDir),
    main,
    dependencies: { prettier: version },
  })
  for (const [file, text] of Object.entries(forwarders(stockDir))) {
    expect(read(dropIn, file), file).toBe(text)
  }
})

test('every subpath has the names that it has in stock, in both module formats', async () => {
  const subpaths = Object.keys(readManifest(stockDir).exports).filter((key) => key !== './*')
  const cwd = project({
    'node_modules/stock': link(stockDir),
    'names.cjs': `const main = async () => {
  const names = {}
  for (const name of ['prettier', 'stock']) {
    names[name] = {}
    for (const subpath of ${JSON.stringify(subpaths)}) {
      const specifier = name + subpath.slice(1)
      const imported = await import(specifier)
      const required = subpath.endsWith('.mjs') ? {} : require(specifier)
      names[name][subpath] = [imported, imported.default, required].map((api) => Object.keys(api).sort())
    }
  }
  console.log(JSON.stringify(names))
}
main()`,
  })
  const { stdout, stderr } = await node(cwd, '--no-experimental-require-module', 'names.cjs')
  expect(stderr).toBe('')
  const { prettier, stock } = JSON.parse(stdout)
  expect(prettier).toEqual(stock)
})

test('its types are those of stock', async () => {
  const source = `import { format, type Options } from 'prettier'
import prettier from 'prettier'
import { builders } from 'prettier/doc'
import { parsers } from 'prettier/plugins/babel'
export const used = [format, prettier.check, builders.hardline, parsers.babel]
// @ts-expect-error
export const options: Options = { semi: 1 }
`
  const cwd = project({ 'a.mts': source, 'a.cts': source })
  const flags = [
    '--noEmit',
    '--strict',
    '--skipLibCheck',
    '--module',
    'nodenext',
    '--lib',
    'es2020',
  ]
  const result = await node(
    cwd,
    join(repo, 'node_modules/typescript/bin/tsc'),
    ...flags,
    'a.mts',
    'a.cts',
  )
  expect(result).toMatchObject({ code: 0, stdout: '' })
})

test('the bin uses the preset, also when asked for the experimental command line', async () => {
  const cwd = project({ 'a.js': CODE, 'list.x': 'hello', 'build/a.js': CODE, 'out/a.js': CODE })
  const files = ['a.js', 'list.x', 'build/a.js', 'out/a.js']
  expect(await bin(cwd, ['--write', ...files])).toMatchObject({ code: 0, stderr: '' })
  expect(files.map((name) => read(cwd, name))).toEqual(['a("b")\n', 'HELLO\n', CODE, CODE])
  expect(await bin(cwd, ['--experimental-cli', '--no-parallel', 'a.js'])).toEqual({
    code: 0,
    stdout: 'a("b")\n',
    stderr: '',
  })
})

test.each([
  [['a.js']],
  [['--check', '.']],
  [['--experimental-cli', '--no-cache', '--check', 'a.js']],
])('with no field, the bin is stock: %j', async (args) => {
  const cwd = tree({ 'package.json': {}, '.prettierrc': { singleQuote: true }, 'a.js': CODE })
  expect(await bin(cwd, args)).toEqual(await bin(cwd, args, stockDir))
})

test("an editor's calls honour the preset, the project and a swap", async () => {
  const cwd = project({ '.prettierrc': { quoteProps: 'consistent' }, '.editorignore': 'mine.js' })
  const prettier = createRequire(join(cwd, 'package.json'))('prettier')
  const ask =
    (name, ignorePath = '.prettierignore') =>
    async (text) => {
      const filepath = join(cwd, name)
      const config = await prettier.resolveConfigFile(filepath)
      const options = await prettier.resolveConfig(filepath, { config, editorconfig: true })
      const { ignored, inferredParser } = await prettier.getFileInfo(filepath, {
        ignorePath: join(cwd, ignorePath),
      })
      return ignored ? 'ignored' : prettier.format(text, { ...options, parser: inferredParser })
    }
  const format = (name, ignorePath) => ask(name, ignorePath)('a({ b: 1, "c-d": 2 })')

  expect(await format('a.js')).toBe('a({ "b": 1, "c-d": 2 })\n')
  expect(await ask('list.x')('hello')).toBe('HELLO\n')
  for (const name of ['build/a.js', 'out/a.js', 'mine.js']) {
    expect(await format(name, '.editorignore'), name).toBe('ignored')
  }
  write(cwd, field('b'))
  expect(await format('build/a.js')).toBe("a({ 'b': 1, 'c-d': 2 });\n")
  write(cwd, field('absent'))
  await expect(format('a.js')).rejects.toMatchObject({ code: 'PRESET_NOT_INSTALLED' })
})
