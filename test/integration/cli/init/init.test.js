import { join, relative } from 'node:path'
import { expect, test } from 'vitest'
import { contentsOf, pathWith } from '../../../support/adopting.js'
import { configurator } from '../../../support/run.js'
import { manifestOf, preset, read, repo, tree } from '../../../support/tree.js'

const init = (dir, ...args) => configurator(dir, ['init', '--no-install', ...args])
const team = preset(
  'team',
  {
    '.eslintrc': { rules: { 'no-var': 'error', eqeqeq: 'error', 'no-void': 'error' } },
    '.prettierrc': { semi: false, tabWidth: 4 },
    '.flowconfig': '[options]\nall=true\n',
  },
  { dependencies: { 'eslint-plugin-a': '1', 'eslint-plugin-b': '1' } },
)
/** A lock file by which the project's CLI came from `resolved`. */
const cameFrom = (resolved, name = '@configurator/cli') => ({
  'package-lock.json': { packages: { [`node_modules/${name}`]: { version: '0.1.0', resolved } } },
})
const OUR_RANGE = `^${manifestOf(repo).version}`
const REGISTRY = 'http://registry.invalid/'
const fromRegistry = cameFrom(`${REGISTRY}@configurator/cli/-/cli-0.1.0.tgz`)
const dependency = (name, manifest) => ({
  [`node_modules/${name}/package.json`]: { name, version: '1.0.0', ...manifest },
})

test.each([
  [{ react: '19', typescript: '6' }, 'react'],
  [{ typescript: '6' }, 'typescript'],
  [{}, 'standard'],
])('with %j it suggests %s, but only takes it with --yes', async (dependencies, name) => {
  const dir = tree({ 'package.json': { dependencies }, ...fromRegistry })
  const before = contentsOf(dir)
  const refused = await init(dir)
  expect(refused).toMatchObject({ code: 2, stderr: expect.stringContaining(`preset-${name}`) })
  expect(contentsOf(dir)).toEqual(before)

  expect((await init(dir, '--yes')).stdout).toContain('Run `npm install`, then')
  expect(manifestOf(dir)).toEqual({
    dependencies,
    configurator: `@configurator/preset-${name}`,
    scripts: { lint: 'configurator check', format: 'configurator check --fix' },
    devDependencies: {
      [`@configurator/preset-${name}`]: OUR_RANGE,
      eslint: 'npm:@configurator/eslint-drop-in@^10',
      prettier: 'npm:@configurator/prettier-drop-in@^3',
    },
  })
  expect(read(dir, '.npmrc')).toBe(`@configurator:registry=${REGISTRY}\n`)
})

test("it keeps the project's own things, lists what is redundant, and is idempotent", async () => {
  const own = {
    '.eslintrc': JSON.stringify({
      rules: { 'no-var': 2, eqeqeq: 'warn', 'no-void': 'error', 'b/x': 'off' },
      overrides: [{ files: '*.test.js', rules: { 'no-void': 'off' } }],
    }),
    '.prettierrc': 'semi: false\ntabWidth: 2\n',
  }
  const devDependencies = {
    'eslint-plugin-a': '1',
    'eslint-plugin-b': '1',
    'eslint-plugin-c': '1',
    team: '1',
  }
  const manifest = JSON.stringify({ scripts: { lint: 'mine' }, devDependencies }, null, '\t')
  const dir = tree({
    ...team,
    ...own,
    ...fromRegistry,
    'package.json': manifest.replaceAll('\n', '\r\n'),
    '.flowconfig': '[ignore]\nout/**\n',
    'a.test.js': '',
  })
  const before = contentsOf(dir)
  expect((await init(dir, 'team', '--dry-run')).stdout).toContain('Would move .flowconfig to')
  expect(contentsOf(dir)).toEqual(before)

  const { code, stdout } = await init(dir, 'team')
  expect(code).toBe(0)
  expect(stdout.split('\n').filter((line) => line.startsWith('Redundant'))).toEqual([
    'Redundant in .eslintrc, as the preset gives the same: rules.no-var.',
    'Redundant in .prettierrc, as the preset gives the same: semi.',
    'Redundant devDependencies. Remove them with `npm uninstall eslint-plugin-a`.',
    'Redundant devDependency: eslint-plugin-b, once it is out of .eslintrc.',
  ])
  const after = contentsOf(dir)
  expect(after).toMatchObject({ ...own, '.flowconfig.local': before['.flowconfig'] })
  expect(after['.flowconfig']).toMatch(/out\/\*\*[^]*all=true/)
  expect(after['package.json']).toMatch(/^\{(?:\r\n\t.*)+\r\n\}$/)
  expect(manifestOf(dir).scripts).toMatchObject({ lint: 'mine', check: 'configurator check' })

  expect((await init(dir)).code).toBe(0)
  expect(contentsOf(dir)).toEqual(after)
})

test('from git it writes pointers, asks no registry for our scope, and says why', async () => {
  const dir = tree({
    ...team,
    'package.json': {},
    ...cameFrom('git+file:///repo#abc', 'configurator'),
  })
  expect((await init(dir, 'team')).stdout).toContain('An install from git has no drop-ins')
  expect(manifestOf(dir).devDependencies).toEqual({
    configurator: 'git+file:///repo#abc',
    eslint: '^10',
    prettier: '^3',
  })
  expect(read(dir, 'eslint.config.mjs')).toContain('configure(import.meta)')
  expect(read(dir, 'prettier.config.mjs')).toContain('configure(import.meta)')
  expect(contentsOf(dir)).not.toHaveProperty(['.flowconfig'])
})

test('--pointers keeps the version of each tool, and a later plain run keeps the pointers', async () => {
  const dir = tree({
    ...team,
    ...fromRegistry,
    'package.json': { devDependencies: { eslint: '^9.39.0', prettier: '^2' } },
  })
  await init(dir, 'team', '--pointers')
  const after = contentsOf(dir)
  expect(manifestOf(dir).devDependencies).toMatchObject({
    '@configurator/eslint': OUR_RANGE,
    eslint: '^9.39.0',
    prettier: '^2',
  })
  await init(dir)
  expect(contentsOf(dir)).toEqual(after)
})

test('a package that runs an old ESLint, or asks for one, keeps it with no override', async () => {
  const project = (name, manifest) =>
    tree({
      ...fromRegistry,
      ...dependency(name, manifest),
      'package.json': { dependencies: { [name]: '1' } },
    })
  const built = project('builder', { dependencies: { eslint: '^8.3.0' } })
  expect((await init(built, '--yes')).stdout).toContain('stays on ESLint ^8.3.0')
  expect(manifestOf(built).devDependencies.eslint).toBe('^8.3.0')

  const plugged = project('eslint-plugin-old', { peerDependencies: { eslint: '^8' } })
  await init(plugged, '--yes')
  expect(manifestOf(plugged).devDependencies.eslint).toBe('^8')
  expect(manifestOf(plugged)).not.toHaveProperty('overrides')
})

test('doctor does not advise the upgrade that would break such a package', async () => {
  const dir = tree({
    ...team,
    ...dependency('builder', { dependencies: { eslint: '^8.3.0' } }),
    ...dependency('eslint', { version: '8.57.1' }),
    'package.json': { configurator: 'team', dependencies: { builder: '1' } },
  })
  const { stdout } = await configurator(dir, ['doctor'])
  expect(stdout).toContain('builder runs this copy')
  expect(stdout).not.toContain('eslint@10')
})

test('in a workspace member, overrides go to the root and keep its comments', async () => {
  const dir = tree({
    'package.json': {},
    'pnpm-workspace.yaml': '# Ours.\npackages:\n  - apps/*\n',
    'apps/a/package.json': {},
  })
  await init(join(dir, 'apps/a'), '--yes')
  expect(manifestOf(dir)).toEqual({})
  expect(manifestOf(join(dir, 'apps/a')).configurator).toBe('@configurator/preset-standard')
  expect(read(dir, 'pnpm-workspace.yaml')).toContain(
    `# Ours.\npackages:\n  - apps/*\noverrides:\n  '@configurator/cli': link:${relative(dir, repo)}/packages/cli\n`,
  )
})

test.each([
  [['react'], { 'package.json': {} }, 'Did you mean "@configurator/preset-react"'],
  [['--yes'], {}, 'MANIFEST_MISSING'],
  [['--yes'], { 'package.json': '{' }, 'SYNTAX_ERROR'],
  [
    ['--yes'],
    { 'package.json': {}, ...cameFrom('file:gone/configurator-cli-0.1.0.tgz') },
    'ORIGIN_UNAVAILABLE',
  ],
  [
    ['bad'],
    {
      'package.json': {},
      ...preset('bad', { '.eslintrc': { plugins: ['gone'], rules: { 'gone/x': 2 } } }),
    },
    'MODULE_NOT_FOUND',
  ],
])('init %j changes nothing when it fails', async (args, entries, message) => {
  const dir = tree(entries)
  const before = contentsOf(dir)
  expect(await init(dir, ...args)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  })
  expect(contentsOf(dir)).toEqual(before)
})

test('an interrupted install is undone', async () => {
  const dir = tree({ 'package.json': '{ }', ...fromRegistry })
  const before = contentsOf(dir)
  // No real install can be stopped at a known point.
  const npm = 'echo half > package-lock.json; mkdir node_modules; kill -INT $PPID; exec sleep 60'
  const result = await configurator(dir, ['init', '--yes'], { env: { PATH: pathWith({ npm }) } })
  expect(result).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Interrupted. [INSTALL_FAILED]'),
  })
  expect(contentsOf(dir)).toEqual(before)
})
