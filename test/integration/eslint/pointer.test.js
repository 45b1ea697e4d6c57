import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { lint, plugin, rulesByFile } from '../../support/eslint.js'
import { run } from '../../support/run.js'
import { installed, link, preset, tree, under } from '../../support/tree.js'

const code = 'debugger; void 0; eval(""); bad; alert(1)'
const pointer = (value = 'configure(import.meta)') =>
  `import { configure } from '@configurator/eslint'\nexport default ${value}\n`
const withAlert = pointer(
  "configure(import.meta, { ignores: ['*.mjs'] }, [{ rules: { 'no-alert': 2 } }])",
)

describe.each(['eslint', 'eslint-9'])('stock %s with a pointer', (name) => {
  const base = {
    'node_modules/eslint': installed(name, 'packages/eslint'),
    'node_modules/@configurator/eslint': installed('@configurator/eslint'),
    ...preset('debug', {
      '.eslintrc': {
        plugins: ['x'],
        rules: { 'no-debugger': 2 },
        ignorePatterns: ['build/'],
        overrides: [{ files: 'src/*.js', rules: { 'x/ban': 2 } }],
      },
    }),
    ...plugin('node_modules/debug/node_modules/eslint-plugin-x', 'bad', { esm: true }),
    ...preset('void', {
      '.eslintrc': { rules: { 'no-void': 2 }, ignorePatterns: ['out/', '*.mjs'] },
    }),
    'package.json': { configurator: 'debug' },
    '.gitignore': 'dist/',
  }
  const stock = (dir, cwd, args) =>
    run(
      process.execPath,
      [join(dir, 'node_modules/eslint/bin/eslint.js'), '--format=json', ...args],
      { cwd },
    )

  test('gives every file of a monorepo what `configurator eslint` gives it', async () => {
    const sources = [
      'a.js',
      'src/a.js',
      'build/a.js',
      'dist/a.js',
      'out/a.js',
      'nested/a.js',
      'off/a.js',
      'pointed/a.js',
    ]
    const dir = tree({
      ...base,
      ...Object.fromEntries(sources.map((file) => [file, code])),
      'eslint.config.mjs': withAlert,
      '.eslintrc': { rules: { 'no-eval': 2 } },
      'nested/.eslintrc': { rules: { 'no-debugger': 0 } },
      'off/package.json': { configurator: false },
      ...under('own', {
        'package.json': { configurator: 'void' },
        'a.js': code,
        'build/a.js': code,
        'out/a.js': code,
        'dist/a.js': code,
      }),
      ...under('pointed', {
        'package.json': { configurator: 'void' },
        'eslint.config.mjs': withAlert,
      }),
    })
    const expected = {
      'a.js': ['no-debugger', 'no-eval', 'no-alert'],
      'src/a.js': ['no-debugger', 'no-eval', 'x/ban', 'no-alert'],
      'out/a.js': ['no-debugger', 'no-eval', 'no-alert'],
      'nested/a.js': ['no-eval', 'no-alert'],
      'off/a.js': ['no-alert'],
      'own/a.js': ['no-void'],
      'own/build/a.js': ['no-void'],
      'pointed/a.js': ['no-void', 'no-alert'],
    }
    expect(rulesByFile(dir, await stock(dir, dir, ['.']))).toEqual(expected)
    expect(await lint(dir)).toEqual(expected)
    expect(rulesByFile(dir, await stock(dir, join(dir, 'src'), ['.']))).toEqual({
      'src/a.js': expected['src/a.js'],
    })
  })

  test('follows a swap in a running process that reached the project through a link', async () => {
    const dir = tree({
      ...under('real', {
        ...base,
        'eslint.config.mjs': pointer(),
        'src/a.js': code,
        'dist/a.js': code,
      }),
      alias: link('real'),
    })
    const script = `
      const { ESLint } = require('eslint')
      const lint = async () => (await new ESLint({ cwd: process.argv[1] }).lintFiles(['.']))
        .flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId))
      lint().then(async (before) => {
        require('fs').writeFileSync('package.json', '{ "configurator": "void" }')
        console.log(JSON.stringify([before, await lint()]))
      })`
    const { stdout, stderr } = await run(process.execPath, ['-e', script, join(dir, 'alias')], {
      cwd: join(dir, 'real'),
    })
    expect(stderr).toBe('')
    expect(JSON.parse(stdout)).toEqual([['no-debugger', 'x/ban'], ['no-void']])
  })

  test('spread into a longer config it applies once, and a broken package stops only its own files', async () => {
    const dir = tree({
      ...base,
      'eslint.config.mjs': pointer(
        "[...(await configure(import.meta)), { rules: { 'no-alert': 2 } }]",
      ),
      'a.js': code,
      ...under('broken', { 'package.json': { configurator: 'gone' }, 'a.js': code }),
    })
    const expected = { 'a.js': ['no-debugger', 'no-alert'] }
    expect(rulesByFile(dir, await stock(dir, dir, ['a.js']))).toEqual(expected)
    expect(await lint(dir, ['a.js'])).toEqual(expected)
    const broken = await stock(dir, dir, ['broken/a.js'])
    expect(broken).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('PRESET_NOT_INSTALLED'),
    })
    expect(broken.stderr).not.toMatch(/^\s+at /m)
  })
})
