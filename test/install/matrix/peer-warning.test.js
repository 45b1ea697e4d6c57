// Shows that "installs with no peer warning" can fail wherever it runs.
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { install, PEER_WARNING } from '../support/package-managers.js'
import { packEntries, publish } from '../support/registry.js'
import { tree } from '../../support/tree.js'
import { checksPeers, managers, manifest } from './cells.js'
import { oncePerRun } from '../../support/once-per-run.js'

const PACKAGES = [
  { name: '@fixture/host', version: '1.0.0' },
  { name: '@fixture/guest', version: '1.0.0', peerDependencies: { '@fixture/host': '^2' } },
]

beforeAll(() =>
  oncePerRun('mismatched', async (dir) => {
    for (const entry of PACKAGES) {
      await publish(packEntries({ 'package.json': entry }, join(dir, 'package.tgz')))
    }
  }),
)

test.each(managers('yarn4').filter(checksPeers))(
  'a range that is not met shows in the log of %s',
  async (manager) => {
    const dependencies = { '@fixture/host': '1.0.0', '@fixture/guest': '1.0.0' }
    const dir = tree({ 'package.json': manifest(false, dependencies) })

    // npm refuses to install, where the others warn.
    const { log, message } = await install(manager, dir).catch((error) => error)

    expect(log ?? message).toMatch(PEER_WARNING)
  },
)
