import { describe } from 'vitest'
import { tarballs } from '../support/install.js'
import { installedProject, managers, manifest } from './cells.js'
import { PRESET, publishFixture, SOURCES } from './fixture.js'
import { testCommands, testNodeApis } from './same-results.js'

describe.each(managers('yarn4'))('drop-ins from a registry, under %s', (manager) => {
  const project = installedProject(manager, async () => {
    await publishFixture()
    const dependencies = {
      [PRESET]: '^1.0.0',
      eslint: 'npm:@configurator/eslint-drop-in@^10',
      prettier: 'npm:@configurator/prettier-drop-in@^3',
    }
    return { files: { 'package.json': manifest(PRESET, dependencies), ...SOURCES } }
  })

  testCommands(project)
  testNodeApis(project)
})

describe.each(managers('npm'))('drop-ins from tarballs, under %s', (manager) => {
  const project = installedProject(manager, async () => {
    const paths = Object.entries({ ...(await tarballs()), ...(await publishFixture()) })
    const {
      '@configurator/eslint-drop-in': eslint,
      '@configurator/prettier-drop-in': prettier,
      ...overrides
    } = Object.fromEntries(paths.map(([name, path]) => [name, `file:${path}`]))
    const dependencies = { [PRESET]: overrides[PRESET], eslint, prettier }
    return { files: { 'package.json': manifest(PRESET, dependencies), ...SOURCES }, overrides }
  })

  testCommands(project)
  testNodeApis(project)
})
