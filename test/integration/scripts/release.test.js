import { satisfies } from 'semver'
import { expect, test } from 'vitest'
import { run } from '../../support/run.js'
import {
  isDropIn,
  publishablePackages,
  readManifest,
  root,
  rootPackages,
} from '../../../scripts/workspace.js'
import { dependenciesFirst } from '../../../scripts/release/order.js'

test.each([[[]], [['--dry-run']], [['verdaccio']]])(
  'publishing with %j is refused',
  async (args) => {
    const result = await run(process.execPath, ['scripts/release/publish.js', ...args], {
      cwd: root,
    })

    expect(result).toMatchObject({ code: 1, stdout: '' })
    expect(result.stderr).toMatch('There is no default registry.')
  },
)

test('a package is published after all that it depends on', () => {
  const entry = (name, dependencies) => ({ manifest: { name, dependencies } })
  const packages = [entry('a', { b: '1', yaml: '2' }), entry('b', { c: '1' }), entry('c')]

  expect(dependenciesFirst(packages).map(({ manifest }) => manifest.name)).toEqual(['c', 'b', 'a'])
})

test('all but the drop-ins have the version of the root', () => {
  const versions = new Set(rootPackages().map(({ manifest }) => manifest.version))

  expect([...versions]).toEqual([readManifest(root).version])
})

test.each(publishablePackages().filter(isDropIn))(
  '$path has the upstream version, and takes this adapter and every later one',
  ({ manifest: { version, dependencies, bundleDependencies } }) => {
    const [tool] = bundleDependencies
    const range = dependencies[`@configurator/${tool}`]

    expect(version).toBe(dependencies[tool])
    expect(satisfies(readManifest(root).version, range)).toBe(true)
    expect(satisfies('99.0.0', range)).toBe(true)
  },
)
