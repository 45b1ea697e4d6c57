import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { plugin } from '../../support/eject.js'
import { configurator, run, stockEslint } from '../../support/run.js'
import { installed, manifestOf, read, tree } from '../../support/tree.js'
import { dependency, extract, findings, ourEslint, project } from './support.js'

const FAULTS = 'var foo = 1\nif (foo == 2) bar()\n'
const ownEslint = (dir, args) =>
  run(process.execPath, ['node_modules/eslint/bin/eslint.js', ...args], { cwd: dir })

test('a flat config moves with its comments, its local modules and its plugins', async () => {
  const config = `import foo from 'eslint-plugin-foo'
import bar from './lint/bar.js'
import { level } from './src/level.js'
import './vite.config.js'

// Loose equality has bitten us.
export default [
  { ignores: ['dist'] },
  { plugins: { foo, bar }, rules: { eqeqeq: level, 'foo/word': 2, 'bar/word': 2 } },
]
`
  const dir = tree({
    ...project({
      type: 'module',
      scripts: { lint: 'eslint -c eslint.config.js --max-warnings 0' },
      devDependencies: { 'eslint-plugin-foo': '^1.0.0', typed: '~1.2.0' },
    }),
    ...dependency('eslint-plugin-foo', plugin('foo'), { peerDependencies: { typed: '*' } }),
    ...dependency('typed', '{}'),
    'eslint.config.js': config,
    'lint/bar.js': `export default ${plugin('bar')}\n`,
    'vite.config.js': 'export default {}\n',
    'src/level.js': "export const level = 'error'\n",
    'src/a.js': `import './level.js'\n${FAULTS}`,
    'dist/a.js': FAULTS,
  })
  const before = await findings(dir, stockEslint, ['src'])
  expect(before).toHaveLength(4)

  await extract(dir, 'tools/preset', '--name', '@acme/preset')
  expect(await findings(dir, ourEslint)).toEqual(before)
  expect(read(dir, 'tools/preset/config/eslint.config.js')).toContain('// Loose equality')
  const stays = (name) => existsSync(join(dir, name))
  expect(['eslint.config.js', 'lint', 'src/level.js', 'vite.config.js'].filter(stays)).toEqual([
    'src/level.js',
    'vite.config.js',
  ])
  expect(manifestOf(join(dir, 'tools/preset')).dependencies).toMatchObject({
    eslint: '^10.0.0',
    'eslint-plugin-foo': '^1.0.0',
    typed: '~1.2.0',
  })
  const { devDependencies, scripts } = manifestOf(dir)
  expect(devDependencies).toMatchObject({ '@acme/preset': 'file:tools/preset', typed: '~1.2.0' })
  expect(devDependencies).not.toHaveProperty('eslint-plugin-foo')
  expect(scripts.lint).toBe('eslint --max-warnings 0')
})

test.each([
  [
    'eslint.config.mjs',
    `import { fileURLToPath } from 'node:url'
import { includeIgnoreFile } from '@eslint/compat'

const file = fileURLToPath(new URL('.lintignore', import.meta.url))

export default [includeIgnoreFile(file), { basePath: import.meta.dirname, rules: { eqeqeq: 2 } }]
`,
  ],
  [
    'eslint.config.cjs',
    `const path = require('node:path')
const { includeIgnoreFile } = require('@eslint/compat')

module.exports = [includeIgnoreFile(path.join(__dirname, '.lintignore')), { rules: { eqeqeq: 2 } }]
`,
  ],
  [
    'eslint.config.ts',
    `import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { includeIgnoreFile } from '@eslint/compat'

const __dirname: string = path.dirname(fileURLToPath(import.meta.url))
const config: object[] = [includeIgnoreFile(\`\${__dirname}/.lintignore\`), { rules: { eqeqeq: 2 } }]

export default config
`,
  ],
])('where %s asks for its own place, it is given the project', async (name, config) => {
  const dir = tree({
    ...project({ devDependencies: { '@eslint/compat': '^2.0.0', jiti: '^2.0.0' } }),
    'node_modules/@eslint/compat': installed('@eslint/compat', 'packages/eslint'),
    'node_modules/jiti': installed('jiti', 'packages/eslint'),
    [name]: config,
    '.lintignore': 'made/\n',
    'src/a.js': FAULTS,
    'made/a.js': FAULTS,
  })
  await extract(dir, 'preset')
  expect(await findings(dir, ourEslint)).toEqual(['src/a.js:2 eqeqeq'])
  const doctor = await configurator(join(dir, 'preset'), ['doctor'])
  expect(doctor.code, doctor.stdout).toBe(0)
})

test('ESLint 8 keeps a config that extends the preset, which has its scope and its defaults', async () => {
  const dir = tree({
    ...project(
      {
        scripts: { lint: 'eslint --ext .js,.jsx src' },
        devDependencies: { 'eslint-config-team': '^1.0.0' },
        eslintIgnore: ['src/old.js'],
      },
      'eslint-8',
    ),
    ...dependency('eslint-config-team', "{ rules: { 'no-unused-vars': 2 } }"),
    '.eslintrc.yml': '# Ours.\nroot: true\nextends: [team, ./lint/base.json]\n',
    'lint/base.json': { overrides: [{ files: 'src/*.jsx', rules: { eqeqeq: 2 } }] },
    'src/a.js': 'var unused\ntry { unused = 1 } catch (error) {}\n',
    'src/b.jsx': FAULTS,
    'src/old.js': 'var unused\n',
    'scripts/c.js': 'var unused\n',
  })
  const script = ['--ext', '.js,.jsx', 'src']
  const before = await findings(dir, ownEslint, script)
  expect(before).toEqual(['src/a.js:2 no-unused-vars', 'src/b.jsx:2 eqeqeq'])

  await extract(dir, 'preset')
  expect(await findings(dir, ownEslint, script)).toEqual(before)
  expect(await findings(dir, ourEslint)).toEqual(before)
  expect(read(dir, 'preset/config/.eslintrc.yml')).toContain('# Ours.')
  expect(read(dir, '.eslintrc.json')).toContain('./preset/config/.eslintrc.yml')
  expect(manifestOf(dir).devDependencies).toHaveProperty('eslint-config-team')
  expect(manifestOf(join(dir, 'preset')).dependencies.eslint).toBe('^8.57.0')
})

test('path aliases and nested configs stay, and a nested config gains no rule', async () => {
  const reportsAlias = `{ rules: { alias: { create: (context) => ({ Program(node) {
    if (context.settings['import/resolver']?.alias) context.report({ node, message: 'Has one.' })
  } }) } } }`
  const dir = tree({
    ...project(),
    'eslint.config.js': `const own = ${reportsAlias}
module.exports = [{
  plugins: { own },
  settings: { 'import/resolver': { node: {}, alias: { map: [['@', './src']] } } },
  rules: { eqeqeq: 2, 'own/alias': 2 },
}]
`,
    'src/a.js': FAULTS,
    'legacy/eslint.config.js': "module.exports = [{ rules: { 'no-var': 2 } }]\n",
    'legacy/a.js': FAULTS,
    'test/eslint.config.js': "module.exports = require('../eslint.config.js')\n",
    'test/a.js': FAULTS,
  })
  const files = ['src/a.js', 'legacy/a.js']
  const before = await findings(dir, stockEslint, files)
  expect(before).toEqual(['legacy/a.js:1 no-var', 'src/a.js:1 own/alias', 'src/a.js:2 eqeqeq'])

  await extract(dir, 'preset')
  expect(await findings(dir, ourEslint, files)).toEqual(before)
  expect(await findings(dir, ourEslint, ['test/a.js'])).toContain('test/a.js:2 eqeqeq')
  expect(read(dir, 'preset/config/eslint.config.js')).not.toContain('./src')
})

test('a config that cannot move stays with the reason, and the rest moves', async () => {
  const config = "module.exports = [require('./lint/' + 'base.js')]\n"
  const dir = tree({
    ...project(),
    'eslint.config.js': config,
    'lint/base.js': 'module.exports = { rules: { eqeqeq: 2 } }\n',
    '.prettierrc': '{}\n',
    'a.js': FAULTS,
  })
  expect(await extract(dir, 'preset')).toContain('by a computed name')
  expect(read(dir, 'eslint.config.js')).toBe(config)
  expect(read(dir, 'preset/config/.prettierrc')).toBe('{}\n')
  expect(await findings(dir, ourEslint)).toEqual(['a.js:2 eqeqeq'])
})
