// Installs popular configs and plugins, and compares each route with the stock tools.
import { appendFileSync, mkdirSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { printTable, runCommand, validatePlaces } from '../try-projects/command.js'
import { openShell } from '../try-projects/shell.js'
import { installStock, installWithPreset, newNode, storeTarballs } from './install.js'
import { recordOracle } from './oracle.js'
import { PUBLISHED } from './published.js'
import { ROUTES } from './routes.js'
import { TEAM_PRESETS } from './team-presets.js'

const CASES = { ...PUBLISHED, ...TEAM_PRESETS }

const USAGE = `Usage: pnpm run try-configs [case...] [options]

Cases: ${Object.keys(CASES).join(', ')} (all by default)

  --routes <list>   Some of ${Object.keys(ROUTES).join(',')}. An empty list only installs
  --tarballs <dir>  Install these, and do not build and pack this checkout
  --checkout <dir>  Run the command as it is built there, and keep the installs as they are
  --dir <dir>       Where installs, the stock tools' results and logs are kept between runs`

const FAILED = 'FAIL'
const NOT_RUN = '-'
const INSTALLED_CLI = 'node_modules/@configurator/cli'

function readOptions() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      routes: { type: 'string', default: Object.keys(ROUTES).join(',') },
      tarballs: { type: 'string' },
      checkout: { type: 'string' },
      dir: { type: 'string', default: join(tmpdir(), 'configurator-configs') },
      help: { type: 'boolean' },
    },
  })
  const names = positionals.length > 0 ? [...new Set(positionals)] : Object.keys(CASES)
  const routes = values.routes.split(',').filter(Boolean)
  const unknown = [
    ...names.filter((name) => !Object.hasOwn(CASES, name)),
    ...routes.filter((name) => !Object.hasOwn(ROUTES, name)),
  ]
  if (unknown.length > 0) throw new Error(`No such case or route: ${unknown.join(', ')}`)
  validatePlaces(values)
  return { ...values, names, routes }
}

/** Returns the case's row of the table. */
async function tryCase(name, { routes, checkout, dir, tarballs }) {
  const setup = CASES[name]
  const home = join(dir, name)
  const bin = setup.needsNewNode ? newNode(dir) : undefined

  async function runStep(step, project, action) {
    const log = join(home, 'logs', `${step}.log`)
    const start = Date.now()
    rmSync(log, { force: true })
    let cell = FAILED
    let details = ''
    try {
      cell = (await action(openShell(join(home, project), log, bin))) ?? 'ok'
    } catch (error) {
      appendFileSync(log, `${error.stack}\n`)
      details = `\n${error.message}\nLog: ${log}`.replaceAll('\n', '\n    ')
    }
    console.log(`${name} ${step}: ${cell} (${Math.round((Date.now() - start) / 1000)} s)${details}`)
    return cell
  }

  let oracle
  const cells = [
    await runStep('stock', 'stock', (shell) => {
      installStock(setup, shell)
      oracle = recordOracle(setup, shell)
      return `${oracle.findings.length} found`
    }),
    await runStep('install', 'preset', (shell) => installWithPreset(setup, shell, tarballs)),
  ]
  const isReady = !cells.includes(FAILED)
  for (const route of routes) {
    const project = route === 'eject' ? 'ejected' : 'preset'
    const cli = checkout ? resolve(checkout, 'packages/cli') : join(home, project, INSTALLED_CLI)
    const context = { setup, oracle, cli: join(cli, 'bin.js'), original: join(home, 'preset') }
    const action = (shell) => ROUTES[route]({ ...context, shell })
    cells.push(isReady ? await runStep(route, project, action) : NOT_RUN)
  }
  return [name, ...cells]
}

async function main(options) {
  mkdirSync(options.dir, { recursive: true })
  // Tools report real paths, and the temporary directory is often a link.
  const dir = realpathSync(options.dir)
  const tarballs = storeTarballs(dir, options)
  const rows = []
  for (const name of options.names) rows.push(await tryCase(name, { ...options, dir, tarballs }))

  console.log()
  printTable(['case', 'stock', 'install', ...options.routes], rows)
  console.log(`\nEach case has its projects and logs in ${join(dir, '<case>')}.`)
  return rows.flat().includes(FAILED) ? 1 : 0
}

await runCommand(USAGE, readOptions, main)
