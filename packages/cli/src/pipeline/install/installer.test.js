import { join } from 'node:path'
import { Files } from '@configurator/core'
import { afterEach, expect, test, vi } from 'vitest'
import { tree } from '../../../../../test/support/tree.js'
import { findInstaller } from './installer.ts'
import { configuredRegistry } from '../plan/registry.ts'

afterEach(() => vi.unstubAllEnvs())

test('for pnpm, an exclusion holds wherever it stands', () => {
  const dir = tree({
    'package.json': {},
    'pnpm-workspace.yaml': "packages: ['!apps/old', 'apps/*']",
    'apps/old/package.json': {},
    'apps/new/package.json': {},
  })
  const isMember = (name) => findInstaller(new Files(), join(dir, 'apps', name)).isWorkspace
  expect([isMember('old'), isMember('new')]).toEqual([false, true])
})

test.each([
  ['registry=file', 'variable'],
  ['@configurator:registry=scope', 'scope'],
])('with npm_config_registry and %s in .npmrc, the registry is that of the %s', (npmrc, winner) => {
  const dir = tree({ '.npmrc': npmrc })
  for (const name of Object.keys(process.env))
    if (/^npm_config_/i.test(name)) vi.stubEnv(name, undefined)
  vi.stubEnv('npm_config_userconfig', join(dir, 'none'))
  vi.stubEnv('NPM_CONFIG_REGISTRY', 'variable')
  expect(configuredRegistry(new Files(), dir)).toBe(winner)
})
