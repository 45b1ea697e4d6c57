import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { contentsOf, pathWith } from '../../support/adopting.js'
import { configurator, stockEslint, stockPrettier, succeed } from '../../support/run.js'
import { link, manifestOf, preset, read, tree, under } from '../../support/tree.js'
import {
  dependency,
  extract,
  findings,
  ourEslint,
  ourPrettier,
  project,
  unformatted,
} from './support.js'

const FAULTS = 'var foo = 1\nif (foo == 2) bar()\n'
const SIMPLE = {
  'eslint.config.js': 'module.exports = [{ rules: { eqeqeq: 2 } }]\n',
  'a.js': FAULTS,
}
/** In place of npm, which would only have to link the preset. */
const linking = () => ({
  env: { PATH: pathWith({ npm: 'ln -sfn ../preset node_modules/preset' }) },
})

test.each([
  [['preset', '--dry-run'], 0, 'move eslint.config.js to preset/config/eslint.config.js'],
  [['preset'], 2, 'CONFIRMATION_NEEDED'],
  [['src', '--yes'], 2, 'EXTRACT_REFUSED'],
  [['preset', '--yes', '--name', 'eslint'], 2, 'a name that is free'],
  [['My Preset', '--yes'], 2, 'a valid package name'],
  [[], 2, 'needs one directory'],
])('extract %j changes nothing', async (args, code, text) => {
  const dir = tree({ ...project(), ...SIMPLE, 'src/b.js': '' })
  const before = contentsOf(dir)
  const result = await configurator(dir, ['extract', ...args])
  expect(result.stdout + result.stderr).toContain(text)
  expect(result.code).toBe(code)
  expect(contentsOf(dir)).toEqual(before)
})

test("it shows the same results, extends the field's preset, and can be ejected", async () => {
  const dir = tree({
    ...project({ configurator: 'base', devDependencies: { base: '^1.0.0' } }),
    ...preset('base', { '.eslintrc': { rules: { 'no-var': 2 } } }),
    ...SIMPLE,
  })
  const { stdout, stderr } = await configurator(dir, ['extract', 'preset', '--yes'], linking())
  expect(stdout, stderr).toContain('ESLint: the same findings')
  expect(manifestOf(dir).configurator).toBe('preset')
  expect(JSON.parse(read(dir, 'preset/config/preset.json'))).toEqual({ extends: ['base'] })

  const ejected = await configurator(dir, ['eject', '--yes', '--no-install'])
  expect(ejected.code, ejected.stderr).toBe(0)
  expect(await findings(dir, stockEslint, ['a.js'])).toEqual(['a.js:1 no-var', 'a.js:2 eqeqeq'])
})

test('results that differ are named, and everything is put back', async () => {
  const dir = tree({
    ...project(),
    ...SIMPLE,
    'eslint.config.js': `const isHere = module.path === process.cwd()
module.exports = [{ rules: { eqeqeq: isHere ? 2 : 0 } }]
`,
  })
  const before = contentsOf(dir)
  const { code, stderr } = await configurator(dir, ['extract', 'preset', '--yes'], linking())
  expect(stderr).toContain('ESLint: eqeqeq differs in a.js')
  expect(code).toBe(2)
  expect(contentsOf(dir)).toEqual(before)
  expect(existsSync(join(dir, 'preset'))).toBe(false)
})

function workspace() {
  const member = (entry) => ({
    'package.json': { devDependencies: { '@repo/eslint-config': 'workspace:*' } },
    'eslint.config.mjs': `export { default } from '@repo/eslint-config/${entry}'\n`,
    'src/a.js': FAULTS,
  })
  return tree({
    ...project({ private: true }),
    'pnpm-workspace.yaml': 'packages:\n  - packages/*\ncatalog:\n  eslint-config-eq: ~1.2.0\n',
    ...dependency('eslint-config-eq', '{ rules: { eqeqeq: 2 } }'),
    'node_modules/@repo/eslint-config': link('packages/eslint-config'),
    ...under('packages/eslint-config', {
      'package.json': {
        name: '@repo/eslint-config',
        version: '1.0.0',
        private: true,
        type: 'module',
        exports: { './base': './base.js', './web': './web.js' },
        devDependencies: { 'eslint-config-eq': 'catalog:' },
      },
      'base.js': "import eq from 'eslint-config-eq'\nexport default [eq]\n",
      'web.js': "export default [{ files: ['src/**'], rules: { 'no-var': 2 } }]\n",
    }),
    ...under('packages/a', member('base')),
    ...under('packages/b', member('base')),
    ...under('packages/web', member('web')),
  })
}

const IN_MEMBERS = ['packages/a/src', 'packages/b/src', 'packages/web/src']

test.each([
  ['.', 'packages/eslint-config'],
  ['packages/eslint-config', '.'],
])("from %s, a workspace's shared config package becomes the preset", async (cwd, target) => {
  const dir = workspace()
  const before = await findings(dir, stockEslint, IN_MEMBERS)
  expect(before).toHaveLength(3)
  await extract(join(dir, cwd), target)
  expect(await findings(dir, ourEslint, IN_MEMBERS)).toEqual(before)
  expect(await findings(dir, stockEslint, IN_MEMBERS)).toEqual(before)
  const shared = join(dir, 'packages/eslint-config')
  expect(manifestOf(shared).dependencies).toMatchObject({ 'eslint-config-eq': '~1.2.0' })
  expect(manifestOf(join(dir, 'packages/web')).configurator).toMatchObject({
    eslint: '../eslint-config/web',
  })
  expect((await configurator(shared, ['doctor'])).code).toBe(0)
})

test('a new preset builds on that package, and says that it is not published', async () => {
  const dir = workspace()
  const before = await findings(dir, stockEslint, IN_MEMBERS)
  expect(await extract(dir, 'tools/preset')).toContain(
    '@repo/eslint-config, which is not published',
  )
  expect(await findings(dir, ourEslint, IN_MEMBERS)).toEqual(before)
  const { dependencies } = manifestOf(join(dir, 'tools/preset'))
  expect(dependencies['@repo/eslint-config']).toBe('^1.0.0')
  expect(read(dir, 'pnpm-workspace.yaml')).toContain('- tools/preset')
  const doctor = await configurator(join(dir, 'tools/preset'), ['doctor'])
  expect(doctor.stdout + doctor.stderr).toContain('is private')
})

test('once packed, it gives the same results in a second project', async () => {
  const sources = {
    'src/a.js': FAULTS,
    'src/b.js': 'b();\n',
    'made/c.js': FAULTS,
    'README.md': '* a',
  }
  const first = tree({
    ...project({
      scripts: { format: 'prettier --check "**/*.js"' },
      devDependencies: { 'eslint-config-eq': '^1.0.0' },
    }),
    ...dependency('eslint-config-eq', '{ rules: { eqeqeq: 2 } }'),
    'eslint.config.js': `const rules = require('./lint/rules')
module.exports = [{ ignores: ['made'] }, require('eslint-config-eq'), { basePath: __dirname, rules }]
`,
    'lint/rules/index.js': "module.exports = { 'no-var': 2 }\n",
    '.prettierrc': 'semi: false\n',
    ...sources,
  })
  const expected = [
    await findings(first, stockEslint, ['src']),
    await unformatted(first, stockPrettier, ['src']),
  ]
  expect(expected).toEqual([['src/a.js:1 no-var', 'src/a.js:2 eqeqeq'], ['src/b.js']])
  await extract(first, 'team')
  await succeed('npm', ['pack', '--ignore-scripts'], { cwd: join(first, 'team') })

  const second = tree({
    'package.json': { configurator: 'team' },
    ...under('node_modules/team', dependency('eslint-config-eq', '{ rules: { eqeqeq: 2 } }')),
    ...sources,
  })
  const unpack = ['-xzf', join(first, 'team/team-0.1.0.tgz'), '--strip-components=1']
  await succeed('tar', unpack, { cwd: join(second, 'node_modules/team') })
  expect([await findings(second, ourEslint), await unformatted(second, ourPrettier)]).toEqual(
    expected,
  )
})
