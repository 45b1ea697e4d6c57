import { existsSync, readdirSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { pnpm } from '../../../scripts/workspace.js'
import { results, SOURCES, traces } from '../../support/eject.js'
import { installPacked, runInstalled } from '../support/install.js'
import { tree } from '../../support/tree.js'

test('the React preset, installed by pnpm, is really removed', { timeout: 300_000 }, async () => {
  const sources = { ...SOURCES, 'src/c.js': '// @flow\nexport const c = 1 as   number\n' }
  const dir = tree({
    'package.json': {
      name: 'app',
      configurator: '@configurator/preset-react',
      scripts: { lint: 'configurator check' },
    },
    '.gitignore': 'node_modules\ndist\n',
    ...sources,
  })
  await installPacked('pnpm', dir, ['@configurator/preset-react'])
  const names = Object.keys(sources)
  const bin =
    (...words) =>
    (args) =>
      runInstalled(dir, words[0], [...words.slice(1), ...args])
  const before = await results(
    dir,
    names,
    bin('configurator', 'eslint'),
    bin('configurator', 'prettier'),
  )

  const env = {
    pnpm_config_prefer_offline: 'true',
    PATH: dirname(pnpm) + delimiter + process.env.PATH,
  }
  const { code, stderr } = await runInstalled(dir, 'configurator', ['eject', '--yes'], { env })
  expect(code, stderr).toBe(0)
  expect(await results(dir, names, bin('eslint'), bin('prettier'))).toEqual(before)
  expect(before.findings.join()).toMatch(/jsx-a11y\/alt-text.*@typescript-eslint\//)
  expect(
    (await bin('prettier')(['--check', 'eslint.config.mjs', 'prettier.config.mjs'])).code,
  ).toBe(0)
  expect(existsSync(join(dir, 'node_modules/.bin/configurator'))).toBe(false)
  expect(readdirSync(join(dir, 'node_modules/.pnpm')).join()).not.toContain('configurator')
  expect(traces(dir)).toEqual([])
})
