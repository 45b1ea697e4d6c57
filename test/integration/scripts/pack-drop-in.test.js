import { join } from 'node:path'
import { extract } from 'tar'
import { expect, test } from 'vitest'
import { succeed } from '../../support/run.js'
import { link, tree, under } from '../../support/tree.js'
import { packDropIn } from '../../../scripts/pack-drop-in.js'

/** A package as pnpm stores it, which exports its version and those of what it requires. */
const stored = (name, version, dependencies = {}) =>
  under(`store/${name}@${version}/node_modules`, {
    [`${name}/package.json`]: { name, version, dependencies },
    [`${name}/index.js`]: `module.exports = ['${name}@${version}', ...${JSON.stringify(Object.keys(dependencies))}.map(require)]`,
    ...Object.fromEntries(
      Object.entries(dependencies).map(([other, at]) => [
        other,
        link(`store/${other}@${at}/node_modules/${other}`),
      ]),
    ),
  })

const dropIn = under('drop-in', {
  'package.json': {
    name: '@a/b',
    version: '1.0.0',
    files: ['index.js'],
    bundleDependencies: ['tool'],
  },
  'index.js': "console.log(JSON.stringify(require('tool')))",
})

test('each bundled package gets the version of a dependency that it was installed with', async () => {
  const dir = tree({
    ...stored('leaf', '1'),
    ...stored('leaf', '2'),
    ...stored('branch', '1', { leaf: '2' }),
    ...stored('tool', '1', { branch: '1', leaf: '1' }),
    ...dropIn,
    'drop-in/node_modules/tool': link('store/tool@1/node_modules/tool'),
  })
  const cwd = tree({})

  extract({ file: packDropIn(join(dir, 'drop-in'), dir), cwd, sync: true })

  const output = await succeed(process.execPath, ['package/index.js'], { cwd })
  expect(JSON.parse(output)).toEqual(['tool@1', ['branch@1', ['leaf@2']], ['leaf@1']])
})

test('a package that is not installed is not left out in silence', () => {
  const dir = tree(dropIn)
  expect(() => packDropIn(join(dir, 'drop-in'), dir)).toThrow('tool is not installed')
})
