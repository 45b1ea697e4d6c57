import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { copyExample, linkDependencies } from '../../scripts/copy-example.js'
import { findingsIn } from '../support/report.js'
import { configurator, succeed } from '../support/run.js'
import { link, repo, tree, write } from '../support/tree.js'

const EXAMPLES = ['node-library', 'react-app', 'workspace']

const example = (name) => linkDependencies(name, copyExample(name, tree({})))

test('the override in the workspace is the only config file', () => {
  const configs = EXAMPLES.flatMap((name) =>
    readdirSync(copyExample(name, tree({})), { recursive: true })
      .filter((path) => /eslint|prettier|flowconfig/.test(path))
      .map((path) => join(name, path)),
  )
  expect(configs).toEqual([join('workspace', 'packages', 'api', '.eslintrc')])
})

test.each(EXAMPLES)('%s is clean under its preset', async (name) => {
  const result = await configurator(example(name), ['check', '--format=json'])

  expect(findingsIn(result)).toEqual([])
  expect(result).toMatchObject({ code: 0, stderr: '' })
  const { eslint, prettier, flow } = JSON.parse(result.stdout).tools
  expect([eslint, prettier, flow].map(({ checked }) => checked > 0)).toEqual([
    true,
    true,
    name === 'react-app',
  ])
})

test('each package of the workspace gets its own preset and overrides', async () => {
  const source = 'export var snake_case = 1\n'
  const dir = write(example('workspace'), {
    'packages/api/src/new.js': source,
    'packages/money/src/new.js': source,
    'packages/web/src/new.js': source,
  })

  expect(findingsIn(await configurator(dir, ['check', '--format=json']))).toEqual([
    'packages/api/src/new.js eslint no-var',
    'packages/money/src/new.js eslint no-var',
    'packages/money/src/new.js eslint camelcase',
    'packages/web/src/new.js prettier',
  ])
})

test('the library passes its own tests', async () => {
  const args = ['--test', '--test-reporter=tap', 'test/retry.test.js']
  expect(await succeed(process.execPath, args, { cwd: example('node-library') })).toMatch(
    '# pass 2',
  )
})

test('the React app builds, and passes its own tests', async () => {
  const cwd = example('react-app')
  const node = (...args) => succeed(process.execPath, args, { cwd, env: { NO_COLOR: '1' } })

  expect(await node('node_modules/vite/bin/vite.js', 'build')).toMatch('dist/index.html')
  expect(await node('node_modules/vitest/vitest.mjs', 'run')).toMatch('2 passed')
})

test('the team preset adds its rules and options to those of standard', async () => {
  const code = `// TODO\nconsole.log(${"'a long argument', ".repeat(4)}1)\nexport var a\n`
  const dir = tree({
    'package.json': { configurator: 'team' },
    'node_modules/team': link(join(repo, 'examples/team-preset')),
    'a.js': code,
    'scripts/a.js': 'console.log(1)\n',
  })
  expect(findingsIn(await configurator(dir, ['check', '--format=json']))).toEqual([
    'a.js eslint team/ticket-in-todo',
    'a.js eslint no-console',
    'a.js eslint no-var',
  ])
})
