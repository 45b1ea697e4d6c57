import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { contentsOf, pathWith } from '../../support/adopting.js'
import { tarballs } from '../support/install.js'
import { oncePerRun } from '../../support/once-per-run.js'
import { commandsOf, install } from '../support/package-managers.js'
import { run } from '../../support/run.js'
import { manifestOf, repo, tree, write } from '../../support/tree.js'
import { managers } from './cells.js'

const CLI = '@configurator/cli'
const QUIET = { npm_config_prefer_offline: 'true', npm_config_audit: 'false' }

/** A plugin whose peer range ends before ESLint 10, as most projects have. */
const OLD_PLUGIN = { 'eslint-plugin-promise': '^6' }

const project = (devDependencies) =>
  tree({
    'package.json': {
      name: 'app',
      private: true,
      devDependencies,
    },
    '.gitignore': 'node_modules\n.yarn\n.pnp.*\n',
    'a.js': 'eval("1");\n',
  })

/** The CLI, installed from tarballs in a directory of its own. */
const elsewhere = () =>
  oncePerRun('cli-elsewhere', async (dir) => {
    const specs = Object.entries(await tarballs()).map(([name, path]) => [name, `file:${path}`])
    const overrides = Object.fromEntries(specs)
    write(dir, { 'package.json': { devDependencies: { [CLI]: overrides[CLI] } } })
    await install('pnpm', dir, { overrides })
    return join(dir, 'node_modules', CLI, 'bin.js')
  })

async function expectAdopted({ dir, bin }, result, env) {
  expect(result.code, result.stdout + result.stderr).toBe(0)
  expect(result.stdout).not.toContain('Still to do')
  // An ESLint that came as a plugin's peer is the project's, and stays.
  const route = manifestOf(dir).devDependencies.eslint.includes('^9') ? 'pointer' : 'drop-in'
  expect(result.stdout).toContain(`Editors: ESLint by ${route}, Prettier by drop-in.`)
  expect((await bin('eslint', ['a.js'])).stdout).toContain('no-eval')
  expect((await bin('prettier', ['a.js'])).stdout).toBe("eval('1')\n")
  const before = contentsOf(dir)
  expect((await bin('configurator', ['init'], { env })).code).toBe(0)
  expect(contentsOf(dir)).toEqual(before)
}

describe.each(managers('pnpm'))('init under %s', (manager) => {
  const environment = async () => ({ ...QUIET, PATH: pathWith(await commandsOf(manager)) })

  test('from a registry', async () => {
    const env = await environment()
    const app = await install(manager, project({ [CLI]: `^${manifestOf(repo).version}` }))
    await expectAdopted(app, await app.bin('configurator', ['init', '--yes'], { env }), env)
    expect(manifestOf(app.dir).devDependencies.eslint).toMatch(/^npm:@configurator\//)
  })

  test('from tarballs, by a CLI in another directory, and then a swap', async () => {
    const env = await environment()
    // With overrides, even none, the registry for our scope has nothing.
    const app = await install(manager, project(OLD_PLUGIN), { overrides: {} })
    const args = [await elsewhere(), 'init', '--yes']
    await expectAdopted(app, await run(process.execPath, args, { cwd: app.dir, env }), env)

    const used = await app.bin('configurator', ['use', '@configurator/preset-typescript'], { env })
    expect(used.code, used.stdout + used.stderr).toBe(0)
    expect(used.stdout).toContain('another dependency builds on it')
  })
})
