import { realpathSync } from 'node:fs'
import { join } from 'node:path'
import { inject } from 'vitest'
import { stringify } from 'yaml'
import { editManifest } from '../../../scripts/copy-example.js'
import { pnpm, readManifest } from '../../../scripts/workspace.js'
import { externalTool } from './external-tool.js'
import { linkFlow, runInstalled } from './install.js'
import { oncePerRun } from '../../support/once-per-run.js'
import { npmrc, registry, SCOPES } from './registry.js'
import { run, succeed } from '../../support/run.js'
import { link, repo, write } from '../../support/tree.js'

/** What a package manager prints about a peer dependency that is missing or out of range. */
export const PEER_WARNING = /\bpeers?\b|ERESOLVE|YN00(02|60|86)/i

const yarn1 = async () => join(await externalTool('yarn', '1.22.22'), 'bin/yarn.js')
const yarn4 = async () => join(await externalTool('@yarnpkg/cli-dist', '4.18.0'), 'bin/yarn.js')

/** As docs/install.md says: Yarn 1 on Node 20 refuses a dependency of the stock ESLint. */
const IGNORE_ENGINES = '--ignore-engines'

async function bun() {
  const platform = process.platform.replace('win32', 'windows')
  const name = `@oven/bun-${platform}-${process.arch.replace('arm64', 'aarch64')}`
  return join(await externalTool(name, '1.5.0'), 'bin/bun')
}

/** The machine's own registry, which serves everything outside our scopes. */
const upstream = () =>
  oncePerRun('upstream', async (cwd) =>
    (await run('npm', ['config', 'get', 'registry'], { cwd })).stdout.trim(),
  )

/**
 * Caches that go by name and version last for one run, or they would serve an earlier build.
 * npm's cache and pnpm's store go by address and content, so the machine's own are used.
 */
const cache = (name) => join(inject('runDir'), `cache-${name}`)

const INSTALLERS = {
  npm(cwd, { overrides }) {
    editManifest(cwd, { overrides })
    return succeed('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund'], { cwd })
  },

  pnpm(cwd, { overrides }) {
    const settings = { overrides, hoist: false, cacheDir: cache('pnpm') }
    write(cwd, { 'pnpm-workspace.yaml': stringify(settings) })
    return succeed(pnpm, ['install', '--prefer-offline', '--no-frozen-lockfile'], { cwd })
  },

  async yarn1(cwd, { overrides }) {
    editManifest(cwd, { resolutions: overrides })
    const flags = [
      IGNORE_ENGINES,
      '--non-interactive',
      '--no-progress',
      '--registry',
      await upstream(),
    ]
    // Two installs at once corrupt Yarn 1's cache.
    const shared = ['--cache-folder', cache('yarn1'), '--mutex', `file:${cache('yarn1')}.mutex`]
    return succeed(process.execPath, [await yarn1(), 'install', ...flags, ...shared], { cwd })
  },

  async yarn4(cwd, { overrides, url }) {
    editManifest(cwd, { resolutions: overrides })
    const settings = {
      nodeLinker: 'pnp',
      pnpFallbackMode: 'none',
      globalFolder: cache('yarn4'),
      enableTelemetry: false,
      enableImmutableInstalls: false,
      enableHardenedMode: false,
      npmRegistryServer: await upstream(),
      npmScopes: Object.fromEntries(
        SCOPES.map((scope) => [scope.slice(1), { npmRegistryServer: url }]),
      ),
      npmPreapprovedPackages: SCOPES.map((scope) => `${scope}/*`),
      unsafeHttpWhitelist: ['127.0.0.1'],
    }
    write(cwd, { '.yarnrc.yml': stringify(settings), 'yarn.lock': '' })
    return succeed(process.execPath, [await yarn4(), 'install'], { cwd })
  },

  async bun(cwd, { overrides }) {
    editManifest(cwd, { overrides })
    return succeed(await bun(), ['install'], { cwd, env: { BUN_INSTALL_CACHE_DIR: cache('bun') } })
  },
}

export const ALL_MANAGERS = Object.keys(INSTALLERS)

/** The shell scripts, by name, with which a program under test can start a package manager. */
export async function commandsOf(manager) {
  const yarn = async (script, setUp = '') => ({
    yarn: `${setUp}exec node '${await script()}' "$@"`,
  })
  if (manager === 'yarn4') return yarn(yarn4)
  // A cache for each project, as a lock would stop the install that `yarn run` starts.
  if (manager === 'yarn1')
    return yarn(
      yarn1,
      `export YARN_IGNORE_ENGINES=true YARN_CACHE_FOLDER='${cache('yarn1-own')}'"$PWD" YARN_REGISTRY='${await upstream()}'\n`,
    )
  if (manager !== 'bun') return {}
  return { bun: `BUN_INSTALL_CACHE_DIR='${cache('bun')}' exec '${await bun()}' "$@"` }
}

/**
 * Installs the project in `dir`, with our scopes from the run's registry. Given `overrides`, which
 * map those packages to tarballs, the scopes go to an address that has nothing. `flow` adds a link
 * to flow-bin. Returns the install's `log`, and `bin(name, args)` and `node(args)` to run things.
 */
export async function install(manager, dir, { overrides, flow = false } = {}) {
  const url = (await registry()) + (overrides ? 'nothing/here/' : '')
  const isPnp = manager === 'yarn4'
  write(dir, { '.npmrc': `registry=${await upstream()}\n${npmrc(url)}` })
  if (flow && isPnp) {
    const portal = `portal:${realpathSync(join(repo, 'node_modules/flow-bin'))}`
    const { devDependencies } = readManifest(dir)
    editManifest(dir, { devDependencies: { ...devDependencies, 'flow-bin': portal } })
  }
  const log = await INSTALLERS[manager](dir, { overrides, url })
  if (flow && !isPnp) {
    linkFlow(dir)
    write(dir, { 'node_modules/.bin/flow': link('node_modules/flow-bin/cli.js') })
  }

  const yarn = isPnp && (await yarn4())
  const node = (args, options) => run(process.execPath, args, { cwd: dir, ...options })
  return {
    dir,
    log,
    bin: (name, args, options) =>
      yarn ? node([yarn, 'run', name, ...args], options) : runInstalled(dir, name, args, options),
    node: (args, options) => node(yarn ? [yarn, 'node', ...args] : args, options),
  }
}
