import { expect, test } from 'vitest'
import { contents, EJECT } from '../../support/eject.js'
import { configurator } from '../../support/run.js'
import { preset, tree } from '../../support/tree.js'

const SMALL = {
  'package.json': { configurator: 'p' },
  ...preset('p', { '.eslintrc': { rules: { 'no-var': 2 } } }),
}

test.each([
  ['without --yes or a terminal', {}, ['eject'], 2, '--yes'],
  ['with --dry-run', {}, ['eject', '--dry-run'], 0, 'Would write eslint.config.mjs'],
  [
    'for a script with no stock equivalent',
    { 'package.json': { configurator: 'p', scripts: { a: 'configurator doctor' } } },
    EJECT,
    2,
    'EJECT_UNSUPPORTED',
  ],
  [
    'for a tool that it does not know',
    { 'package.json': { configurator: { default: 'p', stylelint: 'p' } } },
    EJECT,
    2,
    'EJECT_UNSUPPORTED',
  ],
  [
    'for a pointer that is spread',
    {
      'eslint.config.mjs': `import { configure } from '@configurator/eslint'\nexport default [...(await configure(import.meta))]\n`,
    },
    EJECT,
    2,
    'EJECT_UNSUPPORTED',
  ],
  [
    'when the install fails',
    {
      'package.json': { configurator: 'p', dependencies: { gone: 'file:gone.tgz' } },
      '.npmrc': 'offline=true\n',
      '.eslintrc': '{}',
    },
    ['eject', '--yes'],
    2,
    'INSTALL_FAILED',
  ],
])('nothing changes %s', async (_, entries, args, exit, message) => {
  const dir = tree({ ...SMALL, ...entries })
  const before = contents(dir)
  const { code, stdout, stderr } = await configurator(dir, args)
  expect([code, stdout + stderr]).toEqual([exit, expect.stringContaining(message)])
  expect(contents(dir)).toEqual(before)
})
