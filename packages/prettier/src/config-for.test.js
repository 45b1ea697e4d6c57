import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { Resolver } from '@configurator/core'
import { describe, expect, test } from 'vitest'
import { preset, tree, under } from '../../../test/support/tree.js'
import { configFor } from '../dist/index.js'
import {
  field,
  optionsOf,
  plugin,
  pluginSource,
  stockOptions,
  utf16,
} from '../../../test/support/prettier.js'

describe('files', () => {
  const json = (width) => `{ "printWidth": ${width} }`
  const yaml = (width) => `# wide\nprintWidth: ${width}\n`
  const esm = (width) => `export default { printWidth: ${width} }`
  const cjs = (width) => `module.exports = { printWidth: ${width} }`
  const DATA = {
    'package.yaml': (width) => `prettier:\n  printWidth: ${width}\n`,
    '.prettierrc': yaml,
    '.prettierrc.json': json,
    '.prettierrc.yml': yaml,
    '.prettierrc.yaml': yaml,
    '.prettierrc.json5': (width) => `// wide\n{ printWidth: +${width}, }\n`,
    '.prettierrc.toml': (width) => `# wide\nprintWidth = ${width}\n`,
  }
  const ALL = {
    ...DATA,
    'package.json': (width) => `{ "prettier": ${json(width)} }`,
    '.prettierrc.js': cjs,
    'prettier.config.js': cjs,
    '.prettierrc.mjs': esm,
    'prettier.config.mjs': esm,
    '.prettierrc.cjs': cjs,
    'prettier.config.cjs': cjs,
  }

  test.each(Object.entries(ALL))(
    '%s is read in a preset and in the project',
    async (name, text) => {
      const dir = tree({
        ...field(),
        ...preset('a', { [name]: text(50) }),
        [`own/${name}`]: text(60),
      })
      expect(await optionsOf(dir, 'x.js')).toEqual({ printWidth: 50 })
      expect(await optionsOf(dir, 'own/x.js')).toEqual({ printWidth: 60 })
    },
  )

  test.each(Object.entries(DATA))(
    '%s may have a BOM and CRLF, or be UTF-16',
    async (name, text) => {
      const dir = tree({
        ...field(),
        ...preset('a', { [name]: `\uFEFF${text(50).replaceAll('\n', '\r\n')}` }),
        [`own/${name}`]: utf16(text(60)),
      })
      expect(await optionsOf(dir, 'x.js')).toEqual({ printWidth: 50 })
      expect(await optionsOf(dir, 'own/x.js')).toEqual({ printWidth: 60 })
    },
  )

  test('of several in a directory, the one that stock Prettier picks is read', async () => {
    const names = Object.keys(ALL)
    const pairs = names.flatMap((a, index) => names.slice(index + 1).map((b) => [a, b]))
    const entries = pairs.map(([a, b], index) =>
      under(`d${index}`, { [a]: ALL[a](1), [b]: ALL[b](2) }),
    )
    const dir = tree(Object.assign(field(), preset('a', { '.prettierrc': {} }), ...entries))
    for (const index of pairs.keys()) {
      expect(await optionsOf(dir, `d${index}/x.js`)).toEqual(
        await stockOptions(dir, `d${index}/x.js`),
      )
    }
  })

  test('a string names a shared config, whose plugins resolve from it', async () => {
    const shared = 'node_modules/a/node_modules/shared'
    const dir = tree({
      ...field(),
      ...preset('a', { '.prettierrc': '"shared"' }),
      [`${shared}/package.json`]: { name: 'shared', main: 'index.json' },
      [`${shared}/index.json`]: { semi: false, plugins: ['plugin-up'] },
      ...plugin(shared, 'up'),
    })
    const plugins = [join(dir, shared, 'node_modules/plugin-up/index.mjs')]
    expect(await optionsOf(dir, 'x.js')).toEqual({ semi: false, plugins })
  })

  test.each([
    ['.prettierrc.json', '{\n"semi" false }', 'SYNTAX_ERROR', 2],
    ['.prettierrc.json5', '{\nsemi false }', 'SYNTAX_ERROR', 2],
    ['.prettierrc.toml', 'a = 1\nsemi false', 'SYNTAX_ERROR', 2],
    ['.prettierrc.json5', '['.repeat(200) + ']'.repeat(200), 'DATA_TOO_DEEP', undefined],
    ['.prettierrc', '[1]', 'CONFIG_INVALID', undefined],
    ['.prettierrc', { overrides: [{ options: {} }] }, 'CONFIG_INVALID', 2],
    ['.prettierrc', { plugins: 'one' }, 'CONFIG_INVALID', 2],
    ['.prettierrc', { plugins: ['absent'] }, 'MODULE_NOT_FOUND', 2],
    ['.prettierrc', '"absent"', 'CONFIG_NOT_FOUND', undefined],
    ['.prettierrc.mjs', 'export const semi = false', 'CONFIG_INVALID', undefined],
    ['.prettierrc.cjs', 'throw new Error("no")', 'MODULE_FAILED', undefined],
  ])('a broken %s is refused with its place (%#)', async (name, text, code, line) => {
    const dir = tree({ ...field(), ...preset('a', { [name]: text }) })
    const file = join(dir, 'node_modules/a/config', name)
    await expect(optionsOf(dir, 'x.js')).rejects.toMatchObject({ code, file, line })
  })
})

describe('layers', () => {
  test('each option keeps its source and what it overrode', async () => {
    const dir = tree({
      ...field(['a', 'b']),
      '.editorconfig': '[*]\nmax_line_length = 10\nindent_style = tab',
      ...preset('a', { '.prettierrc': { printWidth: 20, semi: false } }),
      ...preset('b', {
        '.prettierrc': { overrides: [{ files: '*.js', options: { printWidth: 30 } }] },
      }),
      '.prettierrc': { printWidth: 40 },
    })
    const { options, settings } = await configFor(new Resolver(), join(dir, 'x.js'))
    expect(options).toEqual({ printWidth: 40, semi: false, useTabs: true })
    expect(settings.get('printWidth')).toEqual({
      value: 40,
      source: join(dir, '.prettierrc'),
      overrode: [
        { value: 10, source: join(dir, '.editorconfig') },
        { value: 20, source: join(dir, 'node_modules/a/config/.prettierrc') },
        { value: 30, source: join(dir, 'node_modules/b/config/.prettierrc'), files: ['*.js'] },
      ],
    })
  })

  test("a preset's overrides match as they would at the root of the project", async () => {
    const globs = [
      'src/**/*.md',
      '*.md',
      './src/*.js',
      ['*.{js,ts}', 'lib/*'],
      '!*.js',
      '**/.*',
      'src',
      '*.+(md|ts)',
    ]
    const overrides = globs.flatMap((files, index) =>
      [undefined, '*.test.js', ['src/deep/**']].map((excludeFiles, kind) => ({
        files,
        excludeFiles,
        options: { [`matched${index}-${kind}`]: true },
      })),
    )
    const ours = tree({ ...field(), ...preset('a', { '.prettierrc': { overrides } }) })
    const byHand = tree({ '.prettierrc': { overrides } })
    for (const file of [
      'a.md',
      'src/a.md',
      'src/deep/a.md',
      'src/a.js',
      'src/a.test.js',
      'lib/.x',
      'x/src/a.ts',
    ]) {
      expect(await optionsOf(ours, file), file).toEqual(await stockOptions(byHand, file))
    }
  })

  test("plugins are joined, and a project's name falls back to the presets", async () => {
    const dir = tree({
      ...field(),
      ...preset('a', {
        '.prettierrc': { plugins: ['plugin-both', './local.mjs'] },
        'local.mjs': pluginSource('l'),
      }),
      ...plugin('node_modules/a', 'both'),
      ...plugin('node_modules/a', 'spare'),
      ...plugin('.', 'both'),
      '.prettierrc': { plugins: ['plugin-both', 'plugin-spare'] },
    })
    expect((await optionsOf(dir, 'x.js')).plugins).toEqual([
      join(dir, 'node_modules/a/config/local.mjs'),
      join(dir, 'node_modules/plugin-both/index.mjs'),
      join(dir, 'node_modules/a/node_modules/plugin-spare/index.mjs'),
    ])
  })

  test('a plugin may be a file URL or an object', async () => {
    const dir = tree({
      ...field(),
      ...preset('a', { '.prettierrc.cjs': 'module.exports = { plugins: [{ languages: [] }] }' }),
      'a #.mjs': pluginSource('l'),
    })
    const own = tree({ '.prettierrc': { plugins: [pathToFileURL(join(dir, 'a #.mjs')).href] } })
    const { plugins } = await optionsOf(dir, 'x.js', { config: join(own, '.prettierrc') })
    expect(plugins).toEqual([{ languages: [] }, join(dir, 'a #.mjs')])
  })

  test('a config above the project does not count', async () => {
    const dir = tree({
      '.prettierrc': { useTabs: true },
      ...under('app', field()),
      ...preset('a', { '.prettierrc': { semi: false } }),
    })
    expect(await optionsOf(dir, 'app/x.js')).toEqual({ semi: false })
  })

  test.each([{}, field(false), field({ default: 'a', prettier: false }), field('bare')])(
    'with no field or no layer, stock Prettier decides (%#)',
    async (manifest) => {
      const presets = {
        ...preset('a', { '.prettierrc': {} }),
        ...preset('bare', { '.eslintrc': {} }),
      }
      const dir = tree({ ...manifest, ...presets })
      expect(await configFor(new Resolver(), join(dir, 'x.js'))).toBeUndefined()
    },
  )
})
