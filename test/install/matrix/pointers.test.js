import { beforeAll, describe, expect } from 'vitest'
import { installedProject, managers, manifest } from './cells.js'
import { PRESET, publishFixture, SOURCES } from './fixture.js'
import { testCommands, testNodeApis } from './same-results.js'

const DEPENDENCIES = {
  [PRESET]: '^1.0.0',
  '@configurator/eslint': '*',
  '@configurator/prettier': '*',
  eslint: '^10',
  prettier: '^3',
}

describe.each(managers('pnpm'))('pointers and the stock tools, under %s', (manager) => {
  const project = installedProject(manager, async () => {
    await publishFixture()
    return { files: { 'package.json': manifest(PRESET, DEPENDENCIES), ...SOURCES } }
  })

  beforeAll(async () => {
    const result = await project.bin('configurator', ['sync', '--pointers'])
    expect(result).toMatchObject({ code: 0, stderr: '' })
  })

  testCommands(project)
  testNodeApis(project)
})
