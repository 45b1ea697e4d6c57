import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, inject, test } from 'vitest'
import { eslintServer } from '../../support/eslint-server.js'
import { externalTool } from '../support/external-tool.js'
import { install } from '../support/package-managers.js'
import { run } from '../../support/run.js'
import { tree } from '../../support/tree.js'

const PRESET = '@configurator/preset-standard'
const TEXT = 'export const wait =   new Promise((done) => done("a"));\n'

test.each(inject('fullMatrix') ? ['npm', 'yarn1', 'bun'] : ['npm'])(
  'under %s, a preset from a registry is all that stock editor clients need',
  { timeout: 600_000 },
  async (manager) => {
    const dir = tree({
      'package.json': { devDependencies: { [PRESET]: '^0.1.0' }, configurator: PRESET },
      'a.js': TEXT,
    })
    const { bin } = await install(manager, dir)

    const server = await eslintServer(dir)
    await server.open('a.js')
    expect((await server.diagnostics('a.js')).map(({ code }) => code)).toEqual([
      'promise/param-names',
    ])

    const daemon = join(await externalTool('@fsouza/prettierd', '0.28.0'), 'bin/prettierd')
    const env = { XDG_RUNTIME_DIR: join(dir, 'state') }
    mkdirSync(env.XDG_RUNTIME_DIR)
    const prettierd = (argument, input) =>
      run(process.execPath, [daemon, argument], { cwd: dir, env, input })
    try {
      expect((await prettierd('a.js', TEXT)).stdout).toBe(
        "export const wait = new Promise((done) => done('a'))\n",
      )
    } finally {
      await prettierd('stop')
    }
    expect((await bin('configurator', ['check', 'a.js'])).stderr).toBe('')
  },
)
