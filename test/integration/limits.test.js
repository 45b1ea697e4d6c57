import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { cleanEnv } from '../support/run.js'
import { preset, repo, tree } from '../support/tree.js'

const MiB = 1024 * 1024
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))

const laughs = [
  'a0: &a0 [lol, lol]',
  ...times(40, (i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]`),
].join('\n')
const merges = `base: &b\n${times(5000, (i) => `  key${i}: 1`).join('\n')}\n${times(5000, (i) => `m${i}: { <<: *b }`).join('\n')}`
const chain = (length, parents) =>
  Object.fromEntries([
    ['.eslintrc', { extends: './0.json' }],
    ...times(length, (i) => [`${i}.json`, { extends: times(parents, () => `./${i + 1}.json`) }]),
    [`${length}.json`, {}],
  ])
const overrides = times(40, () => 0).reduce(
  (inner) => ({ overrides: [{ files: ['*.js', '*.jsx'], ...inner }] }),
  {},
)

// The caps are generous guards against a hang or a blow-up, not speed targets.
test.each([
  [
    'a large eslintrc',
    'eslint',
    { '.eslintrc': `{}${' '.repeat(4 * MiB)}` },
    /4 MiB.*FILE_TOO_LARGE/,
  ],
  [
    'a large JavaScript config',
    'prettier',
    { 'prettier.config.mjs': ' '.repeat(5 * MiB) },
    /4 MiB.*FILE_TOO_LARGE/,
  ],
  ['a large .flowconfig', 'flow', { '.flowconfig': '\n'.repeat(5 * MiB) }, /4 MiB.*FILE_TOO_LARGE/],
  [
    'deep JSON',
    'eslint',
    { '.eslintrc': '['.repeat(1.9 * MiB) + ']'.repeat(1.9 * MiB) },
    /100 deep.*DATA_TOO_DEEP/,
  ],
  [
    'deep preset.json',
    'eslint',
    { 'preset.json': '{"a":'.repeat(MiB / 2) },
    /100 deep.*DATA_TOO_DEEP/,
  ],
  [
    'deep YAML',
    'prettier',
    { '.prettierrc': `a: ${'['.repeat(3 * MiB)}` },
    /100 deep.*DATA_TOO_DEEP/,
  ],
  ['deep YAML blocks', 'eslint', { '.eslintrc.yml': '- '.repeat(MiB) }, /100 deep.*DATA_TOO_DEEP/],
  ['YAML aliases that double', 'prettier', { '.prettierrc': laughs }, /4 MiB.*DATA_TOO_LARGE/],
  ['YAML merges that square', 'eslint', { '.eslintrc': merges }, /4 MiB.*DATA_TOO_LARGE/],
  [
    'a YAML alias of itself',
    'eslint',
    { '.eslintrc': 'settings: &a\n  again: *a' },
    /4 MiB.*DATA_TOO_LARGE/,
  ],
  ['a long chain of extends', 'eslint', chain(33, 1), /32 levels.*EXTENDS_TOO_DEEP/],
  ['extends that double', 'eslint', chain(30, 2), /10000 .*CONFIG_TOO_LARGE/],
  [
    'nested overrides that double',
    'eslint',
    { '.eslintrc': overrides },
    /10000 .*CONFIG_TOO_LARGE/,
  ],
])('%s is refused, within a cap on memory and time', (_, tool, config, message) => {
  const dir = tree({ 'package.json': { configurator: 'p' }, ...preset('p', config), 'a.js': '' })
  const args = [
    '--max-old-space-size=128',
    join(repo, 'packages/cli/bin.js'),
    tool,
    tool === 'flow' ? 'init' : 'a.js',
  ]
  const { status, stderr } = spawnSync(process.execPath, args, {
    cwd: dir,
    env: cleanEnv,
    encoding: 'utf8',
    timeout: 60_000,
  })
  expect(stderr).toMatch(message)
  expect(stderr).not.toMatch(/^\s+at /m)
  expect(status).toBe(2)
})
