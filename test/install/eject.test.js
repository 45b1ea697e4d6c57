import { join } from 'node:path'
import { expect, test } from 'vitest'
import { editManifest } from '../../scripts/copy-example.js'
import { EJECT, traces } from '../support/eject.js'
import { runInstalled, tarballs } from './support/install.js'
import { configurator, succeed } from '../support/run.js'
import { installed, manifestOf, preset, read, repo, tree } from '../support/tree.js'

test('package.json keeps its layout and its pins, and gains the Flow that a preset brought', async () => {
  const { version } = JSON.parse(read(repo, 'packages/prettier/node_modules/prettier/package.json'))
  const manifest = (...lines) => `{\r\n\t${lines.join(',\r\n\t')}\r\n}`
  const dir = tree({
    'package.json': manifest(
      '"files": ["a", "b"]',
      '"configurator": "p"',
      `"devDependencies": {\r\n\t\t"p": "1",\r\n\t\t"prettier": "${version}"\r\n\t}`,
    ),
    'node_modules/prettier': installed('prettier', 'packages/prettier'),
    ...preset('p', { '.prettierrc': { semi: false }, '.flowconfig': '[options]\nall=true\n' }),
  })
  const { stdout } = await configurator(dir, EJECT)
  const flow = JSON.parse(read(repo, 'node_modules/flow-bin/package.json')).version
  expect(read(dir, 'package.json')).toBe(
    manifest(
      '"files": ["a", "b"]',
      `"devDependencies": {\r\n\t\t"flow-bin": "^${flow}",\r\n\t\t"prettier": "${version}"\r\n\t}`,
    ),
  )
  expect(stdout).toContain('Now run `npm install`.')
})

test('npm puts the stock tool in place of a drop-in', { timeout: 300_000 }, async () => {
  const dir = tree({
    'package.json': { name: 'app', configurator: './rules' },
    'rules/config/.prettierrc': { semi: false },
    '.gitignore': 'node_modules\n',
    'a.js': 'var b = 1;\n',
  })
  const paths = Object.entries(await tarballs())
  const overrides = Object.fromEntries(paths.map(([name, path]) => [name, `file:${path}`]))
  const devDependencies = {
    prettier: overrides['@configurator/prettier-drop-in'],
  }
  editManifest(dir, { overrides, devDependencies })
  const env = { npm_config_prefer_offline: 'true', npm_config_audit: 'false' }
  await succeed('npm', ['install'], { cwd: dir, env })
  const { code, stderr } = await configurator(dir, ['eject', '--yes'], { env })
  expect(code, stderr).toBe(0)

  expect(manifestOf(join(dir, 'node_modules/prettier')).name).toBe('prettier')
  expect((await runInstalled(dir, 'prettier', ['a.js'])).stdout).toBe('var b = 1\n')
  expect(traces(dir)).toEqual([])
})

test('tools that have no preset stay in the scripts, and are declared', async () => {
  const dir = tree({
    'package.json': {
      configurator: { flow: 'p' },
      scripts: { lint: 'configurator check', format: 'configurator prettier -w .' },
    },
    ...preset('p', { '.flowconfig': '' }),
    'eslint.config.mjs': 'export default [{}]\n',
  })
  const { code, stderr } = await configurator(dir, EJECT)
  expect(code, stderr).toBe(0)
  const { scripts, devDependencies } = manifestOf(dir)
  expect(scripts).toEqual({ lint: 'eslint . && flow full-check', format: 'prettier -w .' })
  expect(Object.keys(devDependencies)).toEqual(['eslint', 'flow-bin', 'prettier'])
})
