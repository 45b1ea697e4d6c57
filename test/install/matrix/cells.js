import { afterAll, beforeAll, expect, inject, test } from 'vitest'
import { ALL_MANAGERS, install, PEER_WARNING } from '../support/package-managers.js'
import { remove, scratch, write } from '../../support/tree.js'

/** All five package managers under `pnpm run matrix`, and otherwise just these. */
export const managers = (...quick) => (inject('fullMatrix') ? ALL_MANAGERS : quick)

/** Bun 1.5 prints nothing about a peer range that is not met, so its log proves nothing. */
export const checksPeers = (manager) => manager !== 'bun'

/**
 * Installs a project for the current suite, and tests the install. `describeProject` gives its
 * `files` and the options of `install`. The result is filled in before the first test.
 */
export function installedProject(manager, describeProject) {
  const project = {}
  beforeAll(async () => {
    const { files, ...options } = await describeProject()
    project.dir = write(scratch(), { '.git/HEAD': '', ...files })
    Object.assign(project, await install(manager, project.dir, options))
  })
  afterAll(() => project.dir && remove(project.dir))

  if (checksPeers(manager)) {
    test('installs with no peer warning', () => {
      expect(project.log).not.toMatch(PEER_WARNING)
    })
  }
  return project
}

export const manifest = (configurator, devDependencies) => ({
  name: 'project',
  private: true,
  configurator,
  devDependencies,
})
