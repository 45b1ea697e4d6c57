import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { forwarders } from '../../../scripts/drop-ins/eslint.js'
import { readManifest } from '../../../scripts/workspace.js'
import { lint, rulesByFile } from '../../support/eslint.js'
import { run, succeed } from '../../support/run.js'
import { installed, read, repo, tree, under, write } from '../../support/tree.js'
import { CODE, FIRST, project, SECOND, unpacked } from './support.js'

const source = join(repo, 'packages/eslint-drop-in')
const LINTED = { 'src/a.js': FIRST, 'lib/a.js': FIRST }

const eslint = (cwd, args, options) =>
  run(process.execPath, [join(cwd, 'node_modules/eslint/bin/eslint.js'), ...args], {
    cwd,
    ...options,
  })

/** Runs a script where, as under Plug'n'Play, an ES module cannot be required. Parses its output. */
async function evaluate(cwd, type, script) {
  const file = `.script.${type}`
  const args = [
    '--no-experimental-require-module',
    '--disable-warning=ESLintPoorConcurrencyWarning',
  ]
  write(cwd, { [file]: script, '.gitignore': file })
  return JSON.parse(await succeed(process.execPath, [...args, file], { cwd }))
}
const RULES =
  'const rules = (results) => results.map(({ messages }) => messages.map((m) => m.ruleId))'

describe('the eslint command', () => {
  test.each(['off', '2'])('applies the preset with --concurrency %s', async (threads) => {
    const dir = await project()
    const result = await eslint(dir, ['--format=json', `--concurrency=${threads}`, '.'])
    expect(rulesByFile(dir, result)).toEqual(LINTED)
    expect(result.code).toBe(1)
  })

  test('reports a broken field without a stack trace', async () => {
    const dir = await project({ 'package.json': { configurator: 'gone' }, '.eslintignore': '' })
    const { code, stderr } = await eslint(dir, ['.'])
    expect(code).toBe(2)
    expect(stderr).toMatch(/^configurator: .*PRESET_NOT_INSTALLED/)
    expect(stderr).not.toMatch(/^\s+at /m)
  })

  test.each([
    ['no config', {}, 2],
    [
      'a TypeScript config',
      { 'eslint.config.ts': 'export default [{ rules: { "no-void": 2 as const } }]' },
      1,
    ],
    ['an .eslintignore', { 'eslint.config.mjs': 'export default [{}]', '.eslintignore': 'src' }, 0],
  ])('is stock with no field and %s', async (_, entries, code) => {
    const dir = await project({ 'package.json': {}, ...entries })
    const withoutPid = (result) => ({ ...result, stderr: result.stderr.replace(/node:\d+/, '') })
    const oracle = [join(source, 'node_modules/eslint/bin/eslint.js'), '.']
    const ours = await eslint(dir, ['.'])
    const stock = await run(process.execPath, oracle, { cwd: dir })
    expect(withoutPid(ours)).toEqual(withoutPid(stock))
    expect(ours.code).toBe(code)
  })

  test('`configurator eslint` runs the ESLint that a declared drop-in carries', async () => {
    const manifest = { configurator: 'first', devDependencies: { eslint: '*' } }
    expect(await lint(await project({ 'package.json': manifest }))).toEqual(LINTED)
  })
})

describe('the Node.js API', () => {
  test('has each stock export, by import and by require', async () => {
    const script = `
      import { createRequire } from 'node:module'
      const require = createRequire(import.meta.url)
      const names = {}
      for (const [subpath, target] of Object.entries(require('eslint/package.json').exports)) {
        const id = 'eslint' + subpath.slice(1)
        if (target.default) names[id] = [Object.keys(await import(id)), Object.keys(require(id))]
      }
      console.log(JSON.stringify(names))`
    const stock = tree({ 'node_modules/eslint': installed('eslint', 'packages/eslint-drop-in') })
    const names = await evaluate(await project(), 'mjs', script)
    expect(names).toEqual(await evaluate(stock, 'mjs', script))
    expect(names.eslint[0]).toContain('ESLint')
  })

  test('applies the preset in worker threads, whichever entry point loads first', async () => {
    const script = `
      import 'eslint/use-at-your-own-risk'
      import { ESLint } from 'eslint'
      ${RULES}
      console.log(JSON.stringify(rules(await new ESLint({ concurrency: 2 }).lintFiles('.'))))`
    expect(await evaluate(await project(), 'mjs', script)).toEqual([FIRST, FIRST])
  })

  test('one kept instance follows a swap, and gets over a broken field', async () => {
    const script = `
      const { writeFileSync } = require('node:fs')
      const eslint = new (require('eslint').ESLint)()
      ${RULES}
      async function lintWith(configurator) {
        writeFileSync('package.json', JSON.stringify({ configurator }))
        const results = await eslint.lintText(${JSON.stringify(CODE)}, { filePath: 'src/a.js' })
        return [
          rules(results)[0],
          Object.keys(eslint.getRulesMetaForResults(results)),
          await eslint.isPathIgnored('build/a.js'),
          (await eslint.lintFiles('.')).length,
        ]
      }
      void (async () => {
        const seen = []
        for (const field of ['first', 'second', 'gone', 'first'])
          seen.push(await lintWith(field).catch(({ code }) => code))
        const config = () => eslint.calculateConfigForFile('src/a.js')
        console.log(JSON.stringify({ seen, isCached: (await config()) === (await config()) }))
      })()`
    const first = [FIRST, FIRST, true, 2]
    expect(await evaluate(await project(), 'cjs', script)).toEqual({
      seen: [first, [SECOND, SECOND, false, 3], 'PRESET_NOT_INSTALLED', first],
      isCached: true,
    })
  })

  test('a plugin that requires eslint does not replace the look-up of a run', async () => {
    // The run has read the field by then. A new look-up would see the broken one.
    const dir = await project({
      'node_modules/first/config/.eslintrc': { extends: './load.cjs' },
      'node_modules/first/config/load.cjs': `require('eslint')
        require('node:fs').writeFileSync('package.json', '{ "configurator": "gone" }')
        module.exports = { rules: { 'no-void': 2 } }`,
    })
    const result = await eslint(dir, ['--format=json', '.'])
    expect(rulesByFile(dir, result)).toEqual({ 'src/a.js': SECOND, 'lib/a.js': SECOND })
  })

  test('has the types of every subpath, in both module formats', async () => {
    const text = `
      import { ESLint, type Linter } from 'eslint'
      import { defineConfig } from 'eslint/config'
      import type { ESLintRules } from 'eslint/rules'
      import { Linter as Universal } from 'eslint/universal'
      import { builtinRules } from 'eslint/use-at-your-own-risk'
      export const configs: Linter.Config[] = defineConfig({ rules: {} as Partial<ESLintRules> })
      export const count: number = builtinRules.size + new Universal().verify('', configs).length
      export const wrong: number = ESLint.version`
    const dir = await project({ 'a.mts': text, 'a.cts': text })
    const tsc = join(repo, 'node_modules/typescript/bin/tsc')
    const flags = [
      '--noEmit',
      '--strict',
      '--skipLibCheck',
      '--module',
      'node16',
      '--lib',
      'es2023',
    ]
    const { stdout } = await run(process.execPath, [tsc, ...flags, 'a.cts', 'a.mts'], { cwd: dir })
    expect(stdout.match(/^\S+ error \w+/gm)).toEqual([
      'a.cts(9,20): error TS2322',
      'a.mts(9,20): error TS2322',
    ])
  })
})

describe('the package', () => {
  test('mirrors the release that it carries (if not, run `pnpm run upgrade-drop-in`)', async () => {
    const dir = await unpacked()
    const stockDir = join(dir, 'node_modules/eslint')
    const { version, exports, bin, peerDependencies } = readManifest(stockDir)
    expect(readManifest(dir)).toMatchObject({ version, bin, dependencies: { eslint: version } })
    expect(readManifest(dir)).toMatchObject({ exports, peerDependencies })
    for (const [file, text] of Object.entries(forwarders(stockDir)))
      expect(read(dir, file)).toBe(text)
  })

  test.each([
    ['DROP_IN_INCOMPLETE', {}],
    [
      'SEAM_MOVED',
      under('node_modules/eslint/node_modules/eslint', {
        'package.json': { name: 'eslint' },
        'lib/config/config-loader.js': 'exports.ConfigLoader = class {}',
      }),
    ],
  ])('stops with %s when what it carries will not do', async (code, entries) => {
    const dir = tree({
      'node_modules/@configurator/eslint': installed('@configurator/eslint'),
      ...entries,
    })
    for (const entry of ['package.json', ...readManifest(source).files])
      cpSync(join(source, entry), join(dir, 'node_modules/eslint', entry), { recursive: true })
    const script =
      "try { require('eslint') } catch ({ code }) { console.log(JSON.stringify(code)) }"
    expect(await evaluate(dir, 'cjs', script)).toBe(code)
  })
})
