import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import {
  ADAPTERS,
  contents,
  EJECT,
  ejectsToTheSame,
  plugin,
  reinstall,
  traces,
} from '../../support/eject.js'
import { lint, rulesByFile } from '../../support/eslint.js'
import { configurator, run, stockEslint, stockPrettier } from '../../support/run.js'
import {
  installed,
  link,
  manifestOf,
  preset,
  read,
  repo,
  tree,
  under,
  write,
} from '../../support/tree.js'

const eslint = (version) => ({ 'node_modules/eslint': installed(version, 'packages/eslint') })
const node = (cwd, script, args) => run(process.execPath, [join(cwd, script), ...args], { cwd })
const lintWith = async (cwd, script, args = ['.']) =>
  rulesByFile(cwd, await node(cwd, script, ['--format=json', ...args]))
const OWN_ESLINT = 'node_modules/eslint/bin/eslint.js'
const faults = (found) => Object.fromEntries(Object.entries(found).filter(([, ids]) => ids.length))

async function eject(dir) {
  const result = await configurator(dir, EJECT)
  expect(result.code, result.stderr).toBe(0)
  return result
}

const POINTERS = {
  'eslint.config.mjs': `import { configure } from '@configurator/eslint'\n\nexport default configure(import.meta)\n`,
  'prettier.config.mjs': `import { configure } from '@configurator/prettier'\n\nexport default configure(import.meta)\n`,
  'node_modules/@configurator/eslint': link(join(repo, 'packages/eslint')),
  'node_modules/@configurator/prettier': link(join(repo, 'packages/prettier')),
}
const LOCAL = {
  'eslint.config.local.cjs': `module.exports = [{ rules: { eqeqeq: 2 } }]\n`,
  '.prettierrc.local': 'singleQuote: true\n',
}
const CODE = 'var a = "b" == 1;\n'

test('ESLint 9.39 keeps its version, and reaches nested configs from the root', async () => {
  const names = ['a.js', 'lib/a.js', 'web/a.js', 'web/skip/a.js', 'skip/a.js', 'out/a.js']
  const dir = tree({
    'package.json': {
      configurator: 'p',
      workspaces: ['web'],
      devDependencies: { eslint: '~9.39.0' },
    },
    ...eslint('eslint-9'),
    ...preset('p', {
      '.eslintrc': { plugins: ['nine'], rules: { 'no-var': 2, 'nine/word': 1 } },
      '.eslintignore': 'skip/',
    }),
    ...preset('q', { '.eslintrc': { rules: { semi: [2, 'never'] } } }),
    ...under('node_modules/eslint-plugin-nine', {
      'package.json': {
        name: 'eslint-plugin-nine',
        version: '1.0.0',
        peerDependencies: { eslint: '^9' },
      },
      'index.js': `module.exports = ${plugin('a')}`,
    }),
    '.gitignore': 'out/\nnode_modules\n',
    'lib/.eslintrc': { rules: { eqeqeq: 2, 'no-var': 0 } },
    'web/package.json': { configurator: 'q' },
    ...Object.fromEntries(names.map((name) => [name, CODE])),
  })
  const before = await lint(dir)
  await eject(dir)
  expect(faults(await lintWith(dir, OWN_ESLINT))).toEqual(before)
  expect(before).toEqual({
    'a.js': ['no-var', 'nine/word'],
    'lib/a.js': ['nine/word', 'eqeqeq'],
    'web/a.js': ['semi'],
    'web/skip/a.js': ['semi'],
  })
  expect(manifestOf(dir).devDependencies).toEqual({
    eslint: '~9.39.0',
    'eslint-plugin-nine': '^1.0.0',
  })
  expect(existsSync(join(dir, 'tool-config'))).toBe(false)
})

test('a legacy ESLint 8 and Prettier 2 keep their versions and configs, beside a newer one for the preset', async () => {
  const own = {
    '.eslintrc.json': '{ "root": true, "rules": { "eqeqeq": 2 } }\n',
    'lib/.eslintrc.json': '{ "rules": { "no-var": 0 } }\n',
    '.prettierrc': '{ "singleQuote": true }\n',
    '.prettierignore': 'mine.js\n',
  }
  const dir = tree({
    'package.json': {
      configurator: 'p',
      scripts: { lint: 'eslint .', all: 'configurator check', one: 'configurator eslint a.js' },
      devDependencies: { eslint: '^8.57.0', prettier: '2.8.8' },
    },
    ...eslint('eslint-8'),
    'node_modules/prettier/package.json': { name: 'prettier', version: '2.8.8' },
    ...preset('p', {
      '.eslintrc': { rules: { 'no-var': 2 } },
      '.prettierrc': { semi: false },
      '.prettierignore': 'theirs.js\n',
    }),
    ...own,
    'a.js': CODE,
    'lib/a.js': CODE,
    'theirs.js': 'a;\n',
  })
  const [ours, theirs] = [await lint(dir), await lintWith(dir, OWN_ESLINT)]
  expect((await eject(dir)).stderr).toContain('eslint stays at 8.57.1')
  for (const [name, text] of Object.entries(own)) expect(read(dir, name)).toBe(text)
  expect(manifestOf(dir)).toMatchObject({
    scripts: {
      lint: 'eslint .',
      all: 'eslint-10 . && prettier-3 --check .',
      one: 'eslint-10 a.js',
    },
    devDependencies: {
      eslint: '^8.57.0',
      'eslint-10': 'file:tool-config/eslint-10',
      prettier: '2.8.8',
      'prettier-3': 'file:tool-config/prettier-3',
    },
  })

  write(dir, {
    'tool-config/eslint-10/node_modules/eslint': installed('eslint', 'packages/eslint'),
    'tool-config/prettier-3/node_modules/prettier': installed('prettier', 'packages/prettier'),
    'node_modules/globals': installed('globals', 'packages/eslint'),
    'node_modules/@eslint/compat': installed('@eslint/compat', 'packages/eslint'),
  })
  expect(await lintWith(dir, OWN_ESLINT)).toEqual(theirs)
  expect(faults(await lintWith(dir, 'tool-config/eslint-10/bin.cjs'))).toEqual(faults(ours))
  expect(faults(ours)).toEqual({ 'a.js': ['no-var', 'eqeqeq'], 'lib/a.js': ['eqeqeq'] })
  const { stdout } = await node(dir, 'tool-config/prettier-3/bin.cjs', ['a.js', 'theirs.js'])
  expect(stdout).toBe("var a = 'b' == 1\na;\n")
})

test.each([
  ['an eslintrc', 'eslint-8', { '.eslintrc.json': '{"rules":{}}', '.eslintignore': 'a\n' }],
  ['a flat config', 'eslint-9', { 'eslint.config.js': 'module.exports=[{}]' }],
])('tools with no preset keep their version, and %s as it is', async (_, version, own) => {
  const devDependencies = { eslint: '*', prettier: 'catalog:' }
  const dir = tree({
    'package.json': {
      configurator: { default: 'p', eslint: false, prettier: false },
      devDependencies,
    },
    'pnpm-workspace.yaml': 'catalog:\n  prettier: 3.0.0\n',
    ...eslint(version),
    'node_modules/prettier': installed('prettier', 'packages/prettier'),
    ...preset('p', { '.eslintrc': { rules: { 'no-var': 2 } }, '.prettierrc': { semi: false } }),
    '.prettierrc': '{"useTabs":true}',
    ...own,
  })
  const others = () => contents(dir).filter(([path]) => !path.endsWith('package.json'))
  const before = others()
  await eject(dir)
  expect(others()).toEqual(before)
  expect(manifestOf(dir)).toEqual({ devDependencies })
})

test('catalogs stay, and name the stock tool where they named a drop-in', async () => {
  const devDependencies = { eslint: 'catalog:', prettier: 'catalog:tools' }
  const workspace = (eslintRange, more) =>
    `catalog:\n${more}  eslint: ${eslintRange}\ncatalogs:\n  tools:\n    prettier: ^3.0.0 # pinned\n`
  const dir = tree({
    'package.json': { configurator: 'p', devDependencies },
    'pnpm-workspace.yaml': `${workspace("'npm:@configurator/eslint-drop-in@10.17.0'", "  '@configurator/cli': 0.1.0\n")}\noverrides:\n  '@configurator/core': file:core.tgz\n`,
    ...eslint('eslint'),
    'node_modules/prettier': installed('prettier', 'packages/prettier'),
    ...preset('p', { '.eslintrc': { rules: { 'no-var': 2 } }, '.prettierrc': { semi: false } }),
  })
  await eject(dir)
  expect(manifestOf(dir)).toEqual({ devDependencies })
  expect(read(dir, 'pnpm-workspace.yaml')).toBe(workspace('^10.17.0', ''))
})

test('configs that made way for pointers are merged', async () => {
  const dir = tree({
    'package.json': { configurator: 'p' },
    ...preset('p', { '.eslintrc': { rules: { 'no-var': 2 } }, '.prettierrc': { semi: false } }),
    ...POINTERS,
    ...LOCAL,
    'a.js': CODE,
  })
  const { rules, formatting } = await ejectsToTheSame(dir, ['a.js'], () => reinstall(dir, ADAPTERS))
  expect([rules, formatting['a.js']]).toEqual([['eqeqeq', 'no-var'], "var a = 'b' == 1\n"])
  expect(readdirSync(dir).filter((name) => name.includes('.local'))).toEqual([])
})

test('they get their names back where the tool has no preset', async () => {
  const dir = tree({
    'package.json': { configurator: { flow: 'p' } },
    ...preset('p', { '.flowconfig': '' }),
    ...POINTERS,
    ...LOCAL,
  })
  await eject(dir)
  expect([read(dir, 'eslint.config.cjs'), read(dir, '.prettierrc')]).toEqual(Object.values(LOCAL))
  expect(readdirSync(dir).filter((name) => /\.local|\.mjs/.test(name))).toEqual([])
})

test("the project's copy of a plugin, and its parser without types, serve after ejecting too", async () => {
  const typed = `{ meta: { docs: { requiresTypeChecking: true } }, create() { throw new Error('No types.') } }`
  const dir = tree({
    'package.json': { configurator: ['p', 'q'] },
    ...preset('p', {
      '.eslintrc': { plugins: { x: './x.cjs' }, rules: { 'x/word': 1, 'x/typed': 2, 'x/gone': 2 } },
      'x.cjs': `module.exports = ${plugin('a')}`,
    }),
    ...preset('q', {
      'eslint.config.mjs': `export default ({ projectDir }) => [{ basePath: projectDir, rules: { 'x/also-gone': 2, eqeqeq: 2 } }]`,
    }),
    'eslint.config.mjs': `const x = ${plugin('foo')}\nx.rules.typed = ${typed}\nexport default [{ files: ['b.js'], plugins: { x } }]\n`,
    'a.js': 'a(globalThis.foo == 1)\n',
  })
  const { findings } = await ejectsToTheSame(dir, ['a.js'], () => reinstall(dir, ADAPTERS))
  expect(findings).toEqual(['a.js:1 x/word 1 No foo.', expect.stringContaining('eqeqeq')])
})

/** A package that reports the version of the TypeScript that it loads. */
const reporter = (dir, version) =>
  under(dir, {
    'package.json': {
      name: 'eslint-plugin-ts',
      version,
      peerDependencies: { eslint: '^10', typescript: '>=4.8.4 <6.1.0' },
    },
    'index.js': `const ts = require('typescript')
      exports.rules = { which: { create: (context) => ({ Program: (node) => context.report({ node, message: ts.version }) }) } }`,
  })
const typescript = (dir, version) =>
  under(`${dir}/node_modules/typescript`, {
    'package.json': { name: 'typescript', version },
    'index.js': `exports.version = '${version}'`,
  })

test.each([
  ['7.1.0', '6.0.3'],
  ['4.4.0', '6.0.3'],
  ['5.9.0', '5.9.0'],
])('a project keeps TypeScript %s, and its plugins get %s', async (own, served) => {
  const dependencies = { 'eslint-plugin-ts': '^1.0.0', typescript: '~6.0.0' }
  const dir = tree({
    'package.json': { configurator: 'p', devDependencies: { typescript: own } },
    ...preset(
      'p',
      { '.eslintrc': { plugins: ['ts'], rules: { 'ts/which': 1 } } },
      { dependencies },
    ),
    ...reporter('node_modules/eslint-plugin-ts', '1.0.0'),
    ...typescript('.', own),
    ...typescript('node_modules/p', '6.0.3'),
    'a.js': '',
  })
  await eject(dir)
  const { devDependencies, overrides } = manifestOf(dir)
  expect(devDependencies.typescript).toBe(own)
  if (own !== served) {
    expect(manifestOf(join(dir, 'tool-config/typescript-6')).dependencies).toEqual({
      typescript: '~6.0.3',
    })
    expect(overrides).toEqual({ 'eslint-plugin-ts': { typescript: '$typescript' } })
    write(dir, {
      ...typescript('tool-config/typescript-6', served),
      'node_modules/typescript-6': link(devDependencies['typescript-6'].slice('file:'.length)),
    })
  }
  const { stdout, stderr } = await stockEslint(dir, ['--format=json', 'a.js'])
  expect(JSON.parse(stdout || '[]')[0]?.messages, stderr).toMatchObject([{ message: served }])
})

test('a preset that was forked into the project ejects, and its dist/ stays ignored', async () => {
  const dir = tree({
    'package.json': { configurator: './mine' },
    '.gitignore': 'node_modules\n',
    ...under('mine', {
      'package.json': { name: 'mine' },
      '.gitignore': '!/dist/\n',
      'config/.prettierrc': '{ "semi": false }\n',
      'config/.prettierignore': 'dist/\n',
      'dist/LICENSES.txt': 'Licences\n',
      'dist/a.cjs': CODE,
    }),
    'kept/.gitignore': '*.txt\n!a.txt\n',
    'kept/a.txt': '',
    '.prettierignore': '!b.txt\n',
    'kept/b.txt': '',
    'a.js': CODE,
  })
  await eject(dir)
  expect((await stockPrettier(dir, ['--list-different', '.'])).stdout).toBe('a.js\n')
  expect(traces(dir)).toEqual([])
})
