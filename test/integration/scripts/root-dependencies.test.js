import { parse } from 'yaml'
import { expect, test } from 'vitest'
import { run } from '../../support/run.js'
import { read } from '../../support/tree.js'
import { rootDependencies, rootFiles } from '../../../scripts/root-dependencies.js'
import {
  publishablePackages,
  readManifest,
  root,
  rootPackages,
} from '../../../scripts/workspace.js'

const packages = rootPackages()

test('the root is in step with the packages (if not, run `pnpm run sync-root`)', () => {
  const { dependencies, files } = readManifest(root)
  expect(dependencies).toEqual(rootDependencies(packages))
  expect(files).toEqual(rootFiles(packages))
})

test('pnpm links each of our packages, and never asks a registry for one', () => {
  expect(parse(read(root, 'pnpm-workspace.yaml')).overrides).toMatchObject(
    Object.fromEntries(packages.map(({ manifest }) => [manifest.name, 'workspace:*'])),
  )
})

// Given a plain list, pnpm would warn of the difference at every install.
test('npm sees only the part of the workspace that a git install has to build', () => {
  expect([...readManifest(root).workspaces.packages, 'examples/*', 'bench'].sort()).toEqual(
    [...parse(read(root, 'pnpm-workspace.yaml')).packages, '!packages/*-drop-in'].sort(),
  )
})

test('no package has a range that npm cannot read', () => {
  const unreadable = publishablePackages().filter(({ manifest }) =>
    /"(workspace|catalog):/.test(JSON.stringify(manifest)),
  )
  expect(unreadable).toEqual([])
})

test('two ranges of one dependency are refused', () => {
  const wanting = (name, yaml) => ({ path: name, manifest: { name, dependencies: { yaml } } })
  expect(() => rootDependencies([wanting('a', '^1'), wanting('b', '^2')])).toThrow(
    'a wants yaml ^1, but b wants ^2.',
  )
})

test('prepare builds under npm, and not under pnpm', async () => {
  const prepare = (agent) =>
    run(process.execPath, ['scripts/prepare.js', '--dry-run=json'], {
      cwd: root,
      env: { npm_config_user_agent: agent },
    })

  expect(await prepare('pnpm/12.29.0 npm/? node/v20.20.0')).toMatchObject({ code: 0, stdout: '' })
  const { tasks } = JSON.parse((await prepare('npm/11.0.0 node/v20.20.0')).stdout)
  expect(tasks.map((task) => task.package).sort()).toEqual(
    packages.map(({ manifest }) => manifest.name).sort(),
  )
})
