import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { extract } from 'tar'
import { packDropIn } from '../../../scripts/pack-drop-in.js'
import { plugin } from '../../support/eslint.js'
import { oncePerRun } from '../../support/once-per-run.js'
import { installed, link, preset, repo, tree, write } from '../../support/tree.js'

export const CODE = 'debugger; void 0; bad\n'
export const FIRST = ['no-debugger', 'x/ban']
export const SECOND = ['no-void']

/** The drop-in as its tarball has it, beside the adapter and its optional peer. */
export const unpacked = () =>
  oncePerRun('eslint-drop-in', (dir) => {
    const cwd = join(dir, 'node_modules/eslint')
    mkdirSync(cwd, { recursive: true })
    const file = packDropIn(join(repo, 'packages/eslint-drop-in'), dir)
    extract({ file, cwd, strip: 1, sync: true })
    write(dir, {
      'node_modules/@configurator/eslint': installed('@configurator/eslint'),
      'node_modules/jiti': installed('jiti', 'packages/eslint'),
    })
    return cwd
  })

/** A project on the preset `first`, whose private plugin requires `eslint` as many do. */
export async function project(entries = {}) {
  return tree({
    'node_modules/eslint': link(await unpacked()),
    ...preset('first', {
      '.eslintrc': { plugins: ['x'], rules: { 'no-debugger': 2, 'x/ban': 2 } },
      '.eslintignore': 'build/',
    }),
    ...plugin('node_modules/first/node_modules/eslint-plugin-x', 'bad', {
      before: "require('eslint'); require('eslint/use-at-your-own-risk')",
    }),
    ...preset('second', { '.eslintrc': { rules: { 'no-void': 2 } } }),
    'package.json': { configurator: 'first' },
    'src/a.js': CODE,
    'lib/a.js': CODE,
    'build/a.js': CODE,
    ...entries,
  })
}
