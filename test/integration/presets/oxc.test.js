import { join } from 'node:path'
import { expect, test } from 'vitest'
import { findingsIn } from '../../support/report.js'
import { configurator } from '../../support/run.js'
import { link, manifestOf, read, repo, tree } from '../../support/tree.js'

const [OXC, STANDARD] = ['oxc', 'standard'].map((name) => `@configurator/preset-${name}`)
const FAULTY =
  'var a = "b" == missing;\nnew require("c")\nexport const D = () => [<p a={true} />, a]\n'
const project = (manifest, entries) =>
  tree({
    'package.json': manifest,
    [`node_modules/${OXC}`]: link(join(repo, 'presets/oxc')),
    [`node_modules/${STANDARD}`]: link(join(repo, 'presets/standard')),
    ...entries,
  })

test('it finds and formats as the standard preset does', async () => {
  const results = []
  for (const name of [OXC, STANDARD]) {
    const dir = project({ configurator: name }, { 'a.jsx': FAULTY, 'dist/a.js': FAULTY })
    const rules = findingsIn(await configurator(dir, ['check', '--format=json'])).map((one) =>
      one.replace(/ \w+(?: (?:\w+\/)?)?/, ' '),
    )
    await configurator(dir, ['check', '--fix'])
    results.push({ rules: rules.sort(), text: read(dir, 'a.jsx').split('\n').slice(1) })
  }
  expect(results[0].rules).toHaveLength(10)
  expect(results[0]).toEqual(results[1])
})

test('TypeScript is linted, and ESLint and Prettier stay out', async () => {
  const text =
    'export function f(a: Missing): void\nexport function f(a: unknown): void {\n  debugger\n}\n'
  const dir = project({ configurator: OXC }, { 'a.ts': text })
  const { findings, tools, unlinted } = JSON.parse(
    (await configurator(dir, ['check', '--format=json'])).stdout,
  )
  expect(findings.map(({ rule }) => rule)).toEqual(['no-debugger'])
  expect([tools.eslint.checked, tools.prettier.checked, unlinted]).toEqual([0, 0, []])
})

test('diff --findings shows what a swap costs, rule by rule', async () => {
  const dir = project(
    { configurator: STANDARD },
    { 'a.jsx': `${FAULTY}export const snake_case = 1\n` },
  )
  const { stdout } = await configurator(dir, ['diff', OXC, '--findings'])
  expect(stdout).toMatch(
    /oxlint, in place of ESLint: 0 findings gained and 1 lost in 1 file\.\n +-1 {2}camelcase\n/,
  )
  expect(stdout).toContain('oxfmt, in place of Prettier: 0 files of 2 would be reformatted')
})

test("init suggests it where oxlint is in use, and keeps the project's config on top", async () => {
  const devDependencies = { oxlint: '^1.98.0', react: '19', [OXC]: '^0.1.0' }
  const dir = project(
    { devDependencies },
    { '.oxlintrc.json': { rules: { 'no-var': 'off' } }, 'a.js': 'export var a = 1\n' },
  )
  const { stdout, stderr } = await configurator(dir, ['init', '--yes', '--no-install'])
  expect(stdout, stderr).toContain(`Taking ${OXC}, as the project uses oxlint`)
  expect(Object.keys(manifestOf(dir).devDependencies).sort()).toEqual(
    Object.keys(devDependencies).sort(),
  )
  expect(read(dir, '.oxlintrc.json')).toContain('"no-var": "off"')
  expect(findingsIn(await configurator(dir, ['check', '--format=json', 'a.js']))).toEqual([])
})

test.each([
  ['ESLint', {}, { 'eslint.config.mjs': 'export default [{}]' }, { default: STANDARD, eslint: [] }],
  ['Prettier', {}, { '.prettierrc': {} }, { default: STANDARD, prettier: [] }],
  ['Biome', { '@biomejs/biome': '2' }, {}, { default: STANDARD, prettier: false }],
  ['oxfmt', { oxfmt: '^0.83.0' }, {}, { default: OXC, prettier: false }],
])('init starts no rival to the %s that runs beside oxlint', async (_, tools, files, field) => {
  const devDependencies = { oxlint: '^1.98.0', [OXC]: '^0.1.0', [STANDARD]: '^0.1.0', ...tools }
  const dir = project({ devDependencies }, { '.oxlintrc.json': {}, ...files })
  const { stdout, stderr } = await configurator(dir, ['init', '--yes', '--no-install'])
  expect(manifestOf(dir).configurator, stderr).toEqual(field)
  expect(stdout).toContain(OXC)
})
